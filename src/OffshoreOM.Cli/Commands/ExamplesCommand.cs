using System.CommandLine;
using OffshoreOM.Studies;

namespace OffshoreOM.Cli;

internal sealed class ExamplesCommand : ToolCommand
{
    private readonly Option<bool> json;

    public ExamplesCommand()
        : base("examples", "Lists the built-in studies.", "") => json = Added(new Option<bool>("--json") { Description = "Prints the list as JSON." });

    protected override int Execute(ParseResult parsed)
    {
        string[][] rows = [.. Examples.Names.Select(Describe)];
        if (parsed.GetValue(json))
        {
            Output.JsonList("examples", rows, (writer, row) =>
            {
                writer.WriteString("name", row[0]);
                writer.WriteString("model", row[1]);
                writer.WriteString("title", row[2]);
            });
        }
        else
        {
            Output.Columns([["Example", "Model", "Title"], .. rows]);
        }

        return ExitCode.Done;
    }

    private static string[] Describe(string name)
    {
        MapNode study = StudySource.ReadExample(name);
        return [name, study.TextOf("model")!, study.TextOf("name")!];
    }
}
