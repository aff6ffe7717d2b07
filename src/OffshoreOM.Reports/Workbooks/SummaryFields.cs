using OffshoreOM.Reports.Tables;
using OffshoreOM.Results;

namespace OffshoreOM.Reports.Workbooks;

/// <summary>
/// The columns of a metric's statistics. Levels have the lenders' sense, so which tail they lie in depends on the metric.
/// </summary>
internal static class SummaryFields
{
    private static readonly int[] Percents = [5, 10, 15, 50, 85, 90, 95];

    /// <param name="cases">What the levels are shares of, such as "lifetimes".</param>
    public static IEnumerable<TableField<TRow>> Of<TRow>(
        RunResult result, Func<TRow, (string Metric, MetricSummary Summary)> of, string cases)
    {
        var standings = new Standings(result);
        string StatisticOf(TRow row, int percent) => RiskTables.StatisticOf(standings.InfoOf(of(row).Metric), percent);
        Bounds? IntervalOf(TRow row, int percent) => of(row).Summary.Intervals?.Of(StatisticOf(row, percent));

        return
        [
            .. MetricSummary.Statistics.Where(name => name[0] != 'p')
                .Select(name => new TableField<TRow>(name, row => of(row).Summary.Statistic(name))),
            .. Percents.Select(percent =>
                new TableField<TRow>(RiskTables.Heading(percent, cases), row => of(row).Summary.Statistic(StatisticOf(row, percent)))),
            .. Percents.SelectMany(IEnumerable<TableField<TRow>> (percent) =>
            [
                new($"{RiskTables.Heading(percent, cases)}, low end of its 95 % interval", row => IntervalOf(row, percent)?.Low),
                new($"{RiskTables.Heading(percent, cases)}, high end of its 95 % interval", row => IntervalOf(row, percent)?.High),
            ]),
        ];
    }
}
