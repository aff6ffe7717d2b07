using OffshoreOM.Binding;
using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Models.Logistics.Packing;
using OffshoreOM.Models.Logistics.Sections;
using OffshoreOM.Results;
using static OffshoreOM.Models.LinearForm;

namespace OffshoreOM.Models.Logistics.Pricing;

/// <summary>The breakdowns that explain a row's metrics.</summary>
internal sealed class LogisticsBreakdowns(LogisticsStudy study, LogisticsPricing pricing)
{
    private readonly TallyLayout tallies = pricing.Tallies;
    private readonly int years = study.Farm.SimulatedYears;

    private static IEnumerable<int> Months => Enumerable.Range(0, Calendar.MonthsPerYear);

    public IEnumerable<Breakdown> All() =>
    [
        new(
            new("downtime_by_reason", "Why turbines stand still", "turbine-days/year", BreakdownKind.Parts)
            {
                Total = CommonMetrics.Downtime.Name,
                Description =
                    "A failed turbine waits for parts, a vessel, weather or a crew, and otherwise for the next shift, until its repair. "
                    + "Planned is for services and preventive work, and grid for cables and substations."
                    + (study.HasTows
                        ? " Tow is the legs to port and back, berth the wait for room there, and repair includes the quay."
                        : ""),
            },
            PerYear(pricing.Reasons.All.Select(reason => new Share(SectionType.SnakeCase(reason.ToString()), DaysOf(reason))))),
        new(
            new("downtime_by_task", "Downtime by task", "turbine-days/year", BreakdownKind.Parts)
            {
                Total = CommonMetrics.Downtime.Name,
                Description = "Waiting is included. Outages that overlap count once, under the task that began them"
                    + (study.HasTows ? ", or under the one that is towed." : "."),
            },
            PerYear(study.Tasks.Select(task => new Share(task.Name, pricing.DowntimeDays(job => job.Task == task))))),
        new(
            new("availability_by_month", "Availability by month", "", BreakdownKind.Series),
            [.. Months.Select(month => new Share(MonthNames.Short(month + 1), AvailabilityInMonth(month)))]),
        new(
            new("lost_mwh_by_month", "Lost energy by month", "MWh/year", BreakdownKind.Series) { Total = CommonMetrics.LostEnergy.Name },
            PerYear(Months.Select(month => new Share(MonthNames.Short(month + 1), pricing.Value.LostMwhInMonth(month))))),
        new(
            new("cost_by_year", "Cost by year of the farm's life", study.Currency, BreakdownKind.Series)
            {
                Description = "Means over the lifetimes, not discounted."
                    + (study.Farm is { StartYear: 1, Ages: null } ? " Every part is new in year 1." : ""),
            },
            [.. CostByYear()]),
        new(
            new("material_by_task", "Material by task", $"{study.Currency}/year", BreakdownKind.Parts) { Total = "material_cost_per_year" },
            PerYear(pricing.Accounts.All.Select(job => job.Task).Distinct()
                .Select(task => new Share(task.Name, pricing.Costs.MaterialOf(task))))),
        new(
            new("utilisation", "How busy the vessels and technicians are", "", BreakdownKind.Levels)
            {
                Description =
                    "The share of its hired shifts in which a vessel carried a team, and of their days that technicians spent at sea. "
                    + "Days lost to weather count as idle." + (study.HasTows ? " A tug is busy on its legs and empty trips." : ""),
            },
            [
                .. study.Vessels.Keys.Select((name, index) => new Share(name, pricing.DaysOnFuel(index), pricing.ShiftsOnHire(index))),
                new Share(
                    "technicians", tallies.Of(LogisticsTally.SeaDays),
                    tallies.Of(LogisticsTally.StaffDays) + tallies.Of(LogisticsTally.NightStaffDays)),
            ]),
    ];

    private IEnumerable<Share> CostByYear()
    {
        double units = FormatOneCosts.UnitsPerCurrency(study, pricing.Accounts);
        return study.Farm.Years.Select((name, year) =>
            new Share($"{name}", Joined(pricing.Years.CostIn(year), tallies.Of(LogisticsTally.FormatOneCost, year) / units)));
    }

    private LinearForm DaysOf(DowntimeReason reason) =>
        Sum(pricing.Reasons.TermsOf(reason).Select(term => tallies.Of(term.Tally, term.Entry) * term.Sign)) / Calendar.MinutesPerDay;

    private LinearForm AvailabilityInMonth(int month) =>
        tallies.Of(LogisticsTally.UptimeInMonth, month) / Calendar.MinutesPerDay
        / ((double)study.Farm.Turbines * years * Calendar.DaysIn(month));

    private Share[] PerYear(IEnumerable<Share> shares) => [.. shares.Select(share => share with { Amount = share.Amount / years })];
}
