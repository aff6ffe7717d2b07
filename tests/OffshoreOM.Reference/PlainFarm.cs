using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using OffshoreOM.Binding;
using OffshoreOM.Models.LifeDistributions;
using OffshoreOM.Models.Opportunistic.Sections;
using OffshoreOM.Site;
using OffshoreOM.Studies;

namespace OffshoreOM.Reference;

/// <summary>
/// The opportunistic model as its methods page tells it: every part at every step, in days and doubles, with
/// MathNet's distributions. It shares only the study's sections and the site data with the product.
/// </summary>
internal sealed class PlainFarm
{
    private readonly OpportunisticStudy study;
    private readonly OpportunisticPolicy policy;
    private readonly PlainSite site;
    private readonly Random random;
    private readonly PlainFarmPart[][] turbines;
    private readonly Dictionary<string, double> totals = [];

    private PlainFarm(OpportunisticStudy study, OpportunisticPolicy policy, PlainSite site, Random random)
    {
        (this.study, this.policy, this.site, this.random) = (study, policy, site, random);
        turbines =
        [
            .. Enumerable
                .Range(0, study.Farm.Turbines)
                .Select(_ => study.Components.Select(component => new PlainFarmPart(component) { Life = DrawLife(component) }).ToArray()),
        ];
    }

    private MaintenanceSection Work => study.Maintenance;

    /// <summary>For each lifetime its metrics by name, and its cost splits as "split.share". What is missing is zero.</summary>
    public static IEnumerable<Dictionary<string, double>> Lifetimes(Study study, string policy, int seed)
    {
        StudyCase first = study.Cases[0];
        var farm = (OpportunisticStudy)first.File;
        var site = new PlainSite(SiteClimate.Resolve(farm.Weather, farm.Turbine, new StudyContext(first.Root, study.Inputs)), farm);
        for (var random = new Random(seed); ;)
        {
            yield return new PlainFarm(farm, farm.Policies.Single(candidate => candidate.Name == policy), site.FromSomeYear(random), random)
                .Run();
        }
    }

    private Dictionary<string, double> Run()
    {
        double lifeDays = study.Farm.LifeYears * 365, errors = 0, predictions = 0;
        int steps = (int)Math.Round(lifeDays / study.Farm.DecisionIntervalDays, MidpointRounding.AwayFromZero);
        int parts = turbines.Length * study.Components.Count;
        int threshold = policy.DispatchAtAged.Share > 0
            ? (int)Math.Ceiling((decimal)policy.DispatchAtAged.Share * parts)
            : policy.DispatchAtAged.Count;
        for (int step = 1; step <= steps; step++)
        {
            double before = lifeDays * (step - 1) / steps, now = lifeDays * step / steps;
            bool hasIncident = false, hasFailure = false;
            int aged = 0;
            foreach (PlainFarmPart[] turbine in turbines)
            {
                foreach (PlainFarmPart part in turbine)
                {
                    part.Age += now - before;
                    part.FailedAt = part.Age >= part.Life ? now - (part.Age - part.Life) : null;
                }

                hasIncident |= Strike(turbine, before, now);
                foreach (PlainFarmPart part in turbine)
                {
                    hasFailure |= part.FailedAt is not null;
                    if (part.FailedAt is null)
                    {
                        double error = PredictionError(part);
                        part.SeemingWear = (part.Age / part.Life) + error;
                        (errors, predictions, aged) =
                            (errors + Math.Abs(error), predictions + 1, aged + (part.SeemingWear > policy.ReplaceAbove ? 1 : 0));
                    }
                }
            }

            bool isInSeason = policy.PlannedMonths?.Contains(new DateTime(2001, 1, 1).AddDays(Math.Round(now, 6) % 365).Month) ?? true;
            if (hasFailure || (isInSeason && threshold > 0 && aged >= threshold))
            {
                Add(hasIncident ? "incident_cycles_per_year" : hasFailure ? "failure_cycles_per_year" : "ageing_cycles_per_year", 1);
                Cycle(now, now - before, isInSeason);
            }
        }

        totals["profit_loss_per_year"] = totals.GetValueOrDefault("cost_per_year")
            + (totals.GetValueOrDefault("lost_mwh_per_year") * study.ElectricityPricePerMwh ?? 0);
        totals["availability"] = 1 - (totals.GetValueOrDefault("downtime_days_per_year") / 365 / turbines.Length);
        totals["mean_prediction_error"] = predictions > 0 ? errors / predictions : 0;
        return totals;
    }

