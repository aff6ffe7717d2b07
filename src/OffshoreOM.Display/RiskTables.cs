using OffshoreOM.Results;

namespace OffshoreOM.Display;

/// <summary>
/// The bad tail of each metric: the high one for costs and losses, and the low one where more is better. Levels have the lenders'
/// sense, in which P90 is the value that is bettered in 90 % of cases.
/// </summary>
public static class RiskTables
{
    private static readonly int[] Percents = [50, 85, 90, 95];

    public static Table[] Of(Presentation shown)
    {
        string whole = shown.Result.Replication is null
            ? "These are of whole lifetimes, and single years stray much further."
            : $"Each is of one {shown.Replication}, and a long life evens many of them out.";
        string Caption(string side) =>
            $"P90 is the level that 90 % of the simulated {shown.Replication}s {side}. {whole} {MetricFormat.QuantileCaption}";

        return
        [
            Of(shown, "Risk", shown.RiskMetrics, Caption("stay within")),
            Of(
                shown,
                "Risk of a shortfall",
                shown.ShortfallMetrics,
                $"{Caption("reach or exceed")} In JSON and CSV, this P90 is p10, the 10th percentile."),
        ];
    }

    /// <summary>The name in JSON of the level that so many per cent of cases better.</summary>
    public static string StatisticOf(MetricInfo metric, int percent) => $"p{(metric.HigherIsBetter ? 100 - percent : percent)}";

    /// <summary>Says the sense, for a column or a line of its own.</summary>
    public static string Heading(int percent, string cases) => $"P{percent} (bettered in {percent} % of {cases})";

    /// <summary>For each of <see cref="Headings"/>, with its interval.</summary>
    public static string[] Levels(MetricFormat metric, MetricSummary summary) =>
    [
        .. Percents.Select(percent => metric.Quantile(summary, StatisticOf(metric.Info, percent))),
        metric.Rough(metric.Info.HigherIsBetter ? summary.Min : summary.Max),
    ];

    public static string[] Headings() => [.. Percents.Select(percent => $"P{percent}"), "worst"];

    private static Table Of(Presentation shown, string title, IReadOnlyList<MetricFormat> metrics, string caption)
    {
        IReadOnlyList<ResultRow> rows = metrics.Count > 0 ? [.. shown.Notable.Where(row => row.Replications > 0)] : [];
        IEnumerable<Column<ResultRow>> levels = metrics.SelectMany(metric => Headings().Select((heading, level) => new Column<ResultRow>(
            metric.Title, heading, row => PolicyTables.Cell(row, metric, summary => Levels(metric, summary)[level]))));
        return Table.Of(
            $"{title} by {shown.Replication} (P90 is bettered in 90 % of them)",
            rows,
            [.. PolicyTables.Names(shown), .. levels, new("Mark", shown.MarksOf)],
            caption) with
        {
            Folds = true,
        };
    }
}
