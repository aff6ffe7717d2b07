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
            policy.ReplaceAbove?.Value is not null && !study.Tasks.Any(task => task.Preventive?.Detectable > 0 && !policy.Monitors(task)),
            "no task has a preventive replacement of a part that warns"
                + (study.Tasks.Any(policy.Monitors) ? " and is not monitored" : ""));
        notes.Unused(
            $"{key}.service_month",
            policy.ServiceMonth != 1 && !study.Tasks.Any(task => task is { IsService: true, Month: null }),
            study.Tasks.Any(task => task.IsService) ? "every service has a month of its own" : "no task is a service");
        notes.Unused(
            $"{key}.replace_until_year", policy.ReplaceUntilYear is not null && !study.Tasks.Any(policy.ReplacesEarly), "no part warns");
        notes.Unused(
            $"{key}.dispatch_every_hours", policy.DispatchEveryHours >= study.Shift.Hours, $"a shift lasts only {study.Shift.Hours} hours");
        notes.Unused(
            $"{key}.vessel_order",
            policy.VesselOrder != VesselOrder.Listed && study.Tasks.All(task => feasibility.Options(task, policy).Count() < 2),
            "no task has two vessels to choose from");
        NoteNights(notes, study, policy);
        NoteOrder(notes, study, policy, feasibility);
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

    private static void NoteNights(InputNotes notes, LogisticsStudy study, LogisticsPolicy policy)
    {
        string[] withSeats =
            [.. study.Vessels.Keys.Where(
                name => policy.HireOf(name) is { Nights: true, IsHired: true } && study.Vessels[name].Seats is not null)];
        notes.AddIf(
            policy.NightTechnicians > 0 && withSeats.Length == 0,
            $"The night_technicians of policy {policy.Name} are paid but never work: no vessel with seats has nights: true in its fleet.");
        notes.Unused(
            [.. withSeats.Select(name => $"policies.{policy.Name}.fleet.{name}.nights")], policy.NightTechnicians == 0,
            "without night_technicians");
    }

    /// <summary>
    /// A small boat that is listed first takes a job even for a short window, in which a larger one would have finished it.
    /// </summary>
    private static void NoteOrder(InputNotes notes, LogisticsStudy study, LogisticsPolicy policy, Feasibility feasibility)
    {
        static bool IsLessSeaworthy(Vessel one, Vessel other) => one.Section.MaxWaveM < (other.Section.MaxWaveM ?? double.MaxValue);

        (Vessel First, Vessel Next)[] pairs =
        [
            .. from task in study.Tasks
               where policy.VesselOrder == VesselOrder.Listed
               let kept = feasibility.Options(task, policy).Where(vessel => policy.HireOf(vessel.Name).IsKept).ToArray()
               from pair in kept.Zip(kept.Skip(1))
               where IsLessSeaworthy(pair.First, pair.Second)
               select pair,
        ];
        if (pairs is [(Vessel first, Vessel next), ..])
        {
            notes.Add(
                $"Under policy {policy.Name}, {first.Name} is tried before {next.Name} but stops at lower waves, so it takes jobs even "
                    + "when its window is the shorter. That can lose energy; try vessel_order: longest_window.");
        }
    }

    private static void NoteHire(InputNotes notes, LogisticsStudy study, LogisticsPolicy policy, string name, Feasibility feasibility)
    {
        string key = $"policies.{policy.Name}.fleet.{name}";
        HireSection hire = policy.HireOf(name);
        TaskSection[] listed = [.. study.Tasks.Where(task => policy.VesselsFor(task).Contains(name))];
        TaskSection[] served = [.. listed.Where(task => feasibility.Options(task, policy).Any(vessel => vessel.Name == name))];

        notes.AddIf(
            hire.IsHired && listed.Any(task => task.CanHappen) && served.Length == 0,
            $"Under policy {policy.Name}, {name} is in the fleet but can take none of its tasks.");
        notes.Unused($"{key}.nights", hire.Nights && feasibility.VesselNamed(name).IsTug, "a tow goes on day and night anyway");
        if (!hire.IsChartered)
        {
            const string Cause = "without charter_days";
            notes.Unused($"{key}.campaign_months", hire.CampaignMonths.Count > 0, Cause);
            notes.Unused($"{key}.call_months", hire.CallMonths is not null, Cause);
            notes.Unused($"{key}.extend_days", hire.ExtendDays > 0, Cause);
            notes.Unused($"{key}.call_at_failures", hire.CallAtFailures?.Value is not null, Cause);
            notes.Unused($"{key}.call_at_worn", hire.CallAtWorn?.Value is not null, Cause);
            notes.Unused($"{key}.call_after_days", hire.CallAfterDays?.Value is not null, Cause);
            return;
        }

        notes.Unused(
            $"{key}.call_at_worn",
            hire.CallAtWorn?.Value is not null && !served.Any(policy.ReplacesEarly),
            "it needs replace_above or monitor, and a task of that vessel with a preventive");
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