    /// <summary>Applies a step's impacts on one turbine. True if a critical one reached a part.</summary>
    private bool Strike(PlainFarmPart[] turbine, double before, double now)
    {
        if (study.Impacts is not { } impacts)
        {
            return false;
        }

        bool hasIncident = false;
        double end = Math.Pow(now / impacts.ScaleDays, impacts.Shape);
        for (double intensity = Math.Pow(before / impacts.ScaleDays, impacts.Shape); (intensity += Exponential.Sample(random, 1)) <= end;)
        {
            double time = impacts.ScaleDays * Math.Pow(intensity, 1 / impacts.Shape), kind = random.NextDouble();
            foreach (PlainFarmPart part in turbine)
            {
                if (kind < impacts.CriticalProbability && part.Component.ExposedTo.Contains(ImpactKind.Critical))
                {
                    (hasIncident, part.FailedAt) = (true, Math.Min(time, part.FailedAt ?? time));
                }
                else if (1 - kind < impacts.InfluentialProbability && part.Component.ExposedTo.Contains(ImpactKind.Influential)
                    && part.FailedAt is null)
                {
                    part.Age *= 1 + impacts.AgeIncrease![BandOf(part.Age / part.Life) + 1];
                    part.FailedAt = part.Age >= part.Life ? time : null;
                }
            }
        }

        return hasIncident;
    }

    private void Cycle(double now, double stepDays, bool isInSeason)
    {
        Add("cycles_per_year", 1);
        Pay("cycle_and_visit", Work.CycleCost);
        Dictionary<string, double> vesselHours = [];
        foreach (PlainFarmPart[] turbine in turbines)
        {
            if (turbine.Min(part => part.FailedAt) is { } stopped)
            {
                double further = turbine.Where(part => part.FailedAt is not null)
                    .GroupBy(part => VesselOf(part, "failure", Work.Failure), part => part.Component.Hours.Failure ?? Work.Failure.Hours)
                    .Max(jobs => jobs.Key is { } name
                        ? study.Vessels![name].LeadDays + site.DelayDays(study.Vessels[name], now, jobs.Sum())
                        : 0);
                further = Math.Min(further, (study.Farm.LifeYears * 365) - now);
                Add("downtime_days_per_year", now + further - stopped);
                Add("lost_mwh_per_year", site.EnergyMwh(stopped, now + further));
            }

            bool isVisited = false;
            foreach (PlainFarmPart part in turbine)
            {
                if ((part.FailedAt is not null || isInSeason)
                    && Treat(part) is (string action, FarmCrewSection crew, double material, double hours))
                {
                    isVisited = true;
                    double days = hours / Work.HoursPerShift;
                    Pay("material", material, action, part.Component.Name);
                    Pay("technicians", days * crew.Technicians * Work.TechnicianDayRate, action, part.Component.Name);
                    Add("downtime_days_per_year", days);
                    Add("lost_mwh_per_year", days * site.EnergyMwh(now, now + stepDays) / stepDays);
                    if (VesselOf(part, action, crew) is { } vessel)
                    {
                        Pay("vessels", days * study.Vessels![vessel].DayRate, action, part.Component.Name);
                        vesselHours[vessel] = vesselHours.GetValueOrDefault(vessel) + hours;
                    }
                }
            }

            Pay("cycle_and_visit", isVisited ? Work.TurbineVisitCost : 0);
        }

        foreach ((string name, double hours) in vesselHours)
        {
            FarmVesselSection vessel = study.Vessels![name];
            double standby = vessel.DayRate * site.DelayDays(vessel, now, hours);
            Pay("mobilisation", vessel.Mobilisation);
            Pay("standby", standby);
            Add("standby_cost_per_year", standby);
        }
    }

    private static string? VesselOf(PlainFarmPart part, string action, FarmCrewSection crew)
    {
        VesselsByAction? own = part.Component.Vessel?.ByAction;
        return part.Component.Vessel?.ForAll
            ?? action switch { "failure" => own?.Failure, "preventive" => own?.Preventive, "major" => own?.Major, _ => own?.Basic }
            ?? crew.Vessel;
    }

