using System.CommandLine;
using OffshoreOM.Running;
using OffshoreOM.Studies;

namespace OffshoreOM.Cli;

internal sealed class InitCommand : ToolCommand
{
    private const string SchemaName = "offshore-om.schema.json";

    private readonly Argument<string> example;
    private readonly Argument<string?> file;
    private readonly Option<bool> force;

    public InitCommand()
        : base("init", "Copies an example out to edit, with the schema for your editor.", "north-sea my-farm.yaml")
    {
        example = Added(new Argument<string>("EXAMPLE") { Description = "One of 'offshore-om examples'." });
        file = Added(new Argument<string?>("FILE")
        {
            Description = "The new study. By default the example's name with .yaml.",
            Arity = ArgumentArity.ZeroOrOne,
        });
        force = Added(new Option<bool>("--force") { Description = "Overwrites an existing file." });
    }

    protected override int Execute(ParseResult parsed)
    {
        string name = parsed.GetRequiredValue(example), text = Examples.TextOf(name);
        string path = parsed.GetValue(file) ?? $"{Examples.Find(name)}.yaml";
        if (Path.Exists(path) && !parsed.GetValue(force))
        {
            throw new InputException("already exists; choose another name, or overwrite it with --force", path);
        }

        // The copy extends the built-in example, whatever a file of that name nearby may hold.
        foreach (string parent in Examples.Names)
        {
            text = text.Replace($"extends: {parent}.yaml", $"extends: {parent}", StringComparison.Ordinal);
        }

        try
        {
            AtomicFile.Write(path, $"# yaml-language-server: $schema=./{SchemaName}\n{text}");
            AtomicFile.Write(Path.Combine(Path.GetDirectoryName(Path.GetFullPath(path))!, SchemaName), SchemaCommand.Write);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException($"cannot be written: {error.Message}", path);
        }

        Output.Text(output =>
            output.WriteLine($"Wrote {path}, and {SchemaName} beside it for your editor. Next: offshore-om check {path}"));
        return ExitCode.Done;
    }
}
