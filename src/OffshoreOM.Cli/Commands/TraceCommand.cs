using System.CommandLine;
using System.Globalization;
using OffshoreOM.Backends;
using OffshoreOM.Cli.Hosting;
using OffshoreOM.Reports;
using OffshoreOM.Results;
using OffshoreOM.Running;
using OffshoreOM.Storage;
using OffshoreOM.Studies;
using OffshoreOM.Tui;

namespace OffshoreOM.Cli.Commands;

internal sealed class TraceCommand : ToolCommand
{
    private const string EventsName = "events.csv";

    private readonly Argument<string> path;
    private readonly Option<string> replication, metric, caseName;
    private readonly Option<int?> turbine, year;
    private readonly StudyOptions studyOptions;
    private readonly BackendOptions backends;
    private readonly FolderOptions folders;
    private readonly OutputOptions output;

    public TraceCommand()
        : base("trace", "Shows one simulated lifetime, event by event.", "north-sea --replication worst")
    {
        path = Added(new Argument<string>("STUDY") { Description = "A study file or built-in example." });
        replication = Added(new Option<string>("--replication")
        {
            Description = "Its number from 0, as in --samples; or worst or median, to find that one. 0 by default.",
            HelpName = "N|worst|median",
        });
        metric = Added(
            new Option<string>("--by") { Description = "The metric for worst and median; the first by default.", HelpName = "METRIC" });
        caseName = Added(new Option<string>("--case") { Description = "The case; the first by default.", HelpName = "NAME" });
        turbine = Added(new Option<int?>("--turbine") { Description = "The turbine to look at closely, from 1.", HelpName = "N" });
        year = Added(new Option<int?>("--year") { Description = "The year to look at closely, from 1.", HelpName = "N" });
        studyOptions = new StudyOptions(this);
        studyOptions.Policy.Description = "The policy; the first by default.";
        backends = new BackendOptions(this, mayCoordinate: false);
        folders = new FolderOptions(this);
        output = new OutputOptions(this);
    }

    protected override int Execute(ParseResult parsed)
    {
        var display = output.Read(parsed);
        TraceRequest request = RequestOf(parsed);
        Study study = studyOptions.Load(parsed.GetRequiredValue(path), parsed);
        string folder = FolderFor(parsed);
        using var interruption = new Interruption();
        using Backend backend =
            backends.Open(backends.NameGiven(parsed) ?? (request.Rank is null ? "cpu" : "auto"), parsed, interruption.Token);
        LifetimeTrace trace;
        using (var progress = new PlainProgress(study.Name, display.Progress))
        {
            trace = Runner.Trace(study, backend, request, progress, interruption.Token);
        }

        if (display.PrintsJson)
        {
            Output.Document(trace.WriteJson);
        }
        else
        {
            Output.Text(text => TextReport.Write(trace, text, Consoles.TextWidth));
        }

        Write(trace, folder);
        Output.Message($"{TraceReport.FileName} and {EventsName} are in {folder}");
        return ExitCode.Done;
    }

    private static void Write(LifetimeTrace trace, string folder)
    {
        try
        {
            List<OutputFile> files =
            [
                .. TraceReport.Render(trace).Select(file => OutputFile.OfText(file.RelativePath, file.Content)),
                OutputFile.OfText(EventsName, trace.WriteEvents),
            ];
            var ledger = new FolderManifest(folder);
            ledger.Write(files);
            ledger.Delete(ledger.Names.Where(name => name.StartsWith($"{TraceReport.ChartFolder}/", StringComparison.Ordinal))
                .Except(files.Select(file => file.Name)));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException($"cannot be written: {error.Message}", folder);
        }
    }

    private TraceRequest RequestOf(ParseResult parsed)
    {
        if (parsed.GetValue(studyOptions.Policy) is { Length: > 1 })
        {
            throw new InputException("takes one policy here, since a trace is of one lifetime", studyOptions.Policy.Name);
        }

        var request = new TraceRequest
        {
            Metric = parsed.GetValue(metric),
            Case = parsed.GetValue(caseName),
            Turbine = parsed.GetValue(turbine),
            Year = parsed.GetValue(year),
        };
        return parsed.GetValue(replication)?.ToUpperInvariant() switch
        {
            null => request,
            "WORST" => request with { Rank = TraceRank.Worst },
            "MEDIAN" => request with { Rank = TraceRank.Median },
            var text when long.TryParse(text, CultureInfo.InvariantCulture, out long number) => request with { Replication = number },
            _ => throw new InputException(
                $"expected a number from 0, worst or median, not '{parsed.GetValue(replication)}'", replication.Name),
        };
    }

    private string FolderFor(ParseResult parsed)
    {
        if (folders.Chosen(parsed) is not { } folder)
        {
            string name = Path.GetFileNameWithoutExtension(parsed.GetRequiredValue(path));
            string stem =
                Path.Combine("results", string.Create(CultureInfo.InvariantCulture, $"{name}-trace-{DateTime.Now:yyyyMMdd-HHmmss}"));
            return Enumerable.Range(1, int.MaxValue).Select(attempt => attempt == 1 ? stem : $"{stem}-{attempt}")
                .First(place => !Path.Exists(place));
        }

        if (File.Exists(folder) || folder.Length == 0)
        {
            throw new InputException($"expected a folder, not '{folder}'", "--out");
        }

        var ledger = new FolderManifest(folder);
        return Array.Find([TraceReport.FileName, EventsName], ledger.IsForeign) is { } foreign
            ? throw new InputException($"{FolderManifest.Refusal(foreign)}; choose another --out, or move it away", folder)
            : ledger.Owns(TraceReport.FileName) && !folders.Overwrites(parsed)
                ? throw new InputException("already holds a trace; choose another --out, or replace it with --force", folder)
                : folder;
    }
}
