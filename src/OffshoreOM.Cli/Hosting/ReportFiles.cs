using OffshoreOM.Reports;
using OffshoreOM.Reports.Tables;
using OffshoreOM.Results;
using OffshoreOM.Storage;

namespace OffshoreOM.Cli.Hosting;

/// <summary>A report as files to be written.</summary>
internal static class ReportFiles
{
    /// <summary>The page, then its charts.</summary>
    public static List<OutputFile> Of(IReadOnlyList<RunResult> runs, IReadOnlyList<string?> studyYamls) =>
        [.. HtmlReport.Render(runs, studyYamls).Select(file => OutputFile.OfText(file.RelativePath, file.Content))];

    /// <summary>The tables of a run that has just ended, and its report.</summary>
    public static List<OutputFile> OfRun(RunResult result, string studyYaml) =>
        [.. ResultCsv.Tables(result).Select(table => OutputFile.OfText(table.Name, table.Write)), .. Of([result], [studyYaml])];

    public static void TellOfSpared(string folder, IEnumerable<string> charts)
    {
        foreach (string chart in charts)
        {
            Output.Message($"warning: {FolderManifest.Refusal(Path.Combine(folder, chart))}. The report shows that chart all the same.");
        }
    }
}
