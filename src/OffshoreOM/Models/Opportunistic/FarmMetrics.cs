using OffshoreOM.Kernels.Farm;
using OffshoreOM.Results;
using OffshoreOM.Site;
using static OffshoreOM.Models.LinearForm;

namespace OffshoreOM.Models.Opportunistic;

/// <summary>Turns a lifetime's tallies into money, time and energy.</summary>
internal sealed class FarmMetrics
{
    private const double HoursPerDay = 24;

    private readonly FarmStudy study;
    private readonly IReadOnlyList<FarmVessel> vessels;
    private readonly Work[] work;
    private readonly (string Name, LinearForm Cost)[] sharedCosts;

    public FarmMetrics(FarmStudy study, SiteClimate? climate)
    {
        this.study = study;
        vessels = FarmVessel.AllOf(study);
        work = [.. FarmAction.AllOf(study).SelectMany(action => study.Components.Select((_, component) => WorkOf(action, component)))];
        LinearForm cycles = Tally(FarmTally.IncidentCycles) + Tally(FarmTally.FailureCycles) + Tally(FarmTally.AgeingCycles);
        LinearForm standby = Sum(vessels.Select((vessel, index) => ShiftDays(FarmTally.StandbyTicks(index)) * vessel.Section.DayRate));
        sharedCosts =
        [
            ("mobilisation", Sum(vessels.Select((vessel, index) => Tally(FarmTally.Mobilisations(index)) * vessel.Section.Mobilisation))),
            ("cycle_and_visit",
                (cycles * study.Maintenance.CycleCost) + (Tally(FarmTally.TurbineVisits) * study.Maintenance.TurbineVisitCost)),
            ("standby", standby),
        ];
        Metrics = [.. Describe(climate, cycles, standby)];
    }

    public IReadOnlyList<Metric> Metrics { get; }

    private double Years => study.Farm.LifeYears;

    private LinearForm SharedCost => Sum(sharedCosts.Select(share => share.Cost));

    public IReadOnlyList<CostShare> CostShares()
    {
        CostShare[] shares =
        [
            new("resource", "material", Sum(work.Select(item => item.Material))),
            new("resource", "vessels", Sum(work.Select(item => item.Vessel))),
            new("resource", "technicians", Sum(work.Select(item => item.Technicians))),
            .. sharedCosts.Select(share => new CostShare("resource", share.Name, share.Cost)),
            .. CostItem.Split(
            [
                .. work.Select(item => new CostItem(item.Action.Name, item.Component, CostOf([item]))),
                new(CostItem.Shared, CostItem.Shared, SharedCost),
            ]),
        ];
        return [.. shares.Select(share => share with { Amount = share.Amount / Years })];
    }

    private static LinearForm CostOf(IEnumerable<Work> items) =>
        Sum(items.SelectMany(item => new[] { item.Material, item.Vessel, item.Technicians }));

