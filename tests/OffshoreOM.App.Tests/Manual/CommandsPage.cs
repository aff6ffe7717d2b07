using System.CommandLine;
using System.Text;
using OffshoreOM.Cli;
using OffshoreOM.Studies;

namespace OffshoreOM.App.Tests.Manual;

/// <summary>Writes the reference of commands and examples from the tool's own help.</summary>
internal static class CommandsPage
{
    public static string Text()
    {
        var page = new StringBuilder("""
            # Commands and examples

            Generated from the tool's `--help`. A study is a path, or the name of one of the [examples](#built-in-examples).
            [Output](output.md) has the exit codes and the files.

            """);
        ToolCommand[] commands = [.. All(Tool.Parse([]).RootCommandResult.Command)];

        // An option that means the same to three commands or more stands once.
        ILookup<string, string> users = commands
            .SelectMany(command => command.Options.Select(option => (Row: RowOf(option), Command: NameOf(command))))
            .ToLookup(use => use.Row, use => use.Command);
        bool IsShared(string row) => users[row].Count() >= 3;

        page.Append("\n## Shared options\n\n| Option | Meaning | Commands |\n|---|---|---|\n");
        foreach (IGrouping<string, string> option in users.Where(option => IsShared(option.Key)))
        {
            page.Append(option.Key).Append(' ').AppendJoin(", ", option).Append(" |\n");
        }

        foreach (ToolCommand command in commands)
        {
            page.Append("\n## ").Append(NameOf(command)).Append("\n\n").Append(command.Description).Append("\n\n    ")
                .Append($"offshore-om {NameOf(command)} {command.Example}".TrimEnd()).Append('\n');
            string[] rows =
            [
                .. command.Arguments.Select(argument => Row(argument.Name.ToUpperInvariant(), argument.Description)),
                .. command.Options.Select(RowOf).Where(row => !IsShared(row)),
            ];
            page.Append(rows.Length == 0 ? "" : $"\n| Takes | Meaning |\n|---|---|\n{string.Join('\n', rows)}\n");
        }

        page.Append("\n## Built-in examples\n\n| Example | Answers | Model |\n|---|---|---|\n");
        foreach (string name in Examples.Names)
        {
            page.Append(Row(name, Examples.QuestionOf(name))).Append(' ')
                .Append(StudySource.ReadExample(name).TextOf("model")).Append(" |\n");
        }

        return page.ToString();
    }

    private static IEnumerable<ToolCommand> All(Command parent) =>
        parent.Subcommands.SelectMany(command => command.Subcommands.Count > 0 ? All(command) : [(ToolCommand)command]);

    private static string NameOf(Command command) =>
        command.Parents.OfType<Command>().Single() is not RootCommand and var parent ? $"{parent.Name} {command.Name}" : command.Name;

    private static string RowOf(Option option) => Row($"{option.Name} {option.HelpName}".TrimEnd(), option.Description);

    private static string Row(string code, string meaning) => $"| `{Escaped(code)}` | {Escaped(meaning)} |";

    private static string Escaped(string cell) => cell.Replace("|", "\\|", StringComparison.Ordinal);
}
