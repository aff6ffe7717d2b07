using OffshoreOM.Display.Summary;
using OffshoreOM.Reports.Charts;
using OffshoreOM.Results;

namespace OffshoreOM.Reports.Html;

/// <summary>One sheet that a manager can act on: the decision, a few figures, one chart, what changes, and the gravest caveats.</summary>
internal sealed class FirstPage(HtmlPage page, Presentation shown)
{
    /// <summary>More would not leave room on a sheet of A4.</summary>
    private const int MostRows = 10, MostCaveatLetters = 420;

    private readonly ExecutiveSummary summary = new(shown);

    public void Write() => page.Element("section", "first-page", () =>
    {
        page.Element("div", "finding", () => summary.Decision.ToList().ForEach(sentence => page.Element("p", sentence)));
        if (summary.Figures.Count > 0)
        {
            page.Element("div", "figures", () => summary.Figures.ToList().ForEach(WriteFigure));
            bool hasMargins = summary.Figures.Any(figure => figure.Margin.Length > 0);
            page.Element("p", hasMargins ? "± gives the 95 % interval of the simulation." : "", "caption");
        }

        page.Charts(ChartThatShowsWhy().Take(1).Select(chart => chart with { Name = "summary" }));
        page.Table(summary.IsChange ? Changes() : Instructions());
        foreach (string caveat in summary.Caveats)
        {
            page.Element("p", SafeText.Shortened(summary.Labeller.Caveat(caveat), MostCaveatLetters), "note");
        }
    });

    private void WriteFigure(KeyFigure figure) => page.Element("div", "figure", () =>
    {
        page.Element("h3", figure.Name);
        page.Element("p", figure.Value, "value");
        page.Element("p", string.Join(", ", new[] { figure.Margin, figure.Remark }.Where(part => part.Length > 0)), "caption");
    });

    private IEnumerable<Chart> ChartThatShowsWhy()
    {
        RunResult result = shown.Result;
        return result.Sensitivity?.Metrics.Select(metric => BarCharts.Sobol(shown, metric))
            ?? (result.Comparison is { Backends.Count: > 0 } comparison ? new[] { BarCharts.Rates(comparison) } : null)
            ?? result.Timelines?.Select(CurveCharts.Of)
            ?? ReasonChart.Of(shown, summary).Concat((result.Curves ?? []).Select(CurveCharts.Of)).Concat(FrontChart.Of(shown));
    }

    private static string TodayHeading(string label) =>
        label.Equals("today", StringComparison.OrdinalIgnoreCase) ? "Today" : $"Today: {label}";

    private Table Changes() => Table.Of(
        "What changes",
        [.. summary.Changes.Take(MostRows)],
        [
            new(TodayHeading(shown.LabelOf(summary.Baseline!.Policy)), change => change.Today.Length > 0 ? change.Today : "–"),
            new("Recommended", change => change.Recommended.Length > 0 ? change.Recommended : "No longer"),
        ],
        summary.Changes.Count > MostRows
            ? $"There are {summary.Changes.Count - MostRows} more changes; the next pages have both policies."
            : null);

    private Table Instructions() => Table.Of<string>(
        "What the policy does",
        summary.Chosen is { InWords: not null } chosen ? [.. PolicyChanges.ClausesOf(chosen).Take(MostRows)] : [],
        [new("", clause => Labeller.Capitalised(summary.Labeller.Clause(clause)))]);
}
