namespace OffshoreOM.Kernels.Logistics.Parameters;

/// <summary>Time is whole minutes from midnight on the first simulated 1 January. Years have 365 days.</summary>
internal static class Calendar
{
    public const int MinutesPerHour = 60;
    public const int HoursPerDay = 24;
    public const int MinutesPerDay = HoursPerDay * MinutesPerHour;
    public const int DaysPerYear = 365;
    public const int HoursPerYear = DaysPerYear * HoursPerDay;
    public const int MinutesPerYear = DaysPerYear * MinutesPerDay;
    public const int MonthsPerYear = 12;
    public const int MostHoursPerMonth = 31 * HoursPerDay;

    /// <summary>Two bits for each month, January lowest: its days beyond 28.</summary>
    private const int ExtraDays = 0b11_10_11_10_11_11_10_11_10_11_00_11;

    /// <param name="month">From 0 for January.</param>
    [MethodImpl(AggressiveInlining)]
    public static int DaysIn(int month) => 28 + ((ExtraDays >> (2 * month)) & 3);

    /// <summary>The month in which a day falls, from 0 for January.</summary>
    /// <param name="daysLeft">The days until the first of the next month.</param>
    [MethodImpl(AggressiveInlining)]
    public static int MonthOf(int day, out int daysLeft)
    {
        int month = 0;
        daysLeft = DaysIn(0) - (day % DaysPerYear);
        while (daysLeft <= 0)
        {
            daysLeft += DaysIn(++month);
        }

        return month;
    }

    /// <summary>The whole days that cover so many minutes.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int DaysCovering(int minutes) => (minutes + MinutesPerDay - 1) / MinutesPerDay;
}
