using OffshoreOM.Models.Logistics.Sections;

namespace OffshoreOM.Models.Logistics;

/// <summary>The rules by which a setting of a logistics policy can have no effect.</summary>
internal static class IdleSettings
{
    public static void Note(InputNotes notes, LogisticsStudy study, LogisticsPolicy policy, Feasibility feasibility)
    {
        string key = $"policies.{policy.Name}";
        bool hasSeason = policy.SeasonTechnicians > 0 || policy.Fleet.Values.Any(hire => hire.SeasonCount > 0);

        notes.Unused(
            $"{key}.replace_above",
            policy.ReplaceAbove?.Value is not null && !study.Tasks.Any(task => task.Preventive?.Detectable > 0),
            "no task has a preventive replacement of a part that warns");
        notes.Unused($"{key}.service_month", policy.ServiceMonth != 1 && !study.Tasks.Any(task => task.IsService), "no task is a service");
        notes.Unused(
            $"{key}.season_months",
            !hasSeason && !policy.SeasonMonths.SequenceEqual(LogisticsPolicy.UsualSeason),
            "it has no season_technicians, and no vessel has a season_count");
        notes.AddIf(
            policy.MostTechnicians > 0 && study.Vessels.Values.All(vessel => vessel.Seats is null),
            $"The technicians of policy {policy.Name} never work: no vessel has seats, so each brings its own crew.");

        foreach (string vessel in policy.Fleet.Keys)
        {
            NoteHire(notes, study, policy, vessel, feasibility);
        }
    }

    private static void NoteHire(InputNotes notes, LogisticsStudy study, LogisticsPolicy policy, string name, Feasibility feasibility)
    {
        string key = $"policies.{policy.Name}.fleet.{name}";
        HireSection hire = policy.HireOf(name);
        TaskSection[] listed = [.. study.Tasks.Where(task => task.VesselNames.Contains(name))];
        TaskSection[] served = [.. listed.Where(task => feasibility.Options(task, policy).Any(vessel => vessel.Name == name))];

        notes.AddIf(
            (hire.IsKept || hire.IsChartered) && listed.Any(task => task.PerYear != 0) && served.Length == 0,
            $"Under policy {policy.Name}, {name} is in the fleet but can take none of its tasks.");
        if (!hire.IsChartered)
        {
            const string Cause = "without charter_days";
            notes.Unused($"{key}.campaign_months", hire.CampaignMonths.Count > 0, Cause);
            notes.Unused($"{key}.call_at_failures", hire.CallAtFailures?.Value is not null, Cause);
            notes.Unused($"{key}.call_at_worn", hire.CallAtWorn?.Value is not null, Cause);
            notes.Unused($"{key}.call_after_days", hire.CallAfterDays?.Value is not null, Cause);
            return;
        }

        notes.Unused(
            $"{key}.call_at_worn",
            hire.CallAtWorn?.Value is not null && (policy.ReplaceAbove?.Value is null || served.All(task => task.Preventive is null)),
            "it needs replace_above, and a task of that vessel with a preventive");
        notes.Unused(
            $"{key}.call_after_days",
            hire is { CallAfterDays.Value: not null, FailuresThatCall: 1 },
            "the first failure calls at once, unless call_at_failures is raised");
        notes.AddIf(
            hire is { FailuresThatCall: > 1 } or { CallAfterDays.Value: not null } && served.Length > 0
                && served.All(task => task.IsService),
            $"Under policy {policy.Name}, failures never call {name}: it does only services, and each of those calls it.");
    }
}
