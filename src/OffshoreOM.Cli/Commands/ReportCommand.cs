using System.CommandLine;
using System.Globalization;
using OffshoreOM.Reports;
using OffshoreOM.Results;
using OffshoreOM.Running;
using OffshoreOM.Studies;

namespace OffshoreOM.Cli;

internal sealed class ReportCommand : ToolCommand
{
    private readonly Argument<string[]> directories;
    private readonly Option<string> destination;
    private readonly Option<bool> force;
    private readonly OutputOptions output;

    public ReportCommand()
        : base("report", "Rebuilds a run's report.html, or overlays several runs in one.", "results/certain results/uncertain --out both")
    {
        directories = Added(new Argument<string[]>("DIR")
        {
            Description = "Results folders. The others are held against the first.",
            Arity = ArgumentArity.OneOrMore,
        });
        destination = Added(new Option<string>("--out")
        {
            Description = "A folder for the report and its charts, or an .html file for the report alone. "
                + "By default the run's own folder, or results/report-<time> for several.",
            HelpName = "DIR",
        });
        force = Added(new Option<bool>("--force") { Description = "Replaces another report that offshore-om wrote." });
        output = new OutputOptions(this);
    }

    protected override int Execute(ParseResult parsed)
    {
        bool printsJson = output.Read(parsed).PrintsJson;
        SavedRun[] runs = [.. parsed.GetRequiredValue(directories).Select(path => SavedRun.Read(path).Checked())];
        string target = parsed.GetValue(destination)
            ?? (runs is [SavedRun only]
                ? only.Folder
                : Path.Combine("results", string.Create(CultureInfo.InvariantCulture, $"report-{DateTime.Now:yyyyMMdd-HHmmss}")));
        bool isFile = target.EndsWith(".html", StringComparison.OrdinalIgnoreCase) && !Directory.Exists(target);
        string page = isFile ? target : Path.Combine(target, HtmlReport.FileName);
        bool isRebuild = runs.Length == 1 && Path.GetFullPath(page) == Path.GetFullPath(Path.Combine(runs[0].Folder, HtmlReport.FileName));
        FileClaim.CheckReplaceable(page, destination.Name, "a report", Handwriting.IsReport);
        if (File.Exists(page) && !isRebuild && !parsed.GetValue(force))
        {
            throw new InputException("already exists; choose another --out, or overwrite it with --force", page);
        }

        List<OutputFile> files = ReportFiles.Of([.. runs.Select(run => run.Result)], [.. runs.Select(run => run.StudyYaml)]);
        try
        {
            if (Path.GetFileName(page) == HtmlReport.FileName)
            {
                WriteInFolder(isFile ? Path.GetDirectoryName(Path.GetFullPath(page))! : target, files, withCharts: !isFile);
            }
            else
            {
                AtomicFile.Write(page, files[0].Write);
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException($"cannot be written: {error.Message}", page);
        }

        Print(page, printsJson);
        return ExitCode.Done;
    }

    private static void WriteInFolder(string folder, List<OutputFile> files, bool withCharts)
    {
        var ledger = new Ledger(folder);
        ILookup<bool, OutputFile> charts = files.Skip(1).Where(_ => withCharts).ToLookup(chart => ledger.IsForeign(chart.Name));
        ledger.Write([.. charts[false], files[0]]);
        ledger.Delete(withCharts ? ledger.Names.Where(ResultFolder.IsChart).Except(files.Select(file => file.Name)) : []);
        ReportFiles.TellOfSpared(folder, charts[true].Select(chart => chart.Name));
    }

    private static void Print(string page, bool printsJson)
    {
        if (!printsJson)
        {
            Output.Text(text => text.WriteLine(SafeText.ForTerminal($"Wrote {page}")));
            return;
        }

        Output.Json(writer =>
        {
            writer.WriteStartObject();
            writer.WriteNumber("format", RunResult.CurrentFormat);
            writer.WriteString("report", page);
            writer.WriteEndObject();
        });
    }
}
