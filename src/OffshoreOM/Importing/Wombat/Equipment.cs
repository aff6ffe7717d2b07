using System.Text.RegularExpressions;
using OffshoreOM.Fitting.Output;
using OffshoreOM.Models.Logistics.Pricing;
using OffshoreOM.Models.Logistics.Sections;
using OffshoreOM.Syntax;

namespace OffshoreOM.Importing.Wombat;

internal enum WombatHireMode
{
    Kept,
    Campaign,
    Requests,
    Downtime,
}

/// <summary>All that vessels must share to be one kind in a study. A limit or a speed that does not apply is null.</summary>
/// <param name="Capabilities">Codes, joined by blanks.</param>
internal sealed record VesselTraits(
    string Capabilities, WombatHireMode Hire, double DayRate, double HourlyPay, double Mobilisation, int LeadDays, int CharterDays,
        double Threshold,
    double DistanceKm, double? SpeedKmh, int TransferMinutes, int ShiftHours, double? MaxWaveM, double? MaxWindMps);

/// <param name="Months">Of its campaigns.</param>
internal sealed record WombatVesselKind(string Name, string Title, VesselTraits Craft, int Count, IReadOnlyList<int> Months)
{
    public bool Serves(WombatTask task) => task.Needs.Split(' ').Intersect(Craft.Capabilities.Split(' ')).Any();
}

/// <summary>Reads a project's service equipment.</summary>
internal sealed partial class Equipment(Project project, WombatPeriod period)
{
    /// <summary>Projects switch a limit off by a value such as 99.</summary>
    private const double NoLimit = 50;

    private const int DaysPerYear = 365, PlainYear = 2001;

    private readonly ImportReport report = project.Account;
    private readonly List<WombatVesselKind> kinds = [];

    public List<WombatVesselKind> Read()
    {
        foreach (Node item in project.Config.Items("service_equipment"))
        {
            (string name, int copies) = Named(item);
            WombatMapping vessel = project.Definition("vessels", name, message => WombatMapping.Fault(item, message, "service_equipment"));
            string title = vessel.Text("name") ?? Path.GetFileNameWithoutExtension(name);
            if (Of(vessel, title) is var (craft, month))
            {
                report.Approximated.AddIf(
                    copies > 1 && craft.Hire >= WombatHireMode.Requests, "Copies of a charter are all called by the same failures", title);
                for (int copy = 0; copy < copies; copy++)
                {
                    Add(title, craft, month);
                }
            }
        }

        string[] names = FileStems.Of([.. LogisticsCosts.ReservedNames, .. kinds.Select(kind => kind.Title)])[^kinds.Count..];
        return [.. kinds.Zip(names, (kind, name) => kind with { Name = name }).OrderBy(kind => kind.Craft.Hire)];
    }

    private static (string Name, int Copies) Named(Node item)
    {
        static int? Copies(ScalarNode node) =>
            int.TryParse(node.Text, out int count) && count is >= 0 and <= LogisticsLimits.Vessels ? count : null;
        return item switch
        {
            ScalarNode name => (name.Text, 1),
            ListNode { Items: [ScalarNode name, ScalarNode count] } when Copies(count) is { } copies => (name.Text, copies),
            ListNode { Items: [ScalarNode count, ScalarNode name] } when Copies(count) is { } copies => (name.Text, copies),
            _ => throw WombatMapping.Fault(
                item, $"expected a vessel's name, or [name, count] with up to {LogisticsLimits.Vessels}", "service_equipment"),
        };
    }

    private static int DayOfYear(WombatMapping vessel, string end)
    {
        int month = vessel.Whole($"{end}_month", least: 1, most: 12);
        int day = Math.Min(vessel.Whole($"{end}_day", least: 1, most: 31), DateTime.DaysInMonth(PlainYear, month));
        return new DateTime(PlainYear, month, day).DayOfYear;
    }

    /// <summary>Kept vessels that are alike add up. Campaigns are one vessel's, unless they overlap.</summary>
    private void Add(string title, VesselTraits craft, int month)
    {
        static int FirstDay(int month) => new DateTime(PlainYear, month, 1).DayOfYear;
        bool IsFree(int other) =>
            Math.Abs(FirstDay(other) - FirstDay(month)) is var gap && Math.Min(gap, DaysPerYear - gap) >= craft.CharterDays;
        int index = kinds.FindIndex(kind =>
            kind.Craft == craft
                && (craft.Hire == WombatHireMode.Kept || (craft.Hire == WombatHireMode.Campaign && kind.Months.All(IsFree))));
        if (index < 0)
        {
            kinds.Add(new WombatVesselKind("", Numbering().Replace(title, ""), craft, 1, [month]));
        }
        else
        {
            kinds[index] = kinds[index] with { Count = kinds[index].Count + 1, Months = [.. kinds[index].Months.Append(month).Order()] };
        }
    }

