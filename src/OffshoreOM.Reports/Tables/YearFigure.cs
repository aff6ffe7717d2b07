using OffshoreOM.Results;

namespace OffshoreOM.Reports.Tables;

/// <summary>One metric, or the cost of one resource, in one year of one row.</summary>
/// <param name="Nominal">Null for what is not money.</param>
internal sealed record YearFigure(ResultRow Row, int Year, MetricInfo Metric, YearEstimate Real, YearEstimate? Nominal)
{
    public string Unit => Metric.Unit.Length == 0 ? "share" : Metric.Unit;

    /// <summary>The rows that have results by year.</summary>
    public static IEnumerable<ResultRow> RowsOf(RunResult result)
    {
        var standings = new Standings(result);
        return standings.Rows.Concat(standings.Closest).Concat(standings.OwnPolicies).Where(row => row.Years is not null);
    }

    /// <summary>Year after year. Without inflation, nominal money is real money.</summary>
    public static IEnumerable<YearFigure> AllOf(RunResult result, ResultRow row)
    {
        foreach (YearResult year in row.Years!)
        {
            foreach (MetricInfo metric in (result.YearMetricInfo ?? []).Where(metric => year.Metrics.ContainsKey(metric.Name)))
            {
                YearSummary real = year.Metrics[metric.Name], nominal = year.Nominal?.GetValueOrDefault(metric.Name) ?? real;
                yield return new(
                    row, year.Year, metric, new(real.Mean, real), metric.Unit == result.Currency ? new(nominal.Mean, nominal) : null);
            }

            foreach ((string resource, double cost) in year.CostByResource)
            {
                var metric = new MetricInfo($"cost_by_resource.{resource}", $"Cost of {resource}", result.Currency);
                yield return new(row, year.Year, metric, new(cost), new(year.NominalCostByResource?.GetValueOrDefault(resource) ?? cost));
            }
        }
    }
}

/// <param name="Spread">Null where only the mean is known.</param>
internal sealed record YearEstimate(double Mean, YearSummary? Spread = null)
{
    public static readonly string[] Quantiles = ["p10", "p50", "p90"];

    /// <summary>A value that is the same in every lifetime is its own interval.</summary>
    public Bounds? IntervalOf(string quantile) => Spread is null ? null : Spread.Intervals?.Of(quantile) ?? new Bounds(Mean, Mean);
}
