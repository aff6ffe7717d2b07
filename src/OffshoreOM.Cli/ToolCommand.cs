using System.CommandLine;
using System.CommandLine.Invocation;
using OffshoreOM.Basics;
using OffshoreOM.Studies;

namespace OffshoreOM.Cli;

/// <summary>A command of the tool, with the example that its help shows.</summary>
internal abstract class ToolCommand : Command
{
    protected ToolCommand(string name, string description, string example)
        : base(name, description)
    {
        Example = example;
        SetAction(Execute);
    }

    /// <summary>The arguments after the command's name.</summary>
    public string Example { get; }

    /// <summary>Runs whichever command was parsed, unless the command line has faults.</summary>
    public static int Run(ParseResult parsed)
    {
        if (parsed.Action is ParseErrorAction)
        {
            Command command = parsed.CommandResult.Command;
            string helpCommand = command is RootCommand ? "offshore-om --help" : $"offshore-om {command.Name} --help";
            string[] known = [.. command.Subcommands.Select(other => other.Name), .. command.Options.Select(option => option.Name)];
            IEnumerable<string> messages = parsed.UnmatchedTokens is [string stray, ..]
                ? [Spelling.Unknown(stray.StartsWith('-') ? "option" : command is RootCommand ? "command" : "argument", stray, known)]
                : parsed.Errors.Select(error => $"{error.Message} See '{helpCommand}'.");
            throw new InputException([.. messages.Select(message => new Fault(message))]);
        }

        // A list of studies or folders would otherwise swallow a misspelt option.
        if (parsed.Action is not HelpWithExample
            && parsed.CommandResult.Children.OfType<System.CommandLine.Parsing.ArgumentResult>().SelectMany(argument => argument.Tokens)
                .FirstOrDefault(token =>
                    token.Value.StartsWith("--", StringComparison.Ordinal) && !Path.Exists(token.Value)) is { } misspelt)
        {
            throw new InputException(
                Spelling.Unknown("option", misspelt.Value, parsed.CommandResult.Command.Options.Select(option => option.Name)));
        }

        return parsed.Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null });
    }

    /// <summary>Returns the exit code. Bad input is thrown as <see cref="InputException"/>.</summary>
    protected abstract int Execute(ParseResult parsed);

    protected T Added<T>(T symbol)
        where T : Symbol
    {
        if (symbol is Option option)
        {
            Add(option);
        }
        else
        {
            Add((Argument)(Symbol)symbol);
        }

        return symbol;
    }
}
