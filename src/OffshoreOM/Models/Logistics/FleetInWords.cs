using OffshoreOM.Models.Logistics.Sections;

namespace OffshoreOM.Models.Logistics;

/// <summary>A policy as one would tell it to a manager.</summary>
internal static class FleetInWords
{
    public static string Of(LogisticsStudy study, LogisticsPolicy policy)
    {
        string season = MonthNames.Span(policy.SeasonMonths);
        bool replaces = policy.ReplaceAbove?.Value is not null && study.Tasks.Any(task => task.Preventive is not null);
        (string Name, HireSection Hire)[] fleet = [.. study.Vessels.Keys.Select(name => (name, policy.HireOf(name)))];
        string?[] clauses =
        [
            policy.MostTechnicians > 0 ? $"employ {Kept(policy.Technicians, policy.SeasonTechnicians, Technicians, season)}" : null,
            .. fleet.Where(vessel => vessel.Hire.IsKept).Select(vessel =>
                $"keep {Kept(vessel.Hire.Count, vessel.Hire.SeasonCount, count => $"{count} {vessel.Name}", season)}"),
            .. fleet.Where(vessel => vessel.Hire.IsChartered).Select(vessel => Chartered(study, vessel.Name, vessel.Hire, replaces)),
            study.Tasks.Any(task => task.IsService) ? $"start services in {MonthNames.Long(policy.ServiceMonth)}" : null,
            replaces
                ? $"replace parts that seem to have used {Numbers.Short(100 * policy.ReplaceAbove!.Value!.Value, 3)} % of their life"
                : null,
            policy.FinishStartedFirst ? "finish begun jobs first" : null,
            policy.TeamsMoveOn ? null : "give each team one job a day",
        ];
        return clauses.Any(clause => clause is not null) ? string.Join("; ", clauses.OfType<string>()) : "send nobody out";
    }

    private static string Technicians(int count) => count == 1 ? "1 technician" : $"{count} technicians";

    private static string Kept(int allYear, int inSeason, Func<int, string> counted, string season) =>
        inSeason == 0
            ? counted(allYear)
            : allYear == 0 ? $"{counted(inSeason)} {season}" : $"{counted(allYear)}, and {inSeason} more {season}";

    private static string Chartered(LogisticsStudy study, string name, HireSection hire, bool replaces)
    {
        TaskSection[] tasks = [.. study.Tasks.Where(task => task.VesselNames.Contains(name))];
        bool repairs = tasks.Any(task => !task.IsService);
        string?[] triggers =
        [
            repairs ? Trigger(hire.FailuresThatCall, "failure", "failures wait") : null,
            hire.FailuresThatCall is not null && tasks.Any(task => task.IsService) ? "when a service is due" : null,
            replaces && tasks.Any(task => task.Preventive is not null)
                ? Trigger(hire.CallAtWorn?.Value, "worn part", "parts are worn")
                : null,
            repairs && hire.CallAfterDays?.Value is { } days ? $"once a failure has waited {Days(days)}" : null,
            hire.CampaignMonths.Count > 0
                ? $"every {string.Join(" and ", hire.CampaignMonths.Distinct().Order().Select(MonthNames.Long))}"
                : null,
        ];
        return triggers.Any(trigger => trigger is not null)
            ? $"charter {name} for {Days(hire.CharterDays)} {string.Join(" or ", triggers.OfType<string>())}"
            : $"never call {name}";
    }

    private static string? Trigger(int? count, string one, string many) =>
        count switch { null => null, 1 => $"at the first {one}", _ => $"once {count} {many}" };

    private static string Days(int count) => count == 1 ? "1 day" : $"{count} days";
}
