using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace OffshoreOM.Cli;

internal sealed class HelpWithExample(HelpAction standard) : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        int code = standard.Invoke(parseResult);
        string example = parseResult.CommandResult.Command is ToolCommand command
            ? $"{command.Name} {command.Example}".TrimEnd()
            : "optimize north-sea";
        parseResult.InvocationConfiguration.Output.WriteLine($"Example:{Environment.NewLine}  offshore-om {example}");
        return code;
    }
}
