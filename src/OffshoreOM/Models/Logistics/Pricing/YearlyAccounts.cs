using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Models.Logistics.Packing;
using OffshoreOM.Models.Logistics.Sections;
using static OffshoreOM.Models.LinearForm;

namespace OffshoreOM.Models.Logistics.Pricing;

/// <summary>The owner's view of each simulated year, and the present values of all. Years count from 0.</summary>
internal sealed class YearlyAccounts(LogisticsStudy study, TallyLayout tallies, LogisticsCosts costs, EnergyValue value, Damages damages)
{
    private readonly int years = study.Farm.SimulatedYears;
    private readonly double[] discounts = DiscountsOf(study);

    public LinearForm OwnerCost => costs.Total + WarrantyBalance(_ => 1, 0, years);

    public LinearForm PresentCost => field ??= costs.OverYears(year => discounts[year], 0, years);

    public LinearForm PresentLostRevenue => Present(value.LostRevenueIn);

    /// <summary>With the capital cost, which is spent at the start.</summary>
    public LinearForm PresentOwnerCost =>
        field ??= Sum([PresentCost, WarrantyBalance(year => discounts[year], 0, years), Constant(study.CapitalCost)]);

    public LinearForm PresentRevenue => Present(value.RevenueIn);

    public LinearForm PresentNetMwh => Present(value.NetMwhIn);

    public LinearForm CostIn(int year) => costs.OverYears(_ => 1, year, year + 1);

    public LinearForm AvailabilityWith(LinearForm downtimeOfYear) =>
        Constant(1) - (downtimeOfYear / ((double)study.Farm.Turbines * Calendar.MinutesPerYear));

    public YearForms FormsOf(int year)
    {
        LinearForm cost = CostIn(year), netMwh = value.NetMwhIn(year);
        Metric[] metrics =
        [
            new(YearlyMetrics.Cost(study.Currency), cost),
            new(YearlyMetrics.OwnerCost(study.Currency),
                year < damages.WarrantedYears ? cost + WarrantyBalance(_ => 1, year, year + 1) : cost),
            new(YearlyMetrics.Availability, AvailabilityWith(tallies.InYear(LogisticsTally.AllDowntime, year))),
            new(YearlyMetrics.EnergyAvailability, netMwh, value.PotentialMwhIn(year)),
            new(YearlyMetrics.NetEnergy, netMwh),
            .. value.HasPrice ? [new(YearlyMetrics.Revenue(study.Currency), value.RevenueIn(year))] : Array.Empty<Metric>(),
        ];
        return new YearForms(study.Farm.StartYear + year, metrics, [.. costs.ByResource(year)]);
    }

    /// <summary>Each year is discounted from its middle. Products and roots are the same on every platform, and powers are not.</summary>
    private static double[] DiscountsOf(LogisticsStudy study)
    {
        double[] discounts = new double[study.Farm.SimulatedYears];
        double growth = Math.Sqrt(1 + study.DiscountRate);
        for (int year = 0; year < discounts.Length; year++, growth *= 1 + study.DiscountRate)
        {
            discounts[year] = 1 / growth;
        }

        return discounts;
    }

    private LinearForm Present(Func<int, LinearForm> inYear) => Sum(discounts.Select((discount, year) => inYear(year) * discount));

    /// <summary>What the warranty adds to the owner's cost in a span of years: its fee, less what it covers and the damages.</summary>
    private LinearForm WarrantyBalance(Func<int, double> weightOf, int first, int end)
    {
        end = Math.Min(end, damages.WarrantedYears);
        return first >= end ? Constant(0) : Sum(
        [
            costs.CoveredOverYears(year => -weightOf(year), first, end),
            .. Enumerable.Range(first, end - first)
                .Select(year => (Constant(study.Warranty!.FeePerYear) - damages.In(year)) * weightOf(year)),
        ]);
    }
}
