using OffshoreOM.Basics;
using OffshoreOM.Binding;
using OffshoreOM.Models.Opportunistic.Sections;

namespace OffshoreOM.Models.Opportunistic;

/// <summary>The rules of a farm study that span its sections.</summary>
internal static class FarmChecks
{
    public static void Run(OpportunisticStudy study, StudyContext context)
    {
        if (context.IsSound("farm", "components") && (double)study.Parts * study.Farm.Steps is > FarmLimits.PartSteps and double size)
        {
            context.Fault("farm", $"turbines × components × steps is {NumberText.Brief(size)}; the limit is 1e9");
        }

        if (context.IsSound("farm", "impacts") && study.Impacts is { } impacts)
        {
            CheckImpactRate(study.Farm, impacts, context);
        }

        if (context.IsSound("farm", "policies") && study.Policies.Any(policy => policy.PlannedMonths is not null))
        {
            CheckPlannedMonths(study, context);
        }

        if (!context.IsSound("maintenance"))
        {
            return;
        }

        // A fault in one check must not hide the next, so which sections are sound is noted before any check runs.
        (bool hasImpacts, bool hasVessels) = (context.IsSound("impacts"), context.IsSound("vessels"));
        (bool hasUncertainty, bool hasComponents) = (context.IsSound("uncertainty"), context.IsSound("components"));
        IReadOnlyList<double> factors = study.Maintenance.Major.AgeFactors;
        if (hasImpacts && study.Impacts?.AgeIncrease is { } increases && increases.Count != factors.Count + 2)
        {
            context.Fault(
                "impacts.age_increase",
                $"has {increases.Count} entries; expected {factors.Count + 2}: "
                    + "one for each of maintenance.major.age_factors, one below them and one above");
        }

        if (hasVessels)
        {
            CheckVesselNames(study, context);
        }

        CheckBands("maintenance.major", study.Maintenance.Major.CostFactor, study.Maintenance.Major.CostExponent, factors.Count, context);
        foreach (ComponentSection component in hasComponents ? study.Components : [])
        {
            if (component.Major is { } own)
            {
                CheckBands($"components.{component.Name}.major", own.CostFactor, own.CostExponent, factors.Count, context);
            }

            if (hasVessels && component.Vessel is not null)
            {
                CheckOwnVesselNames(study, component, context);
            }
        }

        if (hasUncertainty && study.Uncertainty.RepairQualitySd is > 0 and double sd && factors.MinBy(LargestSd) is double tightest
            && sd >= LargestSd(tightest))
        {
            context.Fault(
                "uncertainty.repair_quality_sd",
                $"{NumberText.Brief(sd)} is too large: a Beta distribution with mean {NumberText.Brief(tightest)} needs an sd below "
                    + $"{NumberText.Brief(LargestSd(tightest))}");
        }

        if (hasComponents && study.Maintenance.ShiftHours is null && TakesTime(study))
        {
            context.Fault("maintenance.shift_hours", "is required, to turn hours of work into days");
        }
    }

    private static bool TakesTime(OpportunisticStudy study) =>
        study.Actions.Any(action => study.Components.Any(part => action.Hours(part) > 0));

    private static double LargestSd(double betaMean) => Math.Sqrt(betaMean * (1 - betaMean));

    private static void CheckImpactRate(FarmSection farm, ImpactSection impacts, StudyContext context)
    {
        double expected = farm.Turbines * (impacts.CriticalProbability + impacts.InfluentialProbability)
            * Math.Pow(farm.LifeDays / impacts.ScaleDays, impacts.Shape);
        if (expected > FarmLimits.Impacts)
        {
            context.Fault(
                "impacts.scale_days",
                $"gives {NumberText.Brief(expected)} critical and influential impacts in a farm's life; the limit is 1e6");
        }
    }

    private static void CheckPlannedMonths(OpportunisticStudy study, StudyContext context)
    {
        foreach (OpportunisticPolicy policy in study.Policies
            .Where(policy => policy.PlannedMonths?.Intersect(study.Farm.DecisionMonths).Any() == false))
        {
            context.Objection(
                $"policies.{policy.Name}.planned_months",
                "no decision point falls in these months, so the policy would run to failure. The months that have one are "
                    + $"{string.Join(", ", study.Farm.DecisionMonths)}; choose among them, or shorten farm.decision_interval_days");
        }
    }

    private static void CheckBands(string path, ByBand? factor, ByBand? exponent, int bands, StudyContext context)
    {
        foreach ((string key, ByBand? given) in (ReadOnlySpan<(string, ByBand?)>)[("cost_factor", factor), ("cost_exponent", exponent)])
        {
            if (given is { IsList: true, Values.Count: int count } && count != bands)
            {
                context.Fault(
                    $"{path}.{key}",
                    $"has {count} {(count == 1 ? "entry" : "entries")}; expected one number, or a list of {bands}: "
                        + "one for each of maintenance.major.age_factors");
            }
        }
    }

    private static void CheckOwnVesselNames(OpportunisticStudy study, ComponentSection component, StudyContext context)
    {
        ComponentVessels own = component.Vessel!;
        (string Key, string? Name)[] named = own.ByAction is { } by
            ? [(".failure", by.Failure), (".preventive", by.Preventive), (".major", by.Major), (".basic", by.Basic)]
            : [("", own.ForAll)];
        foreach ((string key, string? name) in named.Where(entry => entry.Name is { } name && study.Vessels?.ContainsKey(name) != true))
        {
            context.Fault($"components.{component.Name}.vessel{key}", Spelling.Unknown("vessel", name!, study.Vessels?.Keys ?? []));
        }
    }

    private static void CheckVesselNames(OpportunisticStudy study, StudyContext context)
    {
        foreach (FarmAction action in study.Actions)
        {
            if (action.Crew.Vessel is { } name && study.Vessels?.ContainsKey(name) != true)
            {
                context.Fault($"maintenance.{action.Name}.vessel", Spelling.Unknown("vessel", name, study.Vessels?.Keys ?? []));
            }
        }
    }
}
