namespace OffshoreOM.Kernels.Logistics.Parameters;

/// <summary>Time is whole minutes from midnight on the first 1 January. Years have 365 days.</summary>
internal static class Calendar
{
    public const int MinutesPerHour = 60;
    public const int HoursPerDay = 24;
    public const int MinutesPerDay = HoursPerDay * MinutesPerHour;
    public const int DaysPerYear = 365;
    public const int HoursPerYear = DaysPerYear * HoursPerDay;
    public const int MonthsPerYear = 12;

    /// <summary>Two bits for each month, January lowest: its days beyond 28.</summary>
    private const int ExtraDays = 0b11_10_11_10_11_11_10_11_10_11_00_11;

    /// <param name="month">From 0 for January.</param>
    [MethodImpl(AggressiveInlining)]
    public static int DaysIn(int month) => 28 + ((ExtraDays >> (2 * month)) & 3);

    /// <param name="months">A bit for each month, January lowest.</param>
    [MethodImpl(AggressiveInlining)]
    public static bool IsAmong(int month, int months) => ((months >> month) & 1) != 0;
}
