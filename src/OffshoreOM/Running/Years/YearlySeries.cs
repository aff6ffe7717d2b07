using OffshoreOM.Models;

namespace OffshoreOM.Running.Years;

/// <summary>
/// The formulas of a scenario's yearly figures in one flat list: the model's own, the cash flow, and perhaps nominal money.
/// </summary>
internal sealed class YearlySeries
{
    /// <param name="hasNominal">
    /// Nominal money gets formulas of its own. That is needed only where inflation is drawn; otherwise it is a multiple of real money.
    /// </param>
    public YearlySeries(IYearlyResults scenario, bool hasNominal)
    {
        (Years, HasNominal, PriceIndex) = (scenario.Years, hasNominal, new double[scenario.Years.Count]);
        List<Metric> metrics = [];
        for (int year = 0; year < Years.Count; year++)
        {
            // Products are the same on every platform, and powers are not.
            double index = PriceIndex[year] = year == 0 ? 1 : PriceIndex[year - 1] * (1 + scenario.Inflation);
            Metric[] real = [.. Years[year].Metrics, .. CashFlow(Years[year].Metrics)];
            RealPerYear = real.Length;
            metrics.AddRange(real);
            metrics.AddRange(real.Where(metric => hasNominal && YearlyMetrics.IsMoney(metric.Info.Name))
                .Select(metric => metric with { Amount = metric.Amount * index }));
        }

        Metrics = [.. metrics];
    }

    public IReadOnlyList<YearForms> Years { get; }

    public bool HasNominal { get; }

    /// <summary>For each year, nominal money per real money.</summary>
    public double[] PriceIndex { get; }

    /// <summary>Year after year, the real figures and then the nominal ones.</summary>
    public Metric[] Metrics { get; }

    public int RealPerYear { get; }

    public int PerYear => Metrics.Length / Years.Count;

    public int Resources => Years[0].CostByResource.Count;

    public bool IsShapedLike(YearlySeries other) =>
        (Years[0].Year, Years.Count, PerYear, Resources) == (other.Years[0].Year, other.Years.Count, other.PerYear, other.Resources);

    /// <summary>Quantiles do not subtract, so the difference is taken in each lifetime.</summary>
    private static IEnumerable<Metric> CashFlow(IReadOnlyList<Metric> metrics) =>
        from revenue in metrics.Where(metric => metric.Info.Name == YearlyMetrics.RevenueName)
        from cost in metrics.Where(metric => metric.Info.Name == YearlyMetrics.OwnerCostName)
        select new Metric(YearlyMetrics.CashFlow(revenue.Info.Unit), revenue.Amount - cost.Amount);
}
