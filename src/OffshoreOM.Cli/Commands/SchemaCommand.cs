using System.CommandLine;
using System.Text.Json;
using OffshoreOM.Results;
using OffshoreOM.Studies;

namespace OffshoreOM.Cli.Commands;

internal sealed class SchemaCommand()
    : ToolCommand("schema", "Prints the JSON Schema of study files, for editors.", "> offshore-om.schema.json")
{
    public static void Write(Stream stream)
    {
        using var writer = new Utf8JsonWriter(stream, ResultJson.WriterOptions);
        SchemaDocument.Create().WriteTo(writer);
    }

    protected override int Execute(ParseResult parsed)
    {
        Output.Document(Write);
        return ExitCode.Done;
    }
}
