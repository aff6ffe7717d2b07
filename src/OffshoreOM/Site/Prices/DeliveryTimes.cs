using System.Text.RegularExpressions;
using OffshoreOM.Site.Dates;
using OffshoreOM.Tables;

namespace OffshoreOM.Site.Prices;

/// <summary>One price as its file gives it.</summary>
/// <param name="Period">Its number within the day of <paramref name="Stamp"/>, where the file counts periods.</param>
/// <param name="Price">NaN where the file has none.</param>
internal sealed record PriceEntry(TableRow Row, Stamp Stamp, int? Period, double Price);

/// <summary>Finds a file's time zone, and carries the times of its prices to UTC, as minutes since the year 1.</summary>
internal sealed partial class DeliveryTimes
{
    private const int Day = Stamp.MinutesPerDay;

    /// <summary>The clocks to try on a file that states none. They differ in the hour at which summer time begins and ends.</summary>
    private static readonly string[] UsualZones = ["UTC", "CET", "Europe/London", "EET"];

    private readonly RecordTable table;
    private readonly DeliveryColumns columns;
    private readonly IReadOnlyList<PriceEntry> entries;
    private readonly int[] written;

    public DeliveryTimes(
        RecordTable table, DeliveryColumns columns, IReadOnlyList<PriceEntry> entries, PriceOptions options, List<string> warnings)
    {
        (this.table, this.columns, this.entries) = (table, columns, entries);
        written = InDateOrder(options.DateFormat, warnings);
        if (columns.MarksEnds)
        {
            int step = UsualStep(written);
            written = Array.ConvertAll(written, minutes => minutes - step);
        }

        Zone = FindZone(options.TimeZone, warnings);
        Utc = In(Zone);
    }

    public LocalClock Zone { get; }

    /// <summary>When each entry's period starts; null for a time that the clock skips in spring.</summary>
    public int?[] Utc { get; }

    /// <summary>
    /// Whether the file has the layout of Great Britain's market, whose clock is London's and whose prices are in pounds.
    /// </summary>
    public bool IsBritish => table.Columns.Any(column => SettlementPeriod().IsMatch(column.Name));

    /// <summary>The commonest time from one value to the next; an hour for a single value.</summary>
    public static int UsualStep(IEnumerable<int> minutes) => minutes.Distinct().Order().ToArray() is { Length: > 1 } times
        ? times.Zip(times.Skip(1), (earlier, later) => later - earlier).CountBy(step => step).MaxBy(step => (step.Value, -step.Key)).Key
        : 60;

    /// <summary>Prices run without a break, so the right order of day and month is the one that keeps them closest together.</summary>
    private int[] InDateOrder(string? format, List<string> warnings)
    {
        DateOrder[] orders = format is null ? Enum.GetValues<DateOrder>()
            : [TimeAxis.OrderOf(format) ?? throw table.Fault(
                $"{CellText.Quote(format)} is no date format. Set {PriceOptions.DateFormatSetting} to day-first, "
                    + "month-first or year-first.")];
        foreach (PriceEntry entry in entries.DistinctBy(entry => entry.Stamp with { Seconds = 0 }))
        {
            orders = Array.FindAll(orders, order => entry.Stamp.ToMinutes(order) is not null);
            if (orders.Length == 0)
            {
                throw entry.Row.Fault($"{CellText.Quote(columns.Text(entry.Row))} is not a date in the order of the other rows, "
                    + $"or of {PriceOptions.DateFormatSetting}.");
            }
        }

        orders = entries.All(entry => entry.Stamp.Order is not null) ? orders[..1] : orders;
        int[][] readings = [.. orders.Select(order => entries.Select(entry => entry.Stamp.ToMinutes(order)!.Value).ToArray())
            .OrderBy(times => times.Max() - times.Min())];
        if (readings is [var best, var rival, ..] && best[0] != rival[0] && best.Max() - best.Min() == rival.Max() - rival.Min()
            && !columns.Text(entries[0].Row).Contains('.'))
        {
            warnings.Add($"Dates were read day-first. Set {PriceOptions.DateFormatSetting} if that is wrong.");
        }

        return readings[0];
    }

    private LocalClock FindZone(string? given, List<string> warnings)
    {
        LocalClock? asked = given is null ? null : LocalClock.Parse(given)
            ?? throw table.Table.Fault($"{CellText.Quote(given)} is no time zone. Set {PriceOptions.ZoneSetting} to {LocalClock.Allowed}.");
        LocalClock? stated = entries.All(entry => entry.Stamp.OffsetMinutes is not null)
            ? LocalClock.Fixed(entries.Min(entry => entry.Stamp.OffsetMinutes!.Value))
            : StatedZone();
        if (asked is not null && asked.Name != stated?.Name && (stated == LocalClock.Utc || entries[0].Stamp.OffsetMinutes is not null))
        {
            warnings.Add($"The file gives its times in UTC or with their offsets, so {PriceOptions.ZoneSetting} has no effect.");
            return stated ?? asked;
        }

        if ((asked ?? stated) is { } known)
        {
            return known;
        }

        (LocalClock zone, string reason) = LikeliestZone();
        warnings.Add($"The file states no time zone. Its times are taken to be in {zone}, {reason}. "
            + $"Set {PriceOptions.ZoneSetting} to confirm or correct that.");
        return zone;
    }

