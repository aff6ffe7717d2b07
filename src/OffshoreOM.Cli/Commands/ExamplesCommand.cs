using System.CommandLine;
using OffshoreOM.Studies;
using OffshoreOM.Syntax;

namespace OffshoreOM.Cli.Commands;

internal sealed class ExamplesCommand : ToolCommand
{
    private readonly Option<bool> json;

    public ExamplesCommand()
        : base("examples", "Lists the built-in studies, and the question that each answers.", "") =>
        json = Added(new Option<bool>("--json") { Description = "Prints the list as JSON." });

    protected override int Execute(ParseResult parsed)
    {
        BuiltIn[] rows = [.. Examples.Names.Select(Describe)];
        if (parsed.GetValue(json))
        {
            Output.JsonList("examples", rows, (writer, row) =>
            {
                writer.WriteString("name", row.Name);
                writer.WriteString("model", row.Model);
                writer.WriteString("title", row.Title);
                writer.WriteString("question", Examples.QuestionOf(row.Name));
            });
        }
        else
        {
            Output.Listing(
                rows,
                new("Example", row => row.Name),
                new("Model", row => row.Model),
                new("Answers", row => Examples.QuestionOf(row.Name)));
        }

        return ExitCode.Done;
    }

    private static BuiltIn Describe(string name)
    {
        MapNode study = StudySource.ReadExample(name);
        return new BuiltIn(name, study.TextOf("model")!, study.TextOf("name")!);
    }

    private sealed record BuiltIn(string Name, string Model, string Title);
}
