using OffshoreOM.Fitting;
using OffshoreOM.Reports.Fitting;
using OffshoreOM.Results;
using OffshoreOM.Studies;

namespace OffshoreOM.Reports;

/// <summary>A result as the HTML page that the tool writes. The page holds its charts, and needs no other file and no network.</summary>
public static class Report
{
    /// <param name="study">Gives the table of inputs.</param>
    public static string Html(RunResult result, Study? study) => HtmlReport.Render([result], [study?.ToYaml()])[0].Content;

    /// <summary>Several runs side by side.</summary>
    public static string Html(IReadOnlyList<RunResult> results) => results.Count > 0
        ? HtmlReport.Render(results, [])[0].Content
        : throw new ArgumentException("A report needs at least one result.", nameof(results));

    public static string Html(LifetimeTrace trace) => TraceReport.Render(trace)[0].Content;

    public static string Html(FitResult fit) => FitReport.Render(fit)[0].Content;
}
