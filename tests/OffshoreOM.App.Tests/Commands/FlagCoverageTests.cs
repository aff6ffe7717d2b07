using System.CommandLine;
using OffshoreOM.Cli;

namespace OffshoreOM.App.Tests.Commands;

public class FlagCoverageTests
{
    /// <summary>
    /// These commands simulate nothing for long, so they give the console no time to open. They take the flag so that a script can pass it
    /// to every command.
    /// </summary>
    private static readonly string[] WithoutEffect =
    [
        "check --headless", "trace --headless", "plan --headless", "report --headless", "inspect --headless", "fit --headless",
        "import --headless", "merge --headless",
    ];

    [Fact]
    public void Every_flag_of_every_command_has_a_test_of_its_effect()
    {
        string[] flags = [.. Tool.Parse([]).RootCommandResult.Command.Subcommands.SelectMany(command => FlagsOf(command, command.Name))];
        string[] untested = [.. flags.Except(TestClaims.Of("Flags")).Except(WithoutEffect)];

        Assert.Contains("simulate --precision", flags);
        Assert.True(untested.Length == 0, $"Write a test with a Flags trait for:\n{string.Join('\n', untested)}");
    }

    private static IEnumerable<string> FlagsOf(Command command, string name) =>
        [.. command.Options.Select(option => $"{name} {option.Name}"), .. command.Subcommands.SelectMany(inner => FlagsOf(inner, name))];
}
