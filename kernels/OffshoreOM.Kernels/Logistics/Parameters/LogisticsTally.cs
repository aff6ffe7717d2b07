namespace OffshoreOM.Kernels.Logistics.Parameters;

/// <summary>
/// Where a lifetime's tallies lie. Times are turbine-minutes. Energy is turbine-minutes at full power, in units of
/// 2^-<see cref="WeatherLayout.PowerBits"/>.
/// </summary>
internal readonly struct LogisticsTally(int jobTypes, int vesselTypes)
{
    public const int Failures = 0;
    public const int ServicesDue = 1;

    // Technician-days.
    public const int StaffDays = 2;
    public const int SeaDays = 3;

    /// <summary>Of one turbine.</summary>
    public const int PotentialEnergy = 4;

    // How turbines that their own failure has stopped spend their time. What these leave is the wait for the next shift.
    public const int UnderRepair = 5;
    public const int WaitForParts = 6;
    public const int WaitForVessel = 7;
    public const int WaitForWeather = 8;
    public const int WaitForCrew = 9;

    // Jobs, services apart, that are open halfway through the life, and at its end.
    public const int BacklogAtHalfLife = 10;
    public const int BacklogAtEnd = 11;

    /// <summary>The month's running sum, with the bits of a loss as well. It ends as zero.</summary>
    public const int LostThisMonth = 12;

    private const int Months = 13;
    private const int JobTypes = Months + (2 * Calendar.MonthsPerYear) + 2;

    private readonly int vessels = JobTypes + (2 * jobTypes);
    private readonly int years = JobTypes + (2 * jobTypes) + (3 * vesselTypes);

    public static int LostInMonth(int month) => Months + month;

    public static int UptimeInMonth(int month) => Months + Calendar.MonthsPerYear + month;

    /// <summary>The slot of <see cref="JobType.None"/> holds the month's uptime, and ends as zero.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int Downtime(int cause) => JobTypes + (2 * cause);

    [MethodImpl(AggressiveInlining)]
    public static int JobsDone(int type) => JobTypes + (2 * type) + 1;

    public int HiredDays(int vessel) => vessels + (3 * vessel);

    /// <summary>The vessel-days on which it carried a team.</summary>
    public int SailedDays(int vessel) => vessels + (3 * vessel) + 1;

    public int Arrivals(int vessel) => vessels + (3 * vessel) + 2;

    /// <summary>Material and vessels, in the study's units of cost.</summary>
    public int CostInYear(int year) => years + (2 * year);

    public int LostInYear(int year) => years + (2 * year) + 1;

    public int Count(int lifeYears) => CostInYear(lifeYears);
}