    private (string Action, FarmCrewSection Crew, double Material, double Hours)? Treat(PlainFarmPart part)
    {
        (MaterialCosts material, ComponentHours hours) = (part.Component.MaterialCost, part.Component.Hours);
        if (part.FailedAt is not null || part.SeemingWear > policy.ReplaceAbove)
        {
            (part.Age, part.Life) = (0, DrawLife(part.Component));
            Add(part.FailedAt is null ? "preventive_replacements_per_year" : "failures_per_year", 1);
            return part.FailedAt is null
                ? ("preventive", Work.Preventive, material.Preventive, hours.Preventive ?? Work.Preventive.Hours)
                : ("failure", Work.Failure, material.Failure, hours.Failure ?? Work.Failure.Hours);
        }

        if (part.SeemingWear > policy.RepairAbove)
        {
            UncertaintySection unknown = study.Uncertainty;
            int band = BandOf(part.SeemingWear);
            double factor = Work.Major.AgeFactors[band];
            double costFactor = (part.Component.Major?.CostFactor ?? Work.Major.CostFactor)?[band] ?? 1;
            double costExponent = (part.Component.Major?.CostExponent ?? Work.Major.CostExponent)?[band] ?? 0;
            double size = (factor * (1 - factor) / Math.Pow(unknown.RepairQualitySd, 2)) - 1;
            factor = unknown.RepairQualitySd > 0 ? Beta.Sample(random, factor * size, (1 - factor) * size) : factor;
            double Share(double exponent, double sd) =>
                Math.Pow(1 - factor, sd > 0 ? Math.Max(0, Normal.Sample(random, exponent, sd)) : exponent);

            part.Age *= factor;
            part.Life = Work.Major.LifeAfter == LifeAfterRepair.Blended
                ? (factor * part.Life) + ((1 - factor) * DrawLife(part.Component))
                : part.Life;
            Add("major_repairs_per_year", 1);
            return ("major", Work.Major, material.Preventive * costFactor * Share(costExponent, unknown.CostExponentSd),
                (hours.Preventive ?? Work.Preventive.Hours) * Share(Work.Major.TimeExponent, unknown.TimeExponentSd));
        }

        Add("basic_services_per_year", Work.Basic is null ? 0 : 1);
        return Work.Basic is null ? null : ("basic", Work.Basic, material.Basic, hours.Basic ?? Work.Basic.Hours);
    }

    /// <summary>-1 below the bands, and their number above them.</summary>
    private int BandOf(double wear) => Math.Clamp(
        (int)Math.Ceiling((wear - policy.RepairAbove) / (policy.ReplaceAbove - policy.RepairAbove) * Work.Major.AgeFactors.Count) - 1,
        -1,
        Work.Major.AgeFactors.Count);

    private double PredictionError(PlainFarmPart part)
    {
        double remaining = 1 - (part.Age / part.Life);
        return study.Uncertainty.PredictionError is { } error
            ? (random.Next(2) == 0 ? 1 : -1)
                * Normal.Sample(random, error.Mean + (error.MeanSlope * remaining), error.Sd + (error.SdSlope * remaining))
            : 0;
    }

    private double DrawLife(ComponentSection component)
    {
        LifeShapeSection life = study.Uncertainty.Life ?? component.Life;
        double mean = component.Life.MeanDays ?? new Weibull(component.Life.Shape!.Low, component.Life.ScaleDays!.Value).Mean;
        double shape = life.Shape is null ? 1 : ContinuousUniform.Sample(random, life.Shape.Low, life.Shape.High);
        return life.Distribution switch
        {
            LifeFamily.Weibull => Weibull.Sample(random, shape, mean / SpecialFunctions.Gamma(1 + (1 / shape))),
            LifeFamily.Exponential => Exponential.Sample(random, 1 / mean),
            LifeFamily.Uniform => ContinuousUniform.Sample(random, mean * (1 - life.Spread!.Value), mean * (1 + life.Spread.Value)),
            LifeFamily.Normal => Normal.Samples(random, mean, life.SdDays!.Value).First(days => days > 0),
            _ => LogNormal.WithMeanVariance(mean, life.SdDays!.Value * life.SdDays.Value, random).Sample(),
        };
    }

    private void Pay(string resource, double amount, string action = "shared", string component = "shared")
    {
        if (amount != 0)
        {
            Array.ForEach(
                ["cost_per_year", $"resource.{resource}", $"action.{action}", $"component.{component}"], name => Add(name, amount));
        }
    }

    private void Add(string name, double amount) => totals[name] = totals.GetValueOrDefault(name) + (amount / study.Farm.LifeYears);

    private sealed record PlainFarmPart(ComponentSection Component)
    {
        public double Age { get; set; }

        public double Life { get; set; }

        public double SeemingWear { get; set; }

        public double? FailedAt { get; set; }
    }
}
