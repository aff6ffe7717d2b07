using System.Text.RegularExpressions;
using OffshoreOM.Fitting.Output;
using OffshoreOM.Models.Logistics.Pricing;
using OffshoreOM.Models.Logistics.Sections;
using OffshoreOM.Syntax;

namespace OffshoreOM.Importing.Wombat;

/// <summary>Reads a project's service equipment and its port's tugs.</summary>
internal sealed partial class Equipment(Project project, WombatPeriod period, WombatPort? port)
{
    /// <summary>Projects switch a limit off by a value such as 99.</summary>
    private const double NoLimit = 50;

    private const int DaysPerYear = 365, PlainYear = 2001;

    private readonly ImportReport report = project.Account;
    private readonly List<WombatVesselKind> kinds = [];

    /// <summary>What a vessel's or a port's crew costs in all, by the day and by the hour.</summary>
    public static (double Daily, double Hourly) CrewPay(Project project, WombatMapping employer)
    {
        WombatMapping? crew = employer["crew"] is { } node ? project.Open(node, "a crew") : null;
        double Pay(string rate) => crew is null ? 0 : crew.Number(rate, 0) * crew.Whole($"n_{rate}", 0);
        return (Pay("day_rate"), Pay("hourly_rate"));
    }

    public List<WombatVesselKind> Read(List<WombatTask> tasks)
    {
        foreach ((WombatMapping vessel, string title, int copies) in Listed(project.Config, "service_equipment"))
        {
            if (Of(vessel, title, home: null) is var (traits, month))
            {
                report.Approximated.AddIf(
                    copies > 1 && traits.Hire >= WombatHireMode.Requests, "Copies of a charter are all called by the same failures", title);
                for (int copy = 0; copy < copies; copy++)
                {
                    Add(title, traits, month);
                }
            }
        }

        AddPortVessels(tasks);
        string[] names = FileStems.Of([.. LogisticsCosts.ReservedNames, .. kinds.Select(kind => kind.Title)])[^kinds.Count..];
        return [.. kinds.Zip(names, (kind, name) => kind with { Name = name }).OrderBy(kind => kind.Traits.Hire)];
    }

    private static (string Name, int Copies) Named(Node item, string key)
    {
        static int? Copies(ScalarNode node) =>
            int.TryParse(node.Text, out int count) && count is >= 0 and <= LogisticsLimits.Vessels ? count : null;
        return item switch
        {
            ScalarNode name => (name.Text, 1),
            ListNode { Items: [ScalarNode name, ScalarNode count] } when Copies(count) is { } copies => (name.Text, copies),
            ListNode { Items: [ScalarNode count, ScalarNode name] } when Copies(count) is { } copies => (name.Text, copies),
            _ => throw WombatMapping.Fault(
                item, $"expected a vessel's name, or [name, count] with up to {LogisticsLimits.Vessels}", key),
        };
    }

    private static int DayOfYear(WombatMapping vessel, string end)
    {
        int month = vessel.Whole($"{end}_month", least: 1, most: 12);
        int day = Math.Min(vessel.Whole($"{end}_day", least: 1, most: 31), DateTime.DaysInMonth(PlainYear, month));
        return new DateTime(PlainYear, month, day).DayOfYear;
    }

    private IEnumerable<(WombatMapping Vessel, string Title, int Copies)> Listed(WombatMapping owner, string key) =>
        from item in owner.Items(key)
        let named = Named(item, key)
        let vessel = project.Definition("vessels", named.Name, message => WombatMapping.Fault(item, message, key))
        select (vessel, vessel.Text("name") ?? Path.GetFileNameWithoutExtension(named.Name), named.Copies);

