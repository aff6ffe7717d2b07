using OffshoreOM.Reports.Tables;
using OffshoreOM.Results;
using static System.FormattableString;

namespace OffshoreOM.Reports.Workbooks;

/// <summary>The results by year with the years across, as a financial model has them. Levels have the lenders' sense.</summary>
internal static class YearSheets
{
    private static readonly int[] Percents = [10, 50, 90];

    /// <summary>The intervals have a sheet of their own, so that the first can be pasted as one block.</summary>
    public static IEnumerable<Sheet> Of(RunResult result) => [Of(result, "Years", Estimates), Of(result, "Years, intervals", Intervals)];

    private static Sheet Of(RunResult result, string name, Func<YearFigure, IEnumerable<TableField<YearEstimate>>> statisticsOf)
    {
        ResultRow[] rows = [.. YearFigure.RowsOf(result)];
        IEnumerable<YearSheetLine> lines =
            from row in rows
            from isNominal in (bool[])[false, true]
            from figures in YearFigure.AllOf(result, row).Where(figure => !isNominal || figure.Nominal is not null)
                .GroupBy(figure => figure.Metric.Name)
            from statistic in statisticsOf(figures.First())
            select new YearSheetLine(
                figures.First(),
                figures.First().Nominal is null ? "" : isNominal ? "nominal" : "real",
                statistic.Name,
                figures.ToDictionary(figure => figure.Year, figure => statistic.Cell(isNominal ? figure.Nominal! : figure.Real)));
        return Sheet.Of(
            name,
            lines,
            [
                .. ResultFields.Names.Select(field => field.Within<YearSheetLine>(line => line.Figure.Row)),
                new("metric", line => line.Figure.Metric.Name), new("money", line => line.Money), new("unit", line => line.Figure.Unit),
                new("statistic of the single year", line => line.Statistic),
                .. rows.SelectMany(row => row.Years!, (_, year) => year.Year).Distinct().Order()
                    .Select(year => new TableField<YearSheetLine>(Invariant($"year {year}"), line => line.Cells.GetValueOrDefault(year))),
            ]);
    }

    private static IEnumerable<TableField<YearEstimate>> Estimates(YearFigure figure) =>
    [
        new("mean", own => own.Mean),
        .. Levels(figure).Select(level => new TableField<YearEstimate>(level.Heading, own => own.Spread!.Quantile(level.Statistic))),
    ];

    private static IEnumerable<TableField<YearEstimate>> Intervals(YearFigure figure) => figure.Real.Spread is null ? [] :
    [
        new("mean, low end of its 95 % interval", own => own.Mean - own.Spread!.HalfWidth95),
        new("mean, high end of its 95 % interval", own => own.Mean + own.Spread!.HalfWidth95),
        .. Levels(figure).SelectMany(IEnumerable<TableField<YearEstimate>> (level) =>
        [
            new($"{level.Heading}, low end of its 95 % interval", own => own.IntervalOf(level.Statistic)!.Low),
            new($"{level.Heading}, high end of its 95 % interval", own => own.IntervalOf(level.Statistic)!.High),
        ]),
    ];

    private static IEnumerable<(string Heading, string Statistic)> Levels(YearFigure figure) => Percents
        .Where(_ => figure.Real.Spread is not null)
        .Select(percent => (RiskTables.Heading(percent, "lifetimes"), RiskTables.StatisticOf(figure.Metric, percent)));

    /// <param name="Figure">That of its first year.</param>
    /// <param name="Cells">By year of operation.</param>
    private sealed record YearSheetLine(YearFigure Figure, string Money, string Statistic, Dictionary<int, object?> Cells);
}
