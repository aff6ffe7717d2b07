using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Models.Logistics.Sections;
using OffshoreOM.Results;
using OffshoreOM.Site;
using static OffshoreOM.Models.LinearForm;

namespace OffshoreOM.Models.Logistics;

/// <summary>Turns a lifetime's tallies into metrics, and into the breakdowns that explain them.</summary>
internal sealed class LogisticsMetrics(
    LogisticsStudy study, IReadOnlyList<Work> work, IReadOnlyList<Vessel> vessels, LogisticsCosts costs, PowerCurve curve)
{
    private readonly LogisticsTally tallies = new(work.Count, vessels.Count);
    private readonly int years = study.Farm.LifeYears, turbines = study.Farm.Turbines;
    private readonly string moneyPerYear = $"{study.Currency}/year";

    private readonly double mwhPerUnit =
        curve.MaxPowerMw * (1 - study.Farm.EnergyLoss) / Calendar.MinutesPerHour / (1 << WeatherLayout.PowerBits);

    private static IEnumerable<int> Months => Enumerable.Range(0, Calendar.MonthsPerYear);

    public IEnumerable<Metric> Metrics()
    {
        LinearForm cost = costs.Total, lostMwh = Sum(Months.Select(LostMwhInMonth)), downtimeDays = DowntimeDays(_ => true);
        LinearForm potentialMwh = Tally(LogisticsTally.PotentialEnergy) * (mwhPerUnit * turbines), netMwh = potentialMwh - lostMwh;
        double capacityMw = turbines * (study.Turbine.RatedPowerMw ?? curve.MaxPowerMw);
        bool hasServices = work.Any(item => item.Kind == WorkKind.Service);

        yield return Yearly(CommonMetrics.Cost(moneyPerYear), cost);
        yield return Yearly(CommonMetrics.LostEnergy, lostMwh);
        if (study.ElectricityPricePerMwh is { } price)
        {
            yield return Yearly(CommonMetrics.ProfitLoss(moneyPerYear), cost + (lostMwh * price));
        }

        yield return new Metric(
            CommonMetrics.Availability, Constant(1) - (downtimeDays / ((double)turbines * years * Calendar.DaysPerYear)));
        yield return new Metric(
            new("energy_availability", "Energy availability", "") { HigherIsBetter = true, IsTabled = true }, netMwh, potentialMwh);
        yield return new Metric(
            new("service_completion", "Services done", "") { HigherIsBetter = true, IsTabled = hasServices },
            hasServices ? Done(WorkKind.Service) : Constant(1),
            hasServices ? Tally(LogisticsTally.ServicesDue) : null);
        yield return Yearly(new("net_mwh_per_year", "Net energy", "MWh/year") { HigherIsBetter = true }, netMwh);
        yield return Yearly(
            new("capacity_factor", "Capacity factor", "") { HigherIsBetter = true }, netMwh / (capacityMw * Calendar.HoursPerYear));
        yield return Yearly(new("material_cost_per_year", "Material", moneyPerYear), costs.Material);
        yield return Yearly(new("vessel_cost_per_year", "Vessels", moneyPerYear), costs.Vessels);
        yield return Yearly(new("cost_per_kw_year", "Cost per kW", $"{study.Currency}/kW/year"), cost / (1000 * capacityMw));
        yield return new Metric(new("cost_per_mwh", "Cost per MWh", $"{study.Currency}/MWh"), cost, netMwh);
        yield return Yearly(CommonMetrics.Downtime, downtimeDays);
        yield return Yearly(CommonMetrics.Failures with { IsTabled = false }, Tally(LogisticsTally.Failures));
        yield return Yearly(CommonMetrics.PreventiveReplacements, Done(WorkKind.Preventive));
        yield return Yearly(
            new("charters_per_year", "Charters", "/year"), Sum(vessels.Select(vessel => Tally(tallies.Arrivals(vessel.Index)))));
        yield return new Metric(new("backlog_at_end", "Backlog at the end", "jobs"), Tally(LogisticsTally.BacklogAtEnd));
        yield return new Metric(new("present_cost", "Present cost", study.Currency), Present(costs.InYear));
        if (study.ElectricityPricePerMwh is { } value)
        {
            yield return new Metric(
                new("present_profit_loss", "Present loss of profit", study.Currency),
                Present(year => costs.InYear(year) + (Tally(tallies.LostInYear(year)) * (mwhPerUnit * value))));
        }
    }

    public IEnumerable<Breakdown> Breakdowns() =>
    [
        new(
            new("downtime_by_reason", "Why turbines stand still", "turbine-days/year", BreakdownKind.Parts)
            {
                Total = CommonMetrics.Downtime.Name,
                Description =
                    "A failed turbine waits for parts, a vessel, weather or a crew, and otherwise for the next shift, until its repair. "
                    + "Planned is for services and preventive work, and grid for cables and substations.",
            },
            PerYear(DowntimeByReason())),
        new(
            new("downtime_by_task", "Downtime by task", "turbine-days/year", BreakdownKind.Parts)
            {
                Total = CommonMetrics.Downtime.Name,
                Description = "Waiting is included. Outages that overlap count once, under the task that began them.",
            },
            PerYear(study.Tasks.Select(task => new Share(task.Name, DowntimeDays(item => item.Task == task))))),
        new(
            new("availability_by_month", "Availability by month", "", BreakdownKind.Series),
            [.. Months.Select(month => new Share(MonthNames.Short(month + 1), AvailabilityInMonth(month)))]),
        new(
            new("lost_mwh_by_month", "Lost energy by month", "MWh/year", BreakdownKind.Series) { Total = CommonMetrics.LostEnergy.Name },
            PerYear(Months.Select(month => new Share(MonthNames.Short(month + 1), LostMwhInMonth(month))))),
        new(
            new("cost_by_year", "Cost by year of the farm's life", study.Currency, BreakdownKind.Series)
            {
                Description = "Means over the lifetimes, not discounted. Every part is new in year 1.",
            },
            [.. Enumerable.Range(0, years).Select(year => new Share($"{year + 1}", costs.InYear(year)))]),
        new(
            new("material_by_task", "Material by task", moneyPerYear, BreakdownKind.Parts) { Total = "material_cost_per_year" },
            PerYear(costs.MaterialByTask)),
        new(
            new("utilisation", "How busy the vessels and technicians are", "", BreakdownKind.Levels)
            {
                Description =
                    "The share of its hired days on which a vessel carried a team, and of their days that technicians spent at sea. "
                    + "Days lost to weather count as idle.",
            },
            [
                .. vessels.Select(vessel =>
                    new Share(vessel.Name, Tally(tallies.SailedDays(vessel.Index)), Tally(tallies.HiredDays(vessel.Index)))),
                new Share("technicians", Tally(LogisticsTally.SeaDays), Tally(LogisticsTally.StaffDays)),
            ]),
    ];

    private static LinearForm Days(int minutesTally) => Tally(minutesTally) / Calendar.MinutesPerDay;

    private IEnumerable<Share> DowntimeByReason()
    {
        Share[] waits =
        [
            new("parts", Days(LogisticsTally.WaitForParts)),
            new("vessel", Days(LogisticsTally.WaitForVessel)),
            new("weather", Days(LogisticsTally.WaitForWeather)),
            new("crew", Days(LogisticsTally.WaitForCrew)),
        ];
        LinearForm underRepair = Days(LogisticsTally.UnderRepair);
        return
        [
            new("repair", underRepair + DowntimeDays(item => item is { Kind: WorkKind.Repair, IsAwaited: false, IsOnPlant: false })),
            new("next_shift", DowntimeDays(item => item.IsAwaited) - underRepair - Sum(waits.Select(wait => wait.Amount))),
            .. waits,
            new("planned", DowntimeDays(item => item is { Kind: not WorkKind.Repair, IsOnPlant: false })),
            new("grid", DowntimeDays(item => item.IsOnPlant)),
        ];
    }

    private LinearForm DowntimeDays(Func<Work, bool> isBlamed) =>
        Sum(work.Where(isBlamed).Select(item => Days(LogisticsTally.Downtime(item.Index))));

    private LinearForm Done(WorkKind kind) =>
        Sum(work.Where(item => item.Kind == kind).Select(item => Tally(LogisticsTally.JobsDone(item.Index))));

    private LinearForm LostMwhInMonth(int month) => Tally(LogisticsTally.LostInMonth(month)) * mwhPerUnit;

    private LinearForm AvailabilityInMonth(int month) =>
        Days(LogisticsTally.UptimeInMonth(month)) / ((double)turbines * years * Calendar.DaysIn(month));

    /// <summary>Each year is discounted from its middle. Products and roots are the same on every platform, and powers are not.</summary>
    private LinearForm Present(Func<int, LinearForm> inYear)
    {
        List<LinearForm> discounted = [];
        for (double growth = Math.Sqrt(1 + study.DiscountRate); discounted.Count < years; growth *= 1 + study.DiscountRate)
        {
            discounted.Add(inYear(discounted.Count) / growth);
        }

        return Sum(discounted);
    }

    private Metric Yearly(MetricInfo info, LinearForm lifetimeTotal) => new(info, lifetimeTotal / years);

    private Share[] PerYear(IEnumerable<Share> shares) => [.. shares.Select(share => share with { Amount = share.Amount / years })];
}