    /// <summary>A study's tug does nothing but tow, so a tug that also repairs at sea becomes two vessels.</summary>
    private void AddPortVessels(List<WombatTask> tasks)
    {
        WombatTask[] unserved = [.. tasks.Where(task => !kinds.Exists(kind => kind.Serves(task)))];
        if (port is null || unserved.Length == 0)
        {
            report.LeftOut.AddIf(
                port is not null, "The port's tugs, crews and fee by the day, since nothing is towed. Its yearly fee is a fixed cost");
            port?.Definition.Pass([.. port.Definition.Keys]);
            return;
        }

        (WombatMapping Vessel, string Title, int Copies)[] all = [.. Listed(port.Definition, "tugboats").Where(tug => tug.Copies > 0)];
        report.Approximated.AddIf(
            all.Sum(tug => tug.Copies) > 1,
            "Of the port's vessels, one for each kind of work is on charter at a time, the first that is listed");
        foreach ((WombatMapping vessel, string title, _) in all)
        {
            if (Of(vessel, title, port) is not var (traits, month))
            {
                continue;
            }

            string[] capabilities = traits.Capabilities.Split(' ');
            if (capabilities.Contains(WombatTask.Tow) && Array.Exists(unserved, task => task.IsTowed)
                && !kinds.Exists(kind => kind.Traits.Towing is not null))
            {
                Add(title, AsTug(vessel, traits), month);
            }

            var atSea = new WombatVesselKind(
                "", title, traits with { Capabilities = string.Join(' ', capabilities.Except([WombatTask.Tow])) }, 1, []);
            if (Array.Exists(unserved, task => atSea.Serves(task) && !kinds.Exists(kind => kind.Serves(task))))
            {
                Add(capabilities.Contains(WombatTask.Tow) ? $"{Numbering().Replace(title, "")} at sea" : title, atSea.Traits, month);
            }
        }
    }

    /// <summary>WOMBAT sends a tug at the first request, and it tows day and night within its limits for repairs.</summary>
    private VesselTraits AsTug(WombatMapping vessel, VesselTraits traits)
    {
        double distanceKm = vessel.Number("port_distance", 0) is > 0 and double own ? own : port!.DistanceKm;
        return traits with
        {
            Capabilities = WombatTask.Tow,
            Hire = traits.Hire == WombatHireMode.Downtime ? WombatHireMode.Requests : traits.Hire,
            Threshold = 1,
            ShiftHours = 24,
            DistanceKm = 0,
            SpeedKmh = null,
            TransferMinutes = 0,
            Towing = new TugTraits(
                vessel.Number("speed", least: 1e-3),
                vessel.Number("tow_speed", 1, least: 1e-3),
                distanceKm > 0 ? distanceKm
                    : throw port!.Definition.Fault("site_distance", "is required, since turbines are towed to this port"),
                vessel.Number("unmoor_hours", 0),
                vessel.Number("reconnection_hours", 0)),
        };
    }

    /// <summary>Kept vessels that are alike add up. Campaigns are one vessel's, unless they overlap.</summary>
    private void Add(string title, VesselTraits traits, int month)
    {
        static int FirstDay(int month) => new DateTime(PlainYear, month, 1).DayOfYear;
        bool IsFree(int other) =>
            Math.Abs(FirstDay(other) - FirstDay(month)) is var gap && Math.Min(gap, DaysPerYear - gap) >= traits.CharterDays;
        int index = kinds.FindIndex(kind =>
            kind.Traits == traits
                && (traits.Hire == WombatHireMode.Kept || (traits.Hire == WombatHireMode.Campaign && kind.Months.All(IsFree))));
        if (index < 0)
        {
            kinds.Add(new WombatVesselKind("", Numbering().Replace(title, ""), traits, 1, [month]));
        }
        else
        {
            kinds[index] = kinds[index] with { Count = kinds[index].Count + 1, Months = [.. kinds[index].Months.Append(month).Order()] };
        }
    }

