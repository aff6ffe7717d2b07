namespace OffshoreOM.Site.Dates;

internal enum DateOrder
{
    DayFirst,
    MonthFirst,
    YearFirst,
}

/// <summary>A date and time as written, before it is known which of its numbers is the day.</summary>
/// <param name="Order">Set where the cell itself shows the order, by a leading four-digit year or a month's name.</param>
/// <param name="Seconds">Since midnight; 24:00 is allowed.</param>
/// <param name="OffsetMinutes">From UTC, where the cell gives one.</param>
internal readonly record struct Stamp(int First, int Second, int Third, DateOrder? Order, double Seconds = 0, int? OffsetMinutes = null)
{
    public const int FirstYear = 1800;
    public const int LastYear = 2200;

    /// <summary>The latest year that two digits can stand for.</summary>
    public const int LastShortYear = 2049;
    public const int MinutesPerDay = 24 * 60;

    /// <summary>Whether there is such a date in any order.</summary>
    public bool IsDate => (ToMinutes(DateOrder.YearFirst) ?? ToMinutes(DateOrder.DayFirst) ?? ToMinutes(DateOrder.MonthFirst)) is not null;

    /// <summary>Whether the date is one that programs give to a time of day that has none.</summary>
    public bool IsDayZero => (First, Second, Third) is (1899, 12, 30 or 31) or (1900 or 1904 or 1970, 1, 1);

    public static Stamp Of(DateTime time) => new(time.Year, time.Month, time.Day, DateOrder.YearFirst, time.TimeOfDay.TotalSeconds);

    public static string Zone(int offsetMinutes) =>
        FormattableString.Invariant(
            $"UTC{(offsetMinutes < 0 ? '-' : '+')}{Math.Abs(offsetMinutes) / 60:00}:{Math.Abs(offsetMinutes) % 60:00}");

    public static DateTime ToDateTime(int minutes) => new(minutes * TimeSpan.TicksPerMinute);

    public bool HasShortYear(DateOrder order) => ((Order ?? order) == DateOrder.YearFirst ? First : Third) < 100;

    /// <summary>Whole minutes since the year 1, in UTC if there is an offset; null if there is no such date in that order.</summary>
    public int? ToMinutes(DateOrder order)
    {
        (int year, int month, int day) = (Order ?? order) switch
        {
            DateOrder.DayFirst => (Third, Second, First),
            DateOrder.MonthFirst => (Third, First, Second),
            _ => (First, Second, Third),
        };
        year += year <= LastShortYear % 100 ? 2000 : year < 100 ? 1900 : 0;
        if (year is < FirstYear or > LastYear || month is < 1 or > 12 || day < 1 || day > DateTime.DaysInMonth(year, month))
        {
            return null;
        }

        // Spreadsheets store 01:00 as 00:59:59.999 or the like.
        return (new DateOnly(year, month, day).DayNumber * MinutesPerDay) + (int)Math.Round(Seconds / 60) - (OffsetMinutes ?? 0);
    }
}
