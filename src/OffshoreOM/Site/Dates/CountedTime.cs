using System.Globalization;
using System.Text.RegularExpressions;

namespace OffshoreOM.Site.Dates;

/// <summary>Time as the CF conventions count it, in units such as "hours since 1900-01-01 00:00:00".</summary>
/// <param name="EpochSeconds">Since the start of the year 1, in the calendar of the count.</param>
/// <param name="HasLeapDays">False in the 365-day calendar of climate models.</param>
internal sealed partial record CountedTime(double UnitSeconds, double EpochSeconds, bool HasLeapDays)
{
    private const int SecondsPerDay = 86400;

    /// <summary>The Gregorian calendar repeats after this many years and days.</summary>
    private const int CycleYears = 400, CycleDays = 146_097;

    /// <summary>The standard calendar is Julian before this day, and Gregorian from it on.</summary>
    private static readonly (int, int, int) FirstGregorianDay = (1582, 10, 15);

    public static bool IsCount(string units) => Since().IsMatch(units);

    public static bool IsInMonthsOrYears(string units) => MonthsOrYears().IsMatch(units);

    /// <summary>Null if the units or the calendar do not give real dates, as months and 360-day years do not.</summary>
    public static CountedTime? Parse(string units, string? calendar)
    {
        Match match = Units().Match(string.Join(' ', units.Split(default(char[]), StringSplitOptions.RemoveEmptyEntries)));
        int Part(string name) => int.TryParse(match.Groups[name].ValueSpan, CultureInfo.InvariantCulture, out int number) ? number : 0;
        (int year, int month, int day) = (Part("year"), Part("month"), Part("day"));
        (month, day) = (match.Groups["month"].Success ? month : 1, match.Groups["day"].Success ? day : 1);
        if (!match.Success || year > 9000 || month is < 1 or > 12 || day < 1 || day > DateTime.DaysInMonth(year + CycleYears, month))
        {
            return null;
        }

        // The calendars utc and tai differ from the standard one by some leap seconds only.
        calendar = (calendar ?? "").Trim().ToLowerInvariant().Replace(' ', '_').Replace('-', '_');
        bool hasLeapDays = calendar is not ("noleap" or "no_leap" or "365_day" or "365_days");
        bool isStandard = calendar is "" or "standard" or "gregorian" or "utc" or "tai";
        double? epochDay = calendar switch
        {
            _ when !hasLeapDays => (365.0 * (year - 1)) + new DateOnly(1, month, 1).DayNumber + day - 1,
            _ when calendar is "julian" || (isStandard && (year, month, day).CompareTo(FirstGregorianDay) < 0) => year == 0 ? null
                : (new JulianCalendar().ToDateTime(year + 28, month, day, 0, 0, 0, 0).Ticks / TimeSpan.TicksPerDay) - (7 * 1461),
            _ when isStandard || calendar is "proleptic_gregorian" or "iso8601" =>
                new DateOnly(year + CycleYears, month, day).DayNumber - CycleDays,
            _ => null,
        };
        int offsetMinutes = (match.Groups["sign"].Value == "-" ? -1 : 1) * ((60 * Part("zoneHours")) + Part("zoneMinutes"));
        double seconds = (3600 * Part("hour")) + (60 * (Part("minute") - offsetMinutes)) + Part("second");
        return epochDay is null ? null
            : new CountedTime(SecondsIn(match.Groups["unit"].Value), (epochDay.Value * SecondsPerDay) + seconds, hasLeapDays);
    }

    /// <summary>Null for a count that is missing or outside the years that are read.</summary>
    /// <param name="resolutionSeconds">The time is rounded to a multiple of this.</param>
    public DateTime? TimeAt(double count, int resolutionSeconds = 1)
    {
        double seconds = resolutionSeconds * Math.Round((EpochSeconds + (count * UnitSeconds)) / resolutionSeconds);
        double years = seconds / ((HasLeapDays ? 365.2425 : 365) * SecondsPerDay);
        if (years + 1 is not (> Stamp.FirstYear and < Stamp.LastYear))
        {
            return null;
        }

        // In the 365-day calendar, the day is found within the year 1, which has no leap day, and the years are then added.
        return HasLeapDays ? DateTime.MinValue.AddSeconds(seconds)
            : DateTime.MinValue.AddSeconds(seconds % (365 * SecondsPerDay)).AddYears((int)((long)seconds / (365 * SecondsPerDay)));
    }

    public Stamp? At(double count) => TimeAt(count) is { } time ? Stamp.Of(time) : null;

    private static double SecondsIn(string unit) => unit.ToLowerInvariant() switch
    {
        ['w', ..] => 7 * SecondsPerDay,
        ['d', ..] => SecondsPerDay,
        ['h', ..] => 3600,
        ['m', 'i', 'n', ..] => 60,
        ['m', 'i', 'c', ..] or "us" => 1e-6,
        ['m', ..] => 1e-3,
        ['n', ..] => 1e-9,
        _ => 1,
    };

    [GeneratedRegex(
        @"(?<!\p{L})(?<unit>(week|day|hour|hr|minute|min|(milli|micro|nano)?second|m?sec)s?|[dhs]|[mun]s) (since|after|from) "
            + @"((?<year>[0-9]{1,4})-(?<month>[0-9]{1,2})-(?<day>[0-9]{1,2})|(?<year>[0-9]{4})[./]?(?<month>[0-9]{2})[./]?(?<day>[0-9]{2})"
            + @"|(?<year>[0-9]{4})[./](?<month>[0-9]{1,2})[./](?<day>[0-9]{1,2})|(?<year>[0-9]{4})(-(?<month>[0-9]{1,2}))?$)"
            + @"([ T_]+(?<hour>[0-9]{1,2})(:(?<minute>[0-9]{1,2})(:(?<second>[0-9]{1,2})(\.[0-9]*)?)?)?)?"
            + @"( ?(UTC|GMT)?(?<sign>[-+])(?<zoneHours>[0-9]{1,2}):?(?<zoneMinutes>[0-9]{2})?)?",
        RegexOptions.IgnoreCase)]
    private static partial Regex Units();

    [GeneratedRegex(@"\s(since\s|(after|from)\s+[0-9]{1,4}-)", RegexOptions.IgnoreCase)]
    private static partial Regex Since();

    [GeneratedRegex(@"(months?|years?)\s+since", RegexOptions.IgnoreCase)]
    private static partial Regex MonthsOrYears();
}