    private (LocalClock Zone, string Reason) LikeliestZone()
    {
        if (IsBritish)
        {
            return (LocalClock.Parse("Europe/London")!, "as settlement periods are");
        }

        // Nord Pool's older files are known by their ranges under "Hours".
        string header = string.Join(' ', table.Columns.Select(column => column.Name).Concat(table.Table.Preamble));
        if (CentralEuropeanLayout().IsMatch(header) || (columns.Clock?.Name == "Hours" && !columns.IsNumbered))
        {
            return (LocalClock.Parse("CET")!, "as this provider's are");
        }

        LocalClock fitting = UsualZones.Select(name => LocalClock.Parse(name)!).MinBy(Breaks)!;
        return (fitting, fitting == LocalClock.Utc ? "since they show no sign of summer time" : "which fits the changes of its clock");
    }

    /// <summary>The zone in the header of the times, beside the times, in a column of its own, or in a title.</summary>
    private LocalClock? StatedZone()
    {
        IEnumerable<string> places = columns.Used.Select(column => column.Label)
            .Concat(entries.Take(1).Select(entry => DeliveryColumns.ZoneLabel(columns.Text(entry.Row)) ?? ""))
            .Concat(columns.Others.Where(column => ZoneColumn().IsMatch(column.Name)).Select(column => entries[0].Row[column]))
            .Concat(table.Table.Preamble);
        return places.SelectMany(text => ZoneName().Matches(text))
            .Select(name => LocalClock.Parse(name.Value == "DK" ? "Europe/Copenhagen" : name.Value))
            .FirstOrDefault(zone => zone is not null);
    }

    /// <summary>How many steps would be uneven if the file were on this clock.</summary>
    private int Breaks(LocalClock zone)
    {
        int[] times = [.. In(zone).OfType<int>().Order()];
        int step = UsualStep(times);
        return step >= Day ? 0 : times.Zip(times.Skip(1)).Count(pair => pair.Second - pair.First != step);
    }

    private int?[] In(LocalClock zone)
    {
        if (entries[0].Period is null)
        {
            // A time with an offset is in UTC already.
            return [.. zone.ToUtc(written).Select((utc, index) => entries[index].Stamp.OffsetMinutes is null ? utc : written[index])];
        }

        (int first, int last) = (Math.Min(1, entries.Min(entry => entry.Period!.Value)), entries.Max(entry => entry.Period!.Value));
        int perDay = last > 100 ? 288 : last > 50 ? 96 : last > 25 || (IsBritish && last < 23) ? 48 : 24;
        int SinceMidnight(int index) => (entries[index].Period!.Value - first) * (Day / perDay);
        int?[] utc = zone.ToUtc([.. written.Select((midnight, index) => midnight + SinceMidnight(index))]);

        // Most markets count a short or a long day's periods straight through. Some keep the clock's numbers, and skip or repeat one.
        foreach (IGrouping<int, int> day in Enumerable.Range(0, written.Length).GroupBy(index => written[index]))
        {
            int[] periods = [.. day.Select(index => entries[index].Period!.Value - first + 1)];
            if (periods.Max() != perDay && periods.Distinct().Count() == periods.Length && zone.ToUtc(day.Key) is var (midnight, _))
            {
                day.ToList().ForEach(index => utc[index] = midnight + SinceMidnight(index));
            }
        }

        return utc;
    }

    [GeneratedRegex(
        @"(?i:utc|gmt)( ?[-+] ?[0-9]{1,2}(:?[0-9]{2})?)?(?!/BST)|(?<!\p{L})(?i:[CEW]ET|CEST|MEZ|BST)(?!\p{L})|(?<=\p{Ll})(CET|DK)\b"
        + @"|\p{Lu}\p{Ll}+/\p{Lu}[\w]+")]
    private static partial Regex ZoneName();

    [GeneratedRegex("time ?_?zone|zeitzone|^tz$", RegexOptions.IgnoreCase)]
    private static partial Regex ZoneColumn();

    [GeneratedRegex("settlement[ _]?period", RegexOptions.IgnoreCase)]
    private static partial Regex SettlementPeriod();

    /// <summary>Words by which the downloads of SMARD, Nord Pool, EPEX and OMIE are known.</summary>
    [GeneratedRegex(
        @"auflösung|(original|calculated) resolution|^datum\b|Luxemb|elspot|nord ?pool|epex|marginalpdbc", RegexOptions.IgnoreCase)]
    private static partial Regex CentralEuropeanLayout();
}
