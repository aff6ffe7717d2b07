using System.CommandLine;
using OffshoreOM.Basics;
using OffshoreOM.Storage;
using OffshoreOM.Studies;

namespace OffshoreOM.Cli.Commands;

internal sealed class InitCommand : ToolCommand
{
    private const string SchemaName = "offshore-om.schema.json";

    private readonly Argument<string> example;
    private readonly Argument<string?> file;
    private readonly Option<bool> force;

    public InitCommand()
        : base("init", "Copies an example out to edit, with its data and the schema for your editor.", "north-sea my-farm.yaml")
    {
        example = Added(new Argument<string>("EXAMPLE") { Description = "One of 'offshore-om examples'." });
        file = Added(new Argument<string?>("FILE")
        {
            Description = "The new study. By default the example's name with .yaml.",
            Arity = ArgumentArity.ZeroOrOne,
        });
        force = Added(new Option<bool>("--force") { Description = "Replaces an unedited copy of an example." });
    }

    protected override int Execute(ParseResult parsed)
    {
        string name = parsed.GetRequiredValue(example), text = CopyOf(name);
        string path = parsed.GetValue(file) ?? $"{Examples.Find(name)}.yaml";
        bool writesSchema;
        List<string> aboutData = [];
        try
        {
            // An edited copy is the user's work.
            if (Path.Exists(path) && !(File.Exists(path) && Examples.Names.Select(CopyOf).Append("").Contains(SharedFile.ReadText(path))))
            {
                throw new InputException(
                    "already exists and is no unedited example, so not even --force replaces it; choose another name, or move it away",
                    path);
            }

            if (File.Exists(path) && !parsed.GetValue(force))
            {
                throw new InputException("already exists; choose another name, or overwrite it with --force", path);
            }

            AtomicFile.Write(path, text);
            string folder = Path.GetDirectoryName(Path.GetFullPath(path))!, schema = Path.Combine(folder, SchemaName);
            aboutData.AddRange(ExampleData.Of(Examples.Find(name)!).Select(data => WriteData(folder, data.Name, data.Content)));
            writesSchema = !Path.Exists(schema) || OwnFileDetector.IsSchema(schema);
            if (writesSchema)
            {
                AtomicFile.Write(schema, SchemaCommand.Write);
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException($"cannot be written: {error.Message}", path);
        }

        string beside = writesSchema ? $", and {SchemaName} beside it for your editor" : $". Your own {SchemaName} is left as it is";
        Output.Text(output => output.WriteLine($"Wrote {path}{beside}.{string.Concat(aboutData)} Next: offshore-om check {path}"));
        return ExitCode.Done;
    }

    /// <summary>Never replaces a file, and returns a sentence on what it did.</summary>
    private static string WriteData(string folder, string name, byte[] content)
    {
        string path = Path.Combine(folder, name);
        if (Path.Exists(path))
        {
            return $" {name} was there already, and is left as it is.";
        }

        AtomicFile.Write(path, stream => stream.Write(content));
        return $" Wrote {name}.";
    }

    // The copy extends the built-in example, whatever a file of that name nearby may hold.
    private static string CopyOf(string name) => Examples.Names.Aggregate(
        $"# yaml-language-server: $schema=./{SchemaName}\n{Examples.TextOf(name)}",
        (text, parent) => text.Replace($"extends: {parent}.yaml", $"extends: {parent}", StringComparison.Ordinal));
}