    private IEnumerable<Metric> Describe(SiteClimate? climate, LinearForm cycles, LinearForm standby)
    {
        string money = $"{study.Currency}/year";
        LinearForm cost = CostOf(work) + SharedCost;
        LinearForm downtimeDays = Sum(
        [
            Tally(FarmTally.WaitedSteps) * (study.Farm.StepDays / FarmTally.FixedOne),
            Tally(FarmTally.Outages) * study.LeadDays,
            ShiftDays(FarmTally.OutageDelayTicks),
            .. work.Select(item => item.Days),
        ]);

        yield return Yearly(new("cost_per_year", "Cost", money) { IsHeadline = true, BestMark = "cheapest" }, cost);
        if (climate?.Curve is { } curve)
        {
            LinearForm fullPowerHours =
                (Tally(FarmTally.OutageEnergyTicks) / RecordParameters.TicksPerHour) + (ShiftDays(FarmTally.WorkEnergyTicks) * HoursPerDay);
            LinearForm lostMwh = climate.MeanPowerMw is { } meanPowerMw
                ? downtimeDays * (HoursPerDay * meanPowerMw)
                : fullPowerHours * curve.MaxPowerMw;
            yield return Yearly(
                new("lost_mwh_per_year", "Lost energy", "MWh/year") { IsHeadline = true, BestMark = "least-loss" }, lostMwh);
            if (study.ElectricityPricePerMwh is { } price)
            {
                yield return Yearly(
                    new("profit_loss_per_year", "Loss of profit", money) { IsHeadline = true, BestMark = "least-profit-loss" },
                    cost + (lostMwh * price));
            }
        }

        yield return Yearly(new("downtime_days_per_year", "Downtime", "turbine-days/year"), downtimeDays);
        yield return new Metric(
            new(FarmValidity.Availability, "Availability", "") { HigherIsBetter = true, IsTabled = true },
            Constant(1) - (downtimeDays / (study.Farm.Turbines * study.Farm.LifeDays)));
        yield return Yearly(new("cycles_per_year", "Cycles", "/year") { IsTabled = true }, cycles);
        yield return Yearly(new("incident_cycles_per_year", "Cycles after an incident", "/year"), Tally(FarmTally.IncidentCycles));
        yield return Yearly(new("failure_cycles_per_year", "Cycles after a failure", "/year"), Tally(FarmTally.FailureCycles));
        yield return Yearly(new("ageing_cycles_per_year", "Cycles for ageing", "/year"), Tally(FarmTally.AgeingCycles));
        yield return Yearly(new("failures_per_year", "Failures", "/year") { IsTabled = true }, CountOf(FarmActions.Failure));
        yield return Yearly(new("preventive_replacements_per_year", "Preventive replacements", "/year"), CountOf(FarmActions.Preventive));
        yield return Yearly(new("major_repairs_per_year", "Major repairs", "/year"), CountOf(FarmActions.Major));
        yield return Yearly(new("basic_services_per_year", "Basic services", "/year"), CountOf(FarmActions.Basic));
        yield return Yearly(
            new("standby_cost_per_year", "Standby", money) { IsTabled = vessels.Any(vessel => vessel.Section.HasLimits) }, standby);
        yield return new Metric(
            new("mean_prediction_error", "Prediction error", "") { IsTabled = study.Uncertainty.PredictionError is { IsZero: false } },
            Tally(FarmTally.PredictionErrors) * (FarmTally.LargestPredictionError / FarmTally.FixedOne),
            Per: Tally(FarmTally.Predictions));
    }

    private Metric Yearly(MetricInfo info, LinearForm lifetimeTotal) => new(info, lifetimeTotal / Years);

    private LinearForm CountOf(FarmActions kind) => Sum(work.Where(item => item.Action.Kind == kind).Select(item => item.Count));

    private LinearForm ShiftDays(int ticksTally) => Tally(ticksTally) / (RecordParameters.TicksPerHour * study.Maintenance.HoursPerShift);

    private Work WorkOf(FarmAction action, int componentIndex)
    {
        (MaintenanceSection maintenance, ComponentSection component) = (study.Maintenance, study.Components[componentIndex]);
        int tallies = FarmTally.OfComponent(componentIndex, maintenance.Major.AgeFactors.Count);
        LinearForm count = Tally(tallies + action.Kind switch
        {
            FarmActions.Failure => FarmTally.Failures,
            FarmActions.Preventive => FarmTally.Replacements,
            FarmActions.Major => FarmTally.RepairsFromBand,
            _ => FarmTally.BasicServices,
        });

        // Band tallies are cumulative, so each is weighted by the step in share from the band before.
        LinearForm Shares(int randomTally, Func<int, double> shareOfBand) =>
            action.Kind != FarmActions.Major ? count
            : study.Uncertainty.HasRandomRepairs ? Tally(tallies + randomTally) / FarmTally.FixedOne
            : Sum(maintenance.Major.AgeFactors.Select((_, band) =>
                Tally(tallies + FarmTally.RepairsFromBand + band) * (shareOfBand(band) - (band > 0 ? shareOfBand(band - 1) : 0))));

        LinearForm days = Shares(FarmTally.TimeShares, maintenance.Major.TimeShare) * (action.Hours(component) / maintenance.HoursPerShift);
        return new Work(
            action,
            component.Name,
            count,
            days,
            Material: Shares(FarmTally.MaterialShares, maintenance.Major.MaterialShare) * action.Material(component),
            Vessel: days * (action.Crew.Vessel is { } name ? study.Vessels![name].DayRate : 0),
            Technicians: days * (action.Crew.Technicians * maintenance.TechnicianDayRate));
    }

    /// <summary>All of one action on one component, over a lifetime.</summary>
    private sealed record Work(
        FarmAction Action, string Component, LinearForm Count, LinearForm Days, LinearForm Material, LinearForm Vessel,
        LinearForm Technicians);
}
