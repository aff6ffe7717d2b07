using OffshoreOM.Results;

namespace OffshoreOM.Display;

/// <summary>The results by year of the policy that the findings are about. Levels have the lenders' sense.</summary>
internal static class YearTables
{
    /// <summary>The mean and the P90 of what is charted, in one table.</summary>
    public static IEnumerable<Table> InBrief(Presentation shown) => shown.Subject is { Years: not null } row
        ? [Of(shown, row, "Each year", YearSeries.Charted(shown, [row]), [90])]
        : [];

    /// <summary>Every metric with all its levels, two to a table.</summary>
    public static IEnumerable<Table> InFull(Presentation shown) => shown.Subject is { Years: not null } row
        ? (shown.Result.YearMetricInfo ?? []).Select(info => YearSeries.Of(shown, info.Name, [row])).OfType<YearSeries>().Chunk(2)
            .Select(pair => Of(
                shown, row,
                $"{string.Join(" and ", pair.Select((each, index) => index == 0 ? each.Format.Label : each.Format.Noun))} in each year",
                pair,
                [10, 50, 90]))
        : [];

    private static Table Of(Presentation shown, ResultRow row, string title, IEnumerable<YearSeries> metrics, int[] percents)
    {
        List<Column<YearResult>> columns = [new("Year", "", year => Numbers.Count(year.Year))];
        foreach (MetricFormat format in metrics.Select(series => series.Format))
        {
            string Level(YearSummary summary, string statistic) =>
                format.Quantile(summary.Quantile(statistic), summary.Intervals?.Of(statistic));

            columns.Add(
                new(format.Title, "mean", year => format.Estimate(year.Metrics[format.Name].Mean, year.Metrics[format.Name].HalfWidth95)));
            columns.AddRange(percents.Select(percent => new Column<YearResult>(
                format.Title, $"P{percent}", year => Level(year.Metrics[format.Name], RiskTables.StatisticOf(format.Info, percent)))));
        }

        columns.Add(new(
            "After it", year => Prose.List([.. (row.MarkedYears ?? []).Where(mark => mark.Year == year.Year).Select(mark => mark.Label)])));
        return Table.Of(
            $"{title} under {shown.NameOf(row)} (P90 is bettered in 90 % of lifetimes)",
            row.Years!,
            columns,
            $"These are single years in real money, not the means of a life. {MetricFormat.QuantileCaption} years.csv and the workbook "
                + "have every policy, and nominal money too.") with
        {
            Folds = true,
        };
    }
}
