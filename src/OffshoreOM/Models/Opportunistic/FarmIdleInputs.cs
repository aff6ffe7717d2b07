using OffshoreOM.Kernels.Opportunistic;
using OffshoreOM.Models.Opportunistic.Sections;

namespace OffshoreOM.Models.Opportunistic;

/// <summary>Finds what a farm study gives but cannot use. It is no fault, since another case may use it.</summary>
internal static class FarmIdleInputs
{
    public static IEnumerable<string> Of(OpportunisticStudy study) => OfVessels(study).Concat(OfSections(study)).Concat(OfPolicies(study));

    private static IEnumerable<string> OfVessels(OpportunisticStudy study)
    {
        IReadOnlyList<FarmVessel> used = study.UsedVessels;
        string users = study.Components.Any(part => part.Vessel is not null) ? "no work on any component" : "no action under maintenance";
        foreach (string name in study.Vessels?.Keys.Except(used.Select(vessel => vessel.Name)) ?? [])
        {
            yield return $"vessels.{name} has no effect: {users} uses it.";
        }

        foreach ((string name, FarmVesselSection vessel, FarmActions actions) in used)
        {
            if (vessel is { LeadDays: > 0, HasLimits: false } && !actions.HasFlag(FarmActions.Failure))
            {
                yield return $"vessels.{name}.lead_days has no effect: the vessel repairs no failures, and has no weather limits.";
            }

            if ((vessel.DayRate > 0 || vessel.HasLimits)
                && !study.Actions.Any(action => study.Components.Any(part => action.VesselFor(part) == name && action.Hours(part) > 0)))
            {
                yield return $"The day rate and limits of vessels.{name} have no effect: its work takes no hours.";
            }
        }
    }

    private static IEnumerable<string> OfSections(OpportunisticStudy study)
    {
        MaintenanceSection work = study.Maintenance;
        bool hasCrews = study.Actions.Any(action => action.Crew.Technicians > 0);
        bool Strikes(ImpactKind kind) =>
            (kind == ImpactKind.Critical ? study.Impacts?.CriticalProbability : study.Impacts?.InfluentialProbability) > 0;

        if (study is { ElectricityPricePerMwh: not null, Turbine: null })
        {
            yield return "electricity_price_per_mwh has no effect without turbine, which gives the lost energy.";
        }

        if (study is { Weather: not null, Turbine: null } && !study.UsedVessels.Any(vessel => vessel.Section.HasLimits))
        {
            yield return "weather has no effect: there is no turbine, and no vessel has limits.";
        }

        if (work.TechnicianDayRate > 0 != hasCrews)
        {
            yield return hasCrews
                ? "The technicians have no effect without maintenance.technician_day_rate."
                : "maintenance.technician_day_rate has no effect: no action has technicians.";
        }

        if (work.Basic is null && study.Components.Any(part => part.MaterialCost.Basic > 0 || part.Hours.Basic > 0))
        {
            yield return "The components' basic costs and hours have no effect without maintenance.basic.";
        }

        if (work.Basic is null && study.Components.Any(part => part.Vessel?.ByAction?.Basic is not null))
        {
            yield return "The components' vessels for basic service have no effect without maintenance.basic.";
        }

        foreach (ImpactKind kind in Enum.GetValues<ImpactKind>())
        {
            if (Strikes(kind) && !study.Components.Any(part => part.ExposedTo.Contains(kind)))
            {
                yield return $"{kind} impacts have no effect: no component is exposed_to them.";
            }
        }

        if (study.Impacts is null && study.Components.Any(part => part.ExposedTo.Count > 0))
        {
            yield return "exposed_to has no effect without impacts.";
        }
    }

    private static IEnumerable<string> OfPolicies(OpportunisticStudy study)
    {
        foreach (OpportunisticPolicy policy in study.Policies.Where(policy => study.Run.Selects(policy.Name)))
        {
            if (policy.DispatchAtAged.Among(study.Parts) > study.Parts)
            {
                yield return $"Policy {policy.Name} never sends a team for ageing: dispatch_at_aged is more than the farm's "
                    + $"{Numbers.Count(study.Parts, "part")}.";
            }

            if (policy.PlannedMonths?.Except(study.Farm.DecisionMonths).ToArray() is [_, ..] empty)
            {
                yield return $"Of the planned_months of policy {policy.Name}, no decision point falls in {string.Join(", ", empty)}.";
            }
        }
    }
}
