using System.CommandLine;
using System.Globalization;
using OffshoreOM.Cli.Hosting;
using OffshoreOM.Cli.Screens;
using OffshoreOM.Fitting;
using OffshoreOM.Fitting.Output;
using OffshoreOM.Reports;
using OffshoreOM.Reports.Fitting;
using OffshoreOM.Reports.Workbooks;
using OffshoreOM.Results;
using OffshoreOM.Storage;
using OffshoreOM.Studies;

namespace OffshoreOM.Cli.Commands;

internal sealed class ReportCommand : ToolCommand
{
    private readonly Argument<string[]> directories;
    private readonly Option<string> destination;
    private readonly Option<bool> workbook, force;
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
            Description = "A folder for the report and its charts, or an .html or .xlsx file for that alone. "
                + "By default the run's own folder, or results/report-<time> for several.",
            HelpName = "DIR",
        });
        workbook = Added(new Option<bool>("--xlsx")
        {
            Description = "Writes report.xlsx in place of the page: a sheet for each table, and the inputs. Use it for Excel.",
        });
        force = Added(new Option<bool>("--force") { Description = "Replaces another report that offshore-om wrote." });
        output = new OutputOptions(this);
    }

    protected override int Execute(ParseResult parsed)
    {
        bool printsJson = output.Read(parsed).PrintsJson;
        string[] paths = parsed.GetRequiredValue(directories);
        string? named = parsed.GetValue(destination);
        bool Names(string extension) => named?.EndsWith(extension, StringComparison.OrdinalIgnoreCase) == true && !Directory.Exists(named);
        bool isWorkbook = parsed.GetValue(workbook) || Names(".xlsx"), isFile = Names(".html") || Names(".xlsx");
        if (isWorkbook && Names(".html"))
        {
            throw new InputException("a workbook needs a folder or an .xlsx file", destination.Name);
        }

        string name = isWorkbook ? Workbook.FileName : HtmlReport.FileName;
        (string home, List<OutputFile> files) = paths is [string only] && OwnFileDetector.FitIn(only) is { } fit
            ? (Path.GetDirectoryName(fit) is { Length: > 0 } folder ? folder : ".", FilesOf(FitFolder.Read(fit), isWorkbook))
            : FilesOf([.. paths.Select(path => SavedRun.Read(path).Checked())], isWorkbook);
        string target = named ?? home, page = isFile ? target : Path.Combine(target, name);
        bool isRebuild = paths.Length == 1 && Path.GetFullPath(page) == Path.GetFullPath(Path.Combine(home, name));
        FileReservation.CheckReplaceable(
            page, destination.Name, isWorkbook ? "an unedited workbook" : "a report",
            isWorkbook ? SheetWriter.IsUnedited : OwnFileDetector.IsReport);
        if (File.Exists(page) && !isRebuild && !parsed.GetValue(force))
        {
            throw new InputException("already exists; choose another --out, or overwrite it with --force", page);
        }

        try
        {
            if (Path.GetFileName(page) == name)
            {
                WriteInFolder(isFile ? Path.GetDirectoryName(Path.GetFullPath(page))! : target, files, withCharts: !isFile && !isWorkbook);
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

        Print(page, isWorkbook ? "workbook" : "report", printsJson);
        return ExitCode.Done;
    }

    private static List<OutputFile> FilesOf(FitResult fit, bool isWorkbook) => isWorkbook
        ? [new OutputFile(Workbook.FileName, stream => Workbook.Write(fit, stream))]
        : [.. FitReport.Render(fit).Select(page => OutputFile.OfText(page.RelativePath, page.Content))];

    private static (string Home, List<OutputFile> Files) FilesOf(SavedRun[] runs, bool isWorkbook)
    {
        void WriteWorkbook(Stream stream) => Workbook.Write([.. runs.Select(run => (run.Result, run.StudyYaml, run.Folder))], stream);
        string home = runs is [SavedRun only]
            ? only.Folder
            : Path.Combine("results", string.Create(CultureInfo.InvariantCulture, $"report-{DateTime.Now:yyyyMMdd-HHmmss}"));
        return (home, isWorkbook
            ? [new OutputFile(Workbook.FileName, WriteWorkbook)]
            : ReportFiles.Of([.. runs.Select(run => run.Result)], [.. runs.Select(run => run.StudyYaml)]));
    }

    private static void WriteInFolder(string folder, List<OutputFile> files, bool withCharts)
    {
        var ledger = new FolderManifest(folder);
        ILookup<bool, OutputFile> charts = files.Skip(1).Where(_ => withCharts).ToLookup(chart => ledger.IsForeign(chart.Name));
        ledger.Write([.. charts[false], files[0]]);
        ledger.Delete(withCharts ? ledger.Names.Where(ResultFolder.IsChart).Except(files.Select(file => file.Name)) : []);
        ReportFiles.TellOfSpared(folder, charts[true].Select(chart => chart.Name));
    }

    private static void Print(string page, string key, bool printsJson)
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
            writer.WriteString(key, page);
            writer.WriteEndObject();
        });
    }
}
