using OffshoreOM.Kernels.Opportunistic;
using OffshoreOM.Models.Opportunistic.Sections;

namespace OffshoreOM.Models.Opportunistic;

/// <summary>The rules by which an opportunistic study gives something that it cannot use.</summary>
internal static class FarmIdleInputs
{
    public static InputNotes Of(OpportunisticStudy study)
    {
        InputNotes notes = [];
        NoteVessels(notes, study);
        NoteSections(notes, study);
        foreach (OpportunisticPolicy policy in study.Policies.Where(policy => study.Run.Selects(policy.Name)))
        {
            int[] withoutDecision = [.. policy.PlannedMonths?.Except(study.Farm.DecisionMonths) ?? []];
            notes.AddIf(
                policy.DispatchAtAged.Among(study.Parts) > study.Parts,
                $"Policy {policy.Name} never sends a team for ageing: dispatch_at_aged is more than the farm's "
                    + $"{Numbers.Count(study.Parts, "part")}.");
            notes.AddIf(
                withoutDecision.Length > 0,
                $"Of the planned_months of policy {policy.Name}, no decision point falls in {string.Join(", ", withoutDecision)}.");
        }

        return notes;
    }

    private static void NoteVessels(InputNotes notes, OpportunisticStudy study)
    {
        IReadOnlyList<FarmVessel> used = study.UsedVessels;
        string users = study.Components.Any(part => part.Vessel is not null) ? "no work on any component" : "no action under maintenance";
        foreach (string name in study.Vessels?.Keys ?? [])
        {
            notes.Unused($"vessels.{name}", !used.Any(vessel => vessel.Name == name), $"{users} uses it");
        }

        foreach ((string name, FarmVesselSection vessel, FarmActions actions) in used)
        {
            bool works =
                study.Actions.Any(action => study.Components.Any(part => action.VesselFor(part) == name && action.Hours(part) > 0));
            notes.Unused(
                $"vessels.{name}.lead_days",
                vessel is { LeadDays: > 0, HasLimits: false } && !actions.HasFlag(FarmActions.Failure),
                "the vessel repairs no failures, and has no weather limits");
            notes.Unused(
                [$"vessels.{name}.day_rate", "its weather limits"],
                (vessel.DayRate > 0 || vessel.HasLimits) && !works,
                "its work takes no hours");
        }
    }

    private static void NoteSections(InputNotes notes, OpportunisticStudy study)
    {
        MaintenanceSection work = study.Maintenance;
        bool hasCrews = study.Actions.Any(action => action.Crew.Technicians > 0);
        bool hasBasicInputs =
            study.Components.Any(part => part.MaterialCost.Basic > 0 || part.Hours.Basic > 0 || part.Vessel?.ByAction?.Basic is not null);
        bool IsExposed(ImpactKind kind) => study.Components.Any(part => part.ExposedTo.Contains(kind));

        notes.Unused(
            "electricity_price_per_mwh",
            study is { ElectricityPricePerMwh: not null, Turbine: null },
            "without turbine, which gives the lost energy");
        notes.Unused(
            "weather",
            study is { Weather: not null, Turbine: null } && !study.UsedVessels.Any(vessel => vessel.Section.HasLimits),
            "there is no turbine, and no vessel has limits");
        notes.Unused("The number of technicians", hasCrews && work.TechnicianDayRate == 0, "without maintenance.technician_day_rate");
        notes.Unused("maintenance.technician_day_rate", !hasCrews && work.TechnicianDayRate > 0, "no action has technicians");
        notes.Unused("What the components give for basic service", work.Basic is null && hasBasicInputs, "without maintenance.basic");
        notes.Unused(
            "impacts.critical_probability",
            study.Impacts?.CriticalProbability > 0 && !IsExposed(ImpactKind.Critical),
            "there are critical impacts, but no component is exposed_to them");
        notes.Unused(
            "impacts.influential_probability",
            study.Impacts?.InfluentialProbability > 0 && !IsExposed(ImpactKind.Influential),
            "there are influential impacts, but no component is exposed_to them");
        notes.Unused("exposed_to", study.Impacts is null && study.Components.Any(part => part.ExposedTo.Count > 0), "without impacts");
    }
}