    /// <summary>Null for a vessel that is never there.</summary>
    /// <param name="home">The port to which it belongs, if any.</param>
    private (VesselTraits Traits, int Month)? Of(WombatMapping vessel, string title, WombatPort? home)
    {
        VesselTraits traits = Facts(vessel, title, home);
        string strategy = vessel.Choice("strategy", "scheduled", "requests", "downtime", "unscheduled");
        bool isOnSite = vessel.Flag("onsite");
        (int firstYear, int lastYear) = (vessel.Whole("start_year", period.FirstYear), vessel.Whole("end_year", period.LastYear));
        vessel.Pass("max_severity", "tow_speed", "unmoor_hours", "reconnection_hours", "charter_days", "strategy_threshold");
        vessel.Pass("start_month", "start_day", "end_month", "end_day");
        if (strategy != "scheduled")
        {
            bool isDowntime = strategy == "downtime";
            return (traits with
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
            report.LeftOut.AddIf(traits.Mobilisation > 0, "The one mobilisation of a vessel that stays all year", title);
            return (traits with { Mobilisation = 0, LeadDays = 0 }, 0);
        }

        DateTime start = new DateTime(PlainYear, 1, 1).AddDays(first - 1);
        report.Approximated.AddIf(start.Day > 1, "A campaign starts on the nearest first of a month, and keeps its length", title);
        return last >= first
            ? (traits with { Hire = WombatHireMode.Campaign, LeadDays = 0, CharterDays = last - first + 1 },
                start.AddMonths(start.Day > 16 ? 1 : 0).Month)
            : throw vessel.Fault("end_month", "the yearly visit ends before it starts");
    }

    private VesselTraits Facts(WombatMapping vessel, string title, WombatPort? home)
    {
        (double dailyPay, double hourlyPay) = CrewPay(project, vessel);
        double? Limit(string quantity)
        {
            (double sailing, double working) =
                (vessel.Number($"max_{quantity}_transport", 1000), vessel.Number($"max_{quantity}_repair", 1000));
            report.LeftOut.AddIf(
                sailing < Math.Min(working, NoLimit),
                "The stricter limits for transport, beyond which WOMBAT's vessels sail on, and at most slow down", title);
            return working < NoLimit ? working : null;
        }

        (int start, int end) = WombatPeriod.Workday(vessel, home?.Workday ?? (period.StartHour, period.EndHour));
        int hours = end - start;
        double distanceKm = vessel.Number("port_distance", 0) is > 0 and double own ? own
            : home?.DistanceKm ?? project.Config.Number("port_distance", 0);
        double speedKmh = vessel.Number("speed", least: 1e-3);
        bool sails = distanceKm > 0 && hours < 24;
        (Remarks List, bool Applies, string Sentence)[] remarks =
        [
            (report.Approximated, start != period.StartHour && hours < 24 && home is null,
                "A shift keeps its length, but starts at the farm's hour"),
            (report.Approximated, hourlyPay > 0, "Hourly pay is for a whole shift on each day of work, as fuel_per_day"),
            (report.Approximated, vessel.Choice("method", "severity", "turbine") == "turbine",
                "Jobs are taken by level, not turbine by turbine"),
            (report.Approximated, vessel.Whole("n_crews", 1) > 1, "A vessel has one team, whatever its n_crews"),
            (report.LeftOut, distanceKm > 0 && !sails, "The voyage out of a vessel that works round the clock, and so stays in the field"),
            (report.LeftOut, vessel.Number("speed_reduction_factor", 0) > 0, "Slower sailing in bad weather"),
        ];
        Array.ForEach(remarks, remark => remark.List.AddIf(remark.Applies, remark.Sentence, title));
        return new VesselTraits(
            string.Join(' ', vessel.Capabilities("capability")), WombatHireMode.Kept, vessel.Number("equipment_rate") + dailyPay, hourlyPay,
            vessel.Number("mobilization_cost", 0), vessel.Whole("mobilization_days", 0, most: LogisticsLimits.Days), CharterDays: 0,
            Threshold: 0, sails ? distanceKm : 0, sails ? speedKmh : null,
            (int)Math.Round(60 * vessel.Number("crew_transfer_time", 0, most: 12)), hours, Limit("waveheight"), Limit("windspeed"))
        {
            ClosedMonths =
                ClosedSeason.Months(home is null ? [vessel, project.Config] : [vessel, home.Definition, project.Config], report, title),
        };
    }

    [GeneratedRegex(@"(?<=\p{L})[\s#_-]*\d+$")]
    private static partial Regex Numbering();
}
