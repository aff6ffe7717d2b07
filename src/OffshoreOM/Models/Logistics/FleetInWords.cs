using OffshoreOM.Models.Logistics.Sections;

namespace OffshoreOM.Models.Logistics;

/// <summary>A policy as one would tell it to a manager.</summary>
internal static class FleetInWords
{
    public static string Of(LogisticsStudy study, LogisticsPolicy policy)
    {
        string season = MonthNames.Span(policy.SeasonMonths);
        bool byWear =
            policy.ReplaceAbove?.Value is not null && study.Tasks.Any(task => task.Preventive is not null && !policy.Monitors(task));
        string[] Tasks(Func<TaskSection, bool> isChosen) => [.. study.Tasks.Where(isChosen).Select(task => task.Name)];
        string[] atNight = [.. study.Vessels.Keys.Where(name => policy.HireOf(name) is { Nights: true, IsHired: true })];
        string[] stocks = [.. policy.Stock.Where(stock => stock.Value > 0).Select(stock => $"{stock.Value} for {stock.Key}")];
        (string Name, HireSection Hire)[] fleet = [.. study.Vessels.Keys.Select(name => (name, policy.HireOf(name)))];
        string?[] clauses =
        [
            policy.MostTechnicians > 0 ? $"employ {Kept(policy.Technicians, policy.SeasonTechnicians, Technicians, season)}" : null,
            policy.NightTechnicians > 0 ? $"employ {Technicians(policy.NightTechnicians)} at night" : null,
            policy.PeoplePerPosition != 1 ? $"pay {Numbers.Short(policy.PeoplePerPosition, 3)} people for each position" : null,
            .. fleet.Where(vessel => vessel.Hire.IsKept).Select(vessel =>
                $"keep {Kept(vessel.Hire.Count, vessel.Hire.SeasonCount, count => $"{count} {vessel.Name}", season)}"),
            .. fleet.Where(vessel => vessel.Hire.IsChartered).Select(vessel => Chartered(study, policy, vessel.Name)),
            Listing("work nights with", atNight),
            Listing("tow to port for", Tasks(policy.Tows)),
            Listing("keep spares in stock:", stocks),
            study.Tasks.Any(task => task is { IsService: true, Month: null })
                ? $"start services in {MonthNames.Long(policy.ServiceMonth)}"
                : null,
            Listing("monitor", Tasks(policy.Monitors)),
            byWear
                ? $"replace parts that seem to have used {Numbers.Short(100 * policy.ReplaceAbove!.Value!.Value, 3)} % of their life"
                : null,
            policy.ReplaceUntilYear is { } year && study.Tasks.Any(policy.ReplacesEarly) ? $"heed no warning after year {year}" : null,
            policy.DispatchEveryHours is { } hours && hours < study.Shift.Hours
                ? $"give out jobs every {(hours == 1 ? "hour" : $"{hours} hours")}"
                : null,
            policy.VesselOrder == VesselOrder.LongestWindow ? "send the vessel with the longest window first" : null,
            policy.FinishStartedFirst ? "finish begun jobs first" : null,
            policy.TeamsMoveOn ? null : "give each team one job a day",
        ];
        return clauses.Any(clause => clause is not null) ? string.Join("; ", clauses.OfType<string>()) : "send nobody out";
    }

    private static string? Listing(string opening, string[] names) => names.Length > 0 ? $"{opening} {Prose.List(names)}" : null;

    private static string Technicians(int count) => count == 1 ? "1 technician" : $"{count} technicians";

    private static string Kept(int allYear, int inSeason, Func<int, string> counted, string season) =>
        inSeason == 0
            ? counted(allYear)
            : allYear == 0 ? $"{counted(inSeason)} {season}" : $"{counted(allYear)}, and {inSeason} more {season}";

    private static string Chartered(LogisticsStudy study, LogisticsPolicy policy, string name)
    {
        HireSection hire = policy.HireOf(name);
        TaskSection[] tasks = [.. study.Tasks.Where(task => policy.VesselsFor(task).Contains(name))];
        bool repairs = tasks.Any(task => !task.IsService);
        string?[] triggers =
        [
            repairs ? Trigger(hire.FailuresThatCall, "failure", "failures wait") : null,
            hire.FailuresThatCall is not null && tasks.Any(task => task.IsService) ? "when a service is due" : null,
            tasks.Any(policy.ReplacesEarly)
                ? Trigger(hire.CallAtWorn?.Value, "worn part", "parts are worn")
                : null,
            repairs && hire.CallAfterDays?.Value is { } days ? $"once a failure has waited {Days(days)}" : null,
            hire.CampaignMonths.Count > 0
                ? $"every {string.Join(" and ", hire.CampaignMonths.Distinct().Order().Select(MonthNames.Long))}"
                : null,
        ];
        return triggers.Any(trigger => trigger is not null)
            ? $"charter {name} for {Days(hire.CharterDays)} {string.Join(" or ", triggers.OfType<string>())}"
                + (hire.CallMonths is { } months && months.Distinct().Count() < 12 ? $", to arrive only {MonthNames.Span(months)}" : "")
                + (hire.ExtendDays > 0 ? $", and keep it up to {Days(hire.ExtendDays)} longer while there is work" : "")
            : $"never call {name}";
    }

    private static string? Trigger(int? count, string one, string many) =>
        count switch { null => null, 1 => $"at the first {one}", _ => $"once {count} {many}" };

    private static string Days(int count) => count == 1 ? "1 day" : $"{count} days";
}
