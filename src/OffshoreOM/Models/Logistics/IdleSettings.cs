using OffshoreOM.Models.Logistics.Sections;

namespace OffshoreOM.Models.Logistics;

/// <summary>Finds the settings of a logistics policy that can have no effect.</summary>
internal static class IdleSettings
{
    public static IEnumerable<string> Of(LogisticsStudy study, LogisticsPolicy policy, Feasibility feasibility) =>
        OfStaffAndTasks(study, policy).Concat(policy.Fleet.Keys.SelectMany(name => OfHire(study, policy, name, feasibility)));

    private static IEnumerable<string> OfStaffAndTasks(LogisticsStudy study, LogisticsPolicy policy)
    {
        if (policy.ReplaceAbove?.Value is not null && !study.Tasks.Any(task => task.Preventive?.Detectable > 0))
        {
            yield return Idle(policy, "replace_above", "no task has a preventive replacement of a part that warns");
        }

        if (policy.ServiceMonth != 1 && !study.Tasks.Any(task => task.IsService))
        {
            yield return Idle(policy, "service_month", "no task is a service");
        }

        if (policy.SeasonTechnicians == 0 && policy.Fleet.Values.All(hire => hire.SeasonCount == 0)
            && !policy.SeasonMonths.SequenceEqual(LogisticsPolicy.UsualSeason))
        {
            yield return Idle(policy, "season_months", "it has no season_technicians, and no vessel has a season_count");
        }

        if (policy.MostTechnicians > 0 && study.Vessels.Values.All(vessel => vessel.Seats is null))
        {
            yield return $"The technicians of policy {policy.Name} never work: no vessel has seats, so each brings its own crew.";
        }
    }

    private static IEnumerable<string> OfHire(LogisticsStudy study, LogisticsPolicy policy, string name, Feasibility feasibility)
    {
        HireSection hire = policy.HireOf(name);
        TaskSection[] listed = [.. study.Tasks.Where(task => task.VesselNames.Contains(name))];
        TaskSection[] served = [.. listed.Where(task => feasibility.Options(task, policy).Any(vessel => vessel.Name == name))];
        if ((hire.IsKept || hire.IsChartered) && listed.Any(task => task.PerYear != 0) && served.Length == 0)
        {
            yield return $"Under policy {policy.Name}, {name} is in the fleet but can take none of its tasks.";
        }

        if (!hire.IsChartered)
        {
            if (hire.CampaignMonths.Count > 0
                || (hire.CallAtFailures?.Value ?? hire.CallAtWorn?.Value ?? hire.CallAfterDays?.Value) is not null)
            {
                yield return $"Under policy {policy.Name}, the calls and campaigns of {name} have no effect without charter_days.";
            }

            yield break;
        }

        if (hire.CallAtWorn?.Value is not null && (policy.ReplaceAbove?.Value is null || served.All(task => task.Preventive is null)))
        {
            yield return Idle(policy, $"fleet.{name}.call_at_worn", "it needs replace_above, and a task of that vessel with a preventive");
        }

        if (hire is { CallAfterDays.Value: not null, FailuresThatCall: 1 })
        {
            yield return Idle(
                policy, $"fleet.{name}.call_after_days", "the first failure calls at once, unless call_at_failures is raised");
        }

        if (hire is { FailuresThatCall: > 1 } or { CallAfterDays.Value: not null }
            && served.Length > 0 && served.All(task => task.IsService))
        {
            yield return $"Under policy {policy.Name}, failures never call {name}: it does only services, and each of those calls it.";
        }
    }

    private static string Idle(LogisticsPolicy policy, string key, string cause) => $"policies.{policy.Name}.{key} has no effect: {cause}.";
}
