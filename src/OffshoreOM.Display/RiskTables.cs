using OffshoreOM.Results;

namespace OffshoreOM.Display;

/// <summary>The bad tail of each metric: the high one for costs and losses, and the low one where more is better.</summary>
public static class RiskTables
{
    public static Table[] Of(Presentation shown) =>
    [
        Of(
            shown,
            "Risk",
            shown.RiskMetrics,
            $"The level that 85, 90 and 95 % of the simulated {shown.Replication}s stay within, and the worst of them."
                + (shown.Result.Replication is null ? "" : $" Each is one {shown.Replication}, and a long life evens many of them out.")),
        Of(
            shown,
            "Risk of a shortfall",
            shown.ShortfallMetrics,
            $"The level that 85, 90 and 95 % of the simulated {shown.Replication}s reach or exceed, and the worst of them."
                + (shown.ShortfallMetrics.Any(metric => metric.IsEnergy)
                    ? " The energy exceeded in 90 % of lifetimes is what lenders call P90. In JSON and CSV it is p10, the 10th percentile."
                    : "")),
    ];

    /// <summary>The levels that 85, 90 and 95 % of lifetimes are no worse than, and the worst.</summary>
    public static string[] Levels(MetricFormat metric, MetricSummary summary) => Array.ConvertAll<double?, string>(
        metric.Info.HigherIsBetter
            ? [summary.P15, summary.P10, summary.P5, summary.Min]
            : [summary.P85, summary.P90, summary.P95, summary.Max],
        level => level is { } value ? metric.Rough(value) : "");

    public static string[] Headings(MetricFormat metric) =>
        ["85 %", metric is { Info.HigherIsBetter: true, IsEnergy: true } ? "90 % (P90)" : "90 %", "95 %", "worst"];

    private static Table Of(Presentation shown, string title, IReadOnlyList<MetricFormat> metrics, string caption)
    {
        IReadOnlyList<ResultRow> rows = metrics.Count > 0 ? [.. shown.Notable.Where(row => row.Replications > 0)] : [];
        IEnumerable<Column<ResultRow>> levels = metrics.SelectMany(metric => Headings(metric).Select((heading, level) =>
            new Column<ResultRow>(
                metric.Title, heading, row => PolicyTables.Cell(row, metric, summary => Levels(metric, summary)[level]))));
        return Table.Of(title, rows, [.. PolicyTables.Names(shown), .. levels, new("Mark", shown.MarksOf)], caption);
    }
}
