using OffshoreOM.Reports.Charts;
using OffshoreOM.Reports.Html;
using OffshoreOM.Results;

namespace OffshoreOM.Reports;

/// <summary>One offline page about one or more runs, and its charts as files.</summary>
internal static class HtmlReport
{
    public const string FileName = "report.html";

    /// <summary>The words above the title, by which the tool also knows its own reports.</summary>
    public const string Kicker = "Offshore wind maintenance study";

    /// <summary>The files to write: report.html, then charts/*.svg.</summary>
    /// <param name="studyYamls">For each run its resolved study, if that is known.</param>
    public static IReadOnlyList<(string RelativePath, string Content)> Render(
        IReadOnlyList<RunResult> runs, IReadOnlyList<string?> studyYamls)
    {
        List<NamedRun> named = NamedRun.Of(runs, studyYamls);
        string title = named is [NamedRun only] ? only.Name : $"{named.Count} runs compared";
        var page = new HtmlPage();
        page.Element("header", null, () =>
        {
            page.Element("p", Kicker, "kicker");
            page.Element("h1", title);
        });
        if (named.Count == 1)
        {
            new FirstPage(page, named[0].Shown).Write();
            page.Contents();
            page.Section("Findings and notes");
            var sections = new RunSections(page, named[0]);
            sections.WriteSummary();
            sections.WriteEvidence();
        }
        else
        {
            WriteSeveral(page, named);
        }

        return [(FileName, Document(title, page)), .. page.ChartFiles];
    }

    private static void WriteSeveral(HtmlPage page, List<NamedRun> runs)
    {
        page.Element("div", "finding", () => RunComparison.Findings(runs).ForEach(sentence => page.Element("p", sentence)));
        page.Charts([.. FrontChart.Overlay(runs), .. SpreadCharts.Overlay(runs)]);
        page.Contents();
        page.Section("The runs side by side");
        page.Table(RunComparison.Recommended(runs));
        page.ListsSections = false;
        foreach (NamedRun run in runs)
        {
            page.Element("article", null, () =>
            {
                page.ListedHeading("h1", run.Name);
                var sections = new RunSections(page, run);
                sections.WriteSummary();
                sections.WriteEvidence();
            });
        }
    }

    public static string Document(string title, HtmlPage page)
    {
        using var styles = new StreamReader(typeof(HtmlReport).Assembly.GetManifestResourceStream("report.css")!);
        return $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
            <link rel="icon" href="data:,">
            <title>{HtmlPage.Escape(title)}</title>
            <style>
            {styles.ReadToEnd()}</style>
            </head>
            <body>
            {page}</body>
            </html>

            """;
    }
}
