using System.CommandLine;
using OffshoreOM.Basics;
using OffshoreOM.Cli.Hosting;
using OffshoreOM.Importing;
using OffshoreOM.Results;
using OffshoreOM.Storage;
using OffshoreOM.Studies;

namespace OffshoreOM.Cli.Commands;

internal sealed class ImportCommand : ToolCommand
{
    private const string Wombat = "wombat";
    private const int ProseWidth = 110;

    private readonly Argument<string> source, config;
    private readonly Argument<string?> file;
    private readonly Option<string> library, weather, currency;
    private readonly Option<bool> force;
    private readonly OutputOptions output;

    public ImportCommand()
        : base("import", "Writes a logistics study from a WOMBAT project, and lists what differs.",
            "wombat project/config/base.yaml farm.yaml")
    {
        Option<string> Text(string name, string value, string description) =>
            Added(new Option<string>(name) { HelpName = value, Description = description });
        source = Added(new Argument<string>("TOOL") { Description = $"{Wombat}, of versions 0.9 to 0.13." });
        config = Added(new Argument<string>("CONFIG") { Description = "The project's configuration." });
        file = Added(new Argument<string?>("FILE")
        {
            Description = "The new study. By default the configuration's name, in the working directory.",
            Arity = ArgumentArity.ZeroOrOne,
        });
        library = Text("--library", "DIR", "The folder with project, turbines, vessels and weather. By default the one that holds CONFIG.");
        weather = Text("--weather", "FILE", "A record, or north-sea or german-bight, in place of the project's weather.");
        currency = Text("--currency", "NAME", "The label of the project's money. USD by default.");
        force = Added(new Option<bool>("--force") { Description = "Replaces an earlier import that has not been edited." });
        output = new OutputOptions(this);
    }

    protected override int Execute(ParseResult parsed)
    {
        bool printsJson = output.Read(parsed).PrintsJson;
        if (parsed.GetRequiredValue(source) is var tool && !tool.Equals(Wombat, StringComparison.OrdinalIgnoreCase))
        {
            throw new InputException(Spelling.Unknown("tool", tool, [Wombat]));
        }

        string project = parsed.GetRequiredValue(config);
        string path = parsed.GetValue(file) ?? $"{Path.GetFileNameWithoutExtension(project)}.yaml";
        if (Path.GetFileName(path).Length == 0)
        {
            throw new InputException("expected the name of a file, such as farm.yaml", file.Name);
        }

        ImportedStudy study = WombatImport.Read(
            project,
            Path.GetDirectoryName(Path.GetFullPath(path))!,
            new() { Library = parsed.GetValue(library), Weather = parsed.GetValue(weather), Currency = parsed.GetValue(currency) });
        FileReservation.CheckReplaceable(path, file.Name, "an unedited import", old => ImportedStudy.IsUnedited(SharedFile.ReadText(old)));
        if (File.Exists(path) && !parsed.GetValue(force))
        {
            throw new InputException("already exists; choose another name, or overwrite it with --force", path);
        }

        try
        {
            AtomicFile.Write(path, study.Yaml);
        }
        catch (Exception error) when (WriteFailure.Is(error))
        {
            throw new InputException($"cannot be written: {error.Message}", path);
        }

        if (printsJson)
        {
            PrintJson(study, path);
        }
        else
        {
            Output.Text(text => Print(study, path, text));
        }

        return ExitCode.Done;
    }

    /// <summary>The warnings come last, where a terminal leaves them in view.</summary>
    private static void Print(ImportedStudy study, string path, TextWriter text)
    {
        foreach ((string heading, IReadOnlyList<string> items) in study.Lists.OrderBy(list => list.Items == study.Warnings))
        {
            text.WriteLine(heading);
            foreach ((int index, string line) in
                items.SelectMany(item => Prose.Wrap(item, Math.Min(Tui.Consoles.TextWidth, ProseWidth) - 4).Index()))
            {
                text.WriteLine((index == 0 ? "  - " : "    ") + line);
            }

            text.WriteLine();
        }

        text.WriteLine(SafeText.ForTerminal($"Wrote {path}, with these lists at its head. Next: {Prose.CommandLine(["simulate", path])}"));
    }

    private static void PrintJson(ImportedStudy study, string path) => Output.Json(writer =>
    {
        writer.WriteStartObject();
        writer.WriteNumber("format", RunResult.CurrentFormat);
        writer.WriteString("study", path);
        foreach ((string key, IReadOnlyList<string> items) in
            new[] { ("warnings", study.Warnings), ("approximated", study.Approximated), ("left_out", study.LeftOut) })
        {
            writer.WriteStartArray(key);
            items.ToList().ForEach(writer.WriteStringValue);
            writer.WriteEndArray();
        }

        writer.WriteEndObject();
    });
}
