using OffshoreOM.Site.Dates;

namespace OffshoreOM.Importing.Wombat;

/// <summary>The dates in WOMBAT's files, and when a maintenance first falls due.</summary>
internal static class WombatDates
{
    /// <summary>A date without a year gets this one, which is before any project and has a 29 February.</summary>
    private const int NoYear = 1804;

    /// <summary>WOMBAT reads the month first. Null if the key is not given.</summary>
    public static DateTime? Of(WombatMapping mapping, string key) => mapping.Text(key) is not { } text ? null
        : (StampParser.Parse(text) ?? StampParser.Parse($"{text}/{NoYear}")) is { } stamp
            && (stamp.ToMinutes(DateOrder.MonthFirst) ?? stamp.ToMinutes(DateOrder.DayFirst)) is { } minutes
                ? Stamp.ToDateTime(minutes)
        : throw mapping.Fault(key, $"'{text}' is not a date");

    /// <summary>The first of a maintenance's dates that comes after the start of the project; null if it has no start date.</summary>
    public static DateTime? FirstDue(WombatTask service, int firstYear)
    {
        if (service.StartDate is not { } start)
        {
            return null;
        }

        DateTime due = start.Year == NoYear ? start.AddYears(firstYear - NoYear) : start;
        while (due <= new DateTime(firstYear, 1, 1))
        {
            due = due.AddMonths((int)Math.Clamp(Math.Round(12 * service.Years), 1, 12_000));
        }

        return due;
    }
}
