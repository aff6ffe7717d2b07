using OffshoreOM.Kernels.Opportunistic;
using OffshoreOM.Models.Opportunistic.Sections;
using OffshoreOM.Results;
using OffshoreOM.Site;
using static OffshoreOM.Models.LinearForm;

namespace OffshoreOM.Models.Opportunistic;

/// <summary>Turns a lifetime's tallies into money, time and energy.</summary>
internal sealed class FarmMetrics(OpportunisticStudy study, SiteClimate? climate)
{
    private const double HoursPerDay = 24;

    private static readonly LinearForm Cycles =
        Tally(FarmTally.IncidentCycles) + Tally(FarmTally.FailureCycles) + Tally(FarmTally.AgeingCycles);

    /// <summary>The headline metrics. A study has the second only if it has a turbine, and the third only if it also has a price.</summary>
    private static readonly Func<FarmMetrics, Metric>[] Headlines =
    [
        farm => farm.Yearly(CommonMetrics.Cost(farm.Money), farm.Cost),
        farm => farm.Yearly(CommonMetrics.LostEnergy, farm.LostMwh),
        farm => farm.Yearly(CommonMetrics.ProfitLoss(farm.Money), farm.ProfitLoss),
    ];

    private static readonly Func<FarmMetrics, Metric>[] Others =
    [
        farm => farm.Yearly(CommonMetrics.Downtime, farm.DowntimeDays),
        farm => new(CommonMetrics.Availability, farm.Availability),
        farm => farm.Yearly(new("cycles_per_year", "Cycles", "/year") { IsTabled = true }, Cycles),
        farm => farm.Yearly(new("incident_cycles_per_year", "Cycles after an incident", "/year"), Tally(FarmTally.IncidentCycles)),
        farm => farm.Yearly(new("failure_cycles_per_year", "Cycles after a failure", "/year"), Tally(FarmTally.FailureCycles)),
        farm => farm.Yearly(new("ageing_cycles_per_year", "Cycles for ageing", "/year"), Tally(FarmTally.AgeingCycles)),
        farm => farm.Yearly(CommonMetrics.Failures, FarmActions.Failure),
        farm => farm.Yearly(CommonMetrics.PreventiveReplacements, FarmActions.Preventive),
        farm => farm.Yearly(new("major_repairs_per_year", "Major repairs", "/year"), FarmActions.Major),
        farm => farm.Yearly(new("basic_services_per_year", "Basic services", "/year"), FarmActions.Basic),
        farm => farm.Yearly(new("standby_cost_per_year", "Standby", farm.Money) { IsTabled = farm.HasLimits }, farm.Standby),
        farm => new(
            new("mean_prediction_error", "Prediction error", "") { IsTabled = farm.HasPredictionError },
            Tally(FarmTally.PredictionErrors) * (FarmTally.LargestPredictionError / FarmTally.FixedOne),
            Per: Tally(FarmTally.Predictions)),
    ];

    /// <summary>All metrics of a study with one, two or three headline metrics.</summary>
    private static readonly Func<FarmMetrics, Metric>[][] Recipes =
        [.. Headlines.Select((_, last) => Headlines[..(last + 1)].Concat(Others).ToArray())];

    private readonly FarmWork work = new(study);

    public IReadOnlyList<Metric> Metrics =>
        field ??= new LazyMetrics<FarmMetrics>(this, Recipes[climate?.Curve is null ? 0 : study.ElectricityPricePerMwh is null ? 1 : 2]);

    private string Money => field ??= $"{study.Currency}/year";

    private bool HasLimits => study.UsedVessels.Any(vessel => vessel.Section.HasLimits);

    private bool HasPredictionError => study.Uncertainty.PredictionError is { IsZero: false };

    private LinearForm Mobilisation =>
        field ??= OverVessels((vessel, index) => Tally(MobilisationsOf(index)) * vessel.Mobilisation);

    private LinearForm Standby => field ??= OverVessels((vessel, index) => ShiftDays(StandbyTicksOf(index)) * vessel.DayRate);

