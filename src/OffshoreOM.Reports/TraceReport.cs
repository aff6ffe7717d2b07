using OffshoreOM.Reports.Charts;
using OffshoreOM.Reports.Html;
using OffshoreOM.Results;

namespace OffshoreOM.Reports;

/// <summary>One offline page about a traced lifetime. Its files are named apart from a run's, so both may share a folder.</summary>
internal static class TraceReport
{
    public const string FileName = "trace.html", ChartFolder = "trace-charts";

    /// <summary>The files to write: the page, then its charts.</summary>
    public static IReadOnlyList<(string RelativePath, string Content)> Render(LifetimeTrace trace)
    {
        var text = new TraceText(trace);
        var page = new HtmlPage(ChartFolder);
        page.Element("header", null, () =>
        {
            page.Element("p", $"One {trace.ReplicationName}, event by event", "kicker");
            page.Element("h1", trace.Study);
        });
        page.Element("div", "finding", () => text.Findings().ForEach(sentence => page.Element("p", sentence)));
        foreach (string note in trace.Notes ?? [])
        {
            page.Element("p", note, "note");
        }

        page.Element("p", text.Subtitle, "caption");
        page.Table(text.Sums());
        page.Table(text.DrawnInputs());

        page.Section("What happened");
        page.Charts(
        [
            .. trace.LaneCharts.Select(chart => LineCharts.Of(chart, "timeline")),
            .. trace.LineCharts.Select(chart => LineCharts.Of(chart, "history", isWide: true)),
        ]);

        page.Section("The tables");
        page.Table(text.Events(HtmlPage.MostRows));
        page.Table(text.Metrics());
        return [(FileName, HtmlReport.Document(trace.Study, page)), .. page.ChartFiles];
    }
}
