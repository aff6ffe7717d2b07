using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Models.Logistics.Packing;
using OffshoreOM.Models.Logistics.Sections;
using OffshoreOM.Results;
using static OffshoreOM.Models.LinearForm;

namespace OffshoreOM.Models.Logistics.Pricing;

/// <summary>Turns a lifetime's tallies into metrics. Yearly ones are means over the simulated years.</summary>
internal sealed class LogisticsMetrics(LogisticsStudy study, LogisticsPricing pricing, double capacityMw)
{
    private readonly TallyLayout tallies = pricing.Tallies;
    private readonly string moneyPerYear = $"{study.Currency}/year";

    /// <summary>Checkpoints of version 1.0 hold some figures by position, so newer metrics come after all of that version's.</summary>
    public IEnumerable<Metric> All() => OfOperation().Concat(OfResources()).Concat(OfOwner());

    private IEnumerable<Metric> OfOperation()
    {
        (LogisticsCosts costs, EnergyValue value, YearlyAccounts years) = (pricing.Costs, pricing.Value, pricing.Years);
        LinearForm cost = costs.Total, netMwh = value.PotentialMwh - value.LostMwh, downtimeDays = pricing.DowntimeDays(_ => true);
        bool hasServices = study.Tasks.Any(task => task.IsService);

        yield return Yearly(CommonMetrics.Cost(moneyPerYear), cost);
        yield return Yearly(CommonMetrics.LostEnergy, value.LostMwh);
        if (value.HasPrice)
        {
            yield return Yearly(CommonMetrics.ProfitLoss(moneyPerYear), cost + value.LostRevenue);
        }

        yield return new Metric(
            CommonMetrics.Availability,
            Constant(1) - (downtimeDays / ((double)study.Farm.Turbines * study.Farm.SimulatedYears * Calendar.DaysPerYear)));
        yield return new Metric(
            new("energy_availability", "Energy availability", "") { HigherIsBetter = true, IsTabled = true }, netMwh, value.PotentialMwh);
        yield return new Metric(
            new("service_completion", "Services done", "") { HigherIsBetter = true, IsTabled = hasServices },
            hasServices ? pricing.Done(job => job.Kind == JobKind.Service) : Constant(1),
            hasServices ? tallies.Of(LogisticsTally.ServicesDue) : null);
        yield return Yearly(new("net_mwh_per_year", "Net energy", "MWh/year") { HigherIsBetter = true }, netMwh);
        yield return Yearly(
            new("capacity_factor", "Capacity factor", "") { HigherIsBetter = true }, netMwh / (capacityMw * Calendar.HoursPerYear));
        yield return Yearly(new("material_cost_per_year", "Material", moneyPerYear), costs.Of(CostKind.Material));
        yield return Yearly(new("vessel_cost_per_year", "Vessels", moneyPerYear), costs.Of(CostKind.Vessel));
        yield return Yearly(new("cost_per_kw_year", "Cost per kW", $"{study.Currency}/kW/year"), cost / (1000 * capacityMw));
        yield return new Metric(new("cost_per_mwh", "Cost per MWh", $"{study.Currency}/MWh"), cost, netMwh);
        yield return Yearly(CommonMetrics.Downtime, downtimeDays);
        yield return Yearly(CommonMetrics.Failures with { IsTabled = false }, tallies.Of(LogisticsTally.Failures));
        yield return Yearly(CommonMetrics.PreventiveReplacements, pricing.Done(job => job.Kind == JobKind.Preventive));
        yield return Yearly(
            new("charters_per_year", "Charters", "/year"), OverVessels((index, _) => tallies.Of(LogisticsTally.Arrivals, index)));
        yield return new Metric(new("backlog_at_end", "Backlog at the end", "jobs"), tallies.Of(LogisticsTally.BacklogAtEnd));
        yield return new Metric(new("present_cost", "Present cost", study.Currency), years.PresentCost);
        if (value.HasPrice)
        {
            yield return new Metric(
                new("present_profit_loss", "Present loss of profit", study.Currency), years.PresentCost + years.PresentLostRevenue);
        }
    }

    private IEnumerable<Metric> OfResources() =>
    [
        Yearly(new("tows_per_year", "Tows", "/year"), pricing.Done(job => job.IsTowed)),
        Yearly(new("port_cost_per_year", "Port", moneyPerYear), pricing.Costs.Of(CostKind.Port)),
        Yearly(new("stock_cost_per_year", "Stock", moneyPerYear), pricing.Costs.Of(CostKind.Stock)),
        Yearly(new("stockouts_per_year", "Stockouts", "/year"), tallies.Of(LogisticsTally.Stockouts)),
        Yearly(new("co2_tonnes_per_year", "CO2", "tonnes/year"),
            OverVessels((index, vessel) => pricing.DaysOnFuel(index) * vessel.Co2TonnesPerDay)),
    ];

    private IEnumerable<Metric> OfOwner()
    {
        YearlyAccounts years = pricing.Years;
        yield return Yearly(new("owner_cost_per_year", "Owner's cost", moneyPerYear), years.OwnerCost);
        yield return Yearly(new("damages_per_year", "Damages", moneyPerYear), pricing.Damages.Total);
        yield return new Metric(
            new("worst_year_availability", "Availability in the worst year", "") { HigherIsBetter = true },
            years.AvailabilityWith(tallies.Of(LogisticsTally.WorstYearDowntime)));
        yield return new Metric(
            new("lcoe_per_mwh", "LCoE", $"{study.Currency}/MWh") { IsTabled = study.CapitalCost > 0 },
            years.PresentOwnerCost,
            years.PresentNetMwh);
        if (pricing.Value.HasPrice)
        {
            yield return Yearly(new("revenue_per_year", "Revenue", moneyPerYear) { HigherIsBetter = true }, pricing.Value.Revenue);
            yield return new Metric(
                new("net_present_value", "Net present value", study.Currency) { HigherIsBetter = true },
                years.PresentRevenue - years.PresentOwnerCost);
        }
    }

    private LinearForm OverVessels(Func<int, VesselSection, LinearForm> amount) =>
        Sum(study.Vessels.Values.Select((vessel, index) => amount(index, vessel)));

    private Metric Yearly(MetricInfo info, LinearForm lifetimeTotal) => new(info, lifetimeTotal / study.Farm.SimulatedYears);
}