    private LinearForm CyclesAndVisits =>
        field ??= (Cycles * study.Maintenance.CycleCost) + (Tally(FarmTally.TurbineVisits) * study.Maintenance.TurbineVisitCost);

    private LinearForm SharedCost => field ??= Sum([Mobilisation, CyclesAndVisits, Standby]);

    private LinearForm Cost => field ??= work.Cost + SharedCost;

    private LinearForm DowntimeDays => field ??= Sum(
    [
        Tally(FarmTally.WaitedSteps) * (study.Farm.StepDays / FarmTally.FixedOne),
        study.HasOwnVessels
            ? Tally(study.FirstOwnVesselTally + OwnVesselTally.WaitTicks) / (RecordParameters.TicksPerHour * HoursPerDay)
            : Tally(FarmTally.Outages) * study.LeadDays,
        ShiftDays(FarmTally.OutageDelayTicks),
        work.Days,
    ]);

    private LinearForm Availability => Constant(1) - (DowntimeDays / (study.Farm.Turbines * study.Farm.LifeDays));

    private LinearForm FullPowerHours =>
        (Tally(FarmTally.OutageEnergyTicks) / RecordParameters.TicksPerHour) + (ShiftDays(FarmTally.WorkEnergyTicks) * HoursPerDay);

    private LinearForm LostMwh =>
        field ??= climate!.MeanPowerMw is { } meanPowerMw
            ? DowntimeDays * (HoursPerDay * meanPowerMw)
            : FullPowerHours * climate.Curve!.MaxPowerMw;

    private LinearForm ProfitLoss => Cost + (LostMwh * study.ElectricityPricePerMwh!.Value);

    /// <summary>The tally that counts a vessel's mobilisations.</summary>
    public int MobilisationsOf(int vessel) =>
        study.HasOwnVessels ? OwnTally(vessel, OwnVesselTally.Mobilisations) : FarmTally.Mobilisations(vessel);

    public IReadOnlyList<CostShare> CostShares()
    {
        List<CostShare> shares = new(capacity: 12 + study.Components.Count);
        void Add(string split, string name, LinearForm cost) => shares.Add(new CostShare(split, name, cost / study.Farm.LifeYears));

        Add("resource", "material", work.Material);
        Add("resource", "vessels", work.Vessels);
        Add("resource", "technicians", work.Technicians);
        Add("resource", "mobilisation", Mobilisation);
        Add("resource", "cycle_and_visit", CyclesAndVisits);
        Add("resource", "standby", Standby);
        foreach (FarmAction action in study.Actions)
        {
            Add("action", action.Name, work.CostOf(action.Kind));
        }

        Add("action", CostItem.Shared, SharedCost);
        for (int component = 0; component < study.Components.Count; component++)
        {
            Add("component", study.Components[component].Name, work.CostOf(component));
        }

        Add("component", CostItem.Shared, SharedCost);
        return shares;
    }

    private Metric Yearly(MetricInfo info, LinearForm lifetimeTotal) => new(info, lifetimeTotal / study.Farm.LifeYears);

    private Metric Yearly(MetricInfo info, FarmActions counted) => Yearly(info, work.CountOf(counted));

    private int StandbyTicksOf(int vessel) =>
        study.HasOwnVessels ? OwnTally(vessel, OwnVesselTally.StandbyTicks) : FarmTally.StandbyTicks(vessel);

    private int OwnTally(int vessel, int tally) => study.FirstOwnVesselTally + OwnVesselTally.OfVessel(vessel) + tally;

    private LinearForm ShiftDays(int ticksTally) => Tally(ticksTally) / (RecordParameters.TicksPerHour * study.Maintenance.HoursPerShift);

    private LinearForm OverVessels(Func<FarmVesselSection, int, LinearForm> formOf)
    {
        var forms = new LinearForm[study.UsedVessels.Count];
        for (int index = 0; index < forms.Length; index++)
        {
            forms[index] = formOf(study.UsedVessels[index].Section, index);
        }

        return Sum(forms);
    }
}