    /// <summary>Null for a vessel that is never there.</summary>
    private (VesselTraits Craft, int Month)? Of(WombatMapping vessel, string title)
    {
        VesselTraits craft = Facts(vessel, title);
        string strategy = vessel.Choice("strategy", "scheduled", "requests", "downtime", "unscheduled");
        bool isOnSite = vessel.Flag("onsite");
        (int firstYear, int lastYear) = (vessel.Whole("start_year", period.FirstYear), vessel.Whole("end_year", period.LastYear));
        vessel.Pass("max_severity", "tow_speed", "unmoor_hours", "reconnection_hours", "charter_days", "strategy_threshold");
        vessel.Pass("start_month", "start_day", "end_month", "end_day");
        if (strategy != "scheduled")
        {
            bool isDowntime = strategy == "downtime";
            return (craft with
            {
                Hire = isDowntime ? WombatHireMode.Downtime : WombatHireMode.Requests,
                CharterDays = vessel.Whole("charter_days", least: 1, most: LogisticsLimits.Days),
                Threshold = vessel.Number("strategy_threshold", most: isDowntime ? 1 : 1e6),
            }, 0);
        }

        if (lastYear < period.FirstYear || firstYear > period.LastYear)
        {
            report.LeftOut.Add("Vessels whose schedule lies outside the project's years", title);
            return null;
        }

        (int first, int last) = (DayOfYear(vessel, "start"), DayOfYear(vessel, "end"));
        bool isAllYear = first == 1 && last == DaysPerYear;
        report.Approximated.AddIf(
            firstYear > period.FirstYear || lastYear < period.LastYear
                || (isOnSite && ((firstYear == period.FirstYear && first > 1) || (lastYear == period.LastYear && last < DaysPerYear))),
            "A schedule that covers only part of the project's life covers all of it here",
            title);
        if (isOnSite || isAllYear)
        {
            report.LeftOut.AddIf(craft.Mobilisation > 0, "The one mobilisation of a vessel that stays all year", title);
            return (craft with { Mobilisation = 0, LeadDays = 0 }, 0);
        }

        DateTime start = new DateTime(PlainYear, 1, 1).AddDays(first - 1);
        report.Approximated.AddIf(start.Day > 1, "A campaign starts on the nearest first of a month, and keeps its length", title);
        return last >= first
            ? (craft with { Hire = WombatHireMode.Campaign, LeadDays = 0, CharterDays = last - first + 1 },
                start.AddMonths(start.Day > 16 ? 1 : 0).Month)
            : throw vessel.Fault("end_month", "the yearly visit ends before it starts");
    }

    private VesselTraits Facts(WombatMapping vessel, string title)
    {
        WombatMapping? crew = vessel["crew"] is { } node ? project.Open(node, "a crew") : null;
        double Pay(string rate) => crew is null ? 0 : crew.Number(rate, 0) * crew.Whole($"n_{rate}", 0);
        double? Limit(string quantity)
        {
            (double sailing, double working) =
                (vessel.Number($"max_{quantity}_transport", 1000), vessel.Number($"max_{quantity}_repair", 1000));
            report.LeftOut.AddIf(
                sailing < Math.Min(working, NoLimit),
                "The stricter limits for transport, beyond which WOMBAT's vessels sail on, and at most slow down", title);
            return working < NoLimit ? working : null;
        }

        int Hour(string key, int usual) => vessel.Whole(key, -1, least: -1, most: 24) is >= 0 and int own ? own : usual;
        (int start, int end) = (Hour("workday_start", period.StartHour), Hour("workday_end", period.EndHour));
        int hours = end > start ? end - start : throw vessel.Fault("workday_end", "the working day must end after it starts");
        double distanceKm = vessel.Number("port_distance", 0) is > 0 and double own ? own : project.Config.Number("port_distance", 0);
        double speedKmh = vessel.Number("speed", least: 1e-3);
        bool sails = distanceKm > 0 && hours < 24;
        (Remarks List, bool Applies, string Sentence)[] remarks =
        [
            (report.Approximated, start != period.StartHour && hours < 24, "A shift keeps its length, but starts at the farm's hour"),
            (report.Approximated, Pay("hourly_rate") > 0, "Hourly pay is for a whole shift on each day of work, as fuel_per_day"),
            (report.Approximated, vessel.Choice("method", "severity", "turbine") == "turbine",
                "Jobs are taken by level, not turbine by turbine"),
            (report.Approximated, vessel.Whole("n_crews", 1) > 1, "A vessel has one team, whatever its n_crews"),
            (report.LeftOut, distanceKm > 0 && !sails, "The voyage out of a vessel that works round the clock, and so stays in the field"),
            (report.LeftOut, vessel.Number("speed_reduction_factor", 0) > 0, "Slower sailing in bad weather"),
        ];
        Array.ForEach(remarks, remark => remark.List.AddIf(remark.Applies, remark.Sentence, title));
        WombatPeriod.NoteSeasons(vessel, report, title);
        return new VesselTraits(
            string.Join(' ', vessel.Capabilities("capability")), WombatHireMode.Kept, vessel.Number("equipment_rate") + Pay("day_rate"),
            Pay("hourly_rate"),
            vessel.Number("mobilization_cost", 0), vessel.Whole("mobilization_days", 0, most: LogisticsLimits.Days), CharterDays: 0,
            Threshold: 0,
            sails ? distanceKm : 0, sails ? speedKmh : null, (int)Math.Round(60 * vessel.Number("crew_transfer_time", 0, most: 12)), hours,
            Limit("waveheight"), Limit("windspeed"));
    }

    [GeneratedRegex(@"(?<=\p{L})[\s#_-]*\d+$")]
    private static partial Regex Numbering();
}
