using System.Globalization;
using System.Text.RegularExpressions;
using NodaTime;
using NodaTime.TimeZones;

namespace OffshoreOM.Site.Dates;

/// <summary>A time zone with its summer time. Times are minutes since the year 1, as <see cref="Stamp"/> gives them.</summary>
/// <remarks>
/// The rules come with Noda Time. The operating system's differ from machine to machine, and Windows knows no IANA names without ICU.
/// </remarks>
internal sealed partial class LocalClock
{
    public const string Allowed = "a zone such as Europe/Berlin, Europe/London or CET, or a fixed offset such as UTC or UTC+01:00";

    private static readonly Instant YearOne = Instant.FromUtc(1, 1, 1, 0, 0);

    /// <summary>Files call a zone by its winter name, its summer name or both, and mean the clock on the wall by all of them.</summary>
    private static readonly Dictionary<string, string> Abbreviations = new(StringComparer.OrdinalIgnoreCase)
    {
        ["CEST"] = "CET",
        ["CET/CEST"] = "CET",
        ["MEZ"] = "CET",
        ["MEZ/MESZ"] = "CET",
        ["EET/EEST"] = "EET",
        ["WET/WEST"] = "WET",
        ["BST"] = "Europe/London",
        ["GMT/BST"] = "Europe/London",
    };

    private readonly DateTimeZone zone;

    private LocalClock(string name, DateTimeZone zone) => (Name, this.zone) = (name, zone);

    public static LocalClock Utc { get; } = new("UTC", DateTimeZone.Utc);

    public string Name { get; }

    public static LocalClock Fixed(int offsetMinutes) =>
        offsetMinutes == 0 ? Utc : new(Stamp.Zone(offsetMinutes), DateTimeZone.ForOffset(Offset.FromSeconds(60 * offsetMinutes)));

    /// <summary>Reads an IANA or Windows name in any letter case, or an offset; null if it is none of these.</summary>
    public static LocalClock? Parse(string text)
    {
        text = text.Trim();
        if (FixedOffset().Match(text) is { Success: true, Length: > 0, Groups: var parts })
        {
            int Part(string part) => parts[part].Success ? int.Parse(parts[part].ValueSpan, CultureInfo.InvariantCulture) : 0;
            return Part("hours") > 14 ? null : Fixed((parts["sign"].Value == "-" ? -1 : 1) * ((60 * Part("hours")) + Part("minutes")));
        }

        TzdbDateTimeZoneSource source = TzdbDateTimeZoneSource.Default;
        string wanted =
            Abbreviations.GetValueOrDefault(text) ?? (source.WindowsToTzdbIds.TryGetValue(text, out string? iana) ? iana : text);
        return source.GetIds().FirstOrDefault(id => id.Equals(wanted, StringComparison.OrdinalIgnoreCase)) is { } name
            ? new LocalClock(name, DateTimeZoneProviders.Tzdb[name])
            : null;
    }

    /// <summary>How far the clock is ahead of UTC at a moment.</summary>
    public int OffsetMinutesAt(int utcMinutes) => zone.GetUtcOffset(YearOne + Duration.FromMinutes(utcMinutes)).Seconds / 60;

    /// <summary>How far the clock is ahead of UTC in the winter of that moment's year.</summary>
    public int StandardOffsetMinutesAt(int utcMinutes) =>
        Math.Min(OffsetMinutesAt(utcMinutes), zone.GetZoneInterval(YearOne + Duration.FromMinutes(utcMinutes)).StandardOffset.Seconds / 60);

    /// <summary>
    /// The moments in UTC at which the clock shows a time. They differ in the hour that autumn repeats.
    /// It is null for the hour that spring skips.
    /// </summary>
    public (int First, int Last)? ToUtc(int localMinutes) =>
        zone.MapLocal(LocalDateTime.FromDateTime(Stamp.ToDateTime(localMinutes))) is { Count: > 0 } mapping
            ? (localMinutes - (mapping.EarlyInterval.WallOffset.Seconds / 60),
                localMinutes - (mapping.LateInterval.WallOffset.Seconds / 60))
            : null;

    /// <summary>
    /// The UTC of each time of one series, which may run oldest or newest first. A time that autumn repeats is told from its twin by
    /// the order of the rows. A time that spring skips gives null.
    /// </summary>
    public int?[] ToUtc(IReadOnlyList<int> localMinutes)
    {
        bool isNewestFirst = localMinutes.Zip(localMinutes.Skip(1), (earlier, later) => Math.Sign(later - earlier)).Sum() < 0;
        var utc = new int?[localMinutes.Count];
        HashSet<int> seen = [];
        for (int step = 0; step < utc.Length; step++)
        {
            int row = isNewestFirst ? utc.Length - 1 - step : step;
            utc[row] = ToUtc(localMinutes[row]) is not var (first, last) ? null : first == last || seen.Add(first) ? first : last;
        }

        return utc;
    }

    public override string ToString() => Name;

    [GeneratedRegex(@"^(UTC|GMT|Z)? ?((?<sign>[-+])(?<hours>[0-9]{1,2})(:?(?<minutes>[0-5][0-9]))?)?$", RegexOptions.IgnoreCase)]
    private static partial Regex FixedOffset();
}
