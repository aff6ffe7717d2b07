using OffshoreOM.Kernels.Random;

namespace OffshoreOM.Kernels.Logistics.Parameters;

/// <summary>
/// Where the weather lies in the shared table, as series of whole years one after another. The table starts with a word for
/// each hour, and two more: the output before that hour, in units of 2^-PowerBits hours at full power. That sum wraps,
/// which differences within a month survive.
/// </summary>
/// <remarks>
/// A record for each day follows. For the day shift, and for the night shift if there is one, it has the set of vessel types
/// that have a window, and then a <see cref="Window"/> for each type. A tug has no windows. Its word holds the set of
/// the 24 hours from the morning that are within its limits.
/// </remarks>
internal struct WeatherLayout
{
    /// <summary>A month's minutes at full power still fit 31 bits.</summary>
    public const int PowerBits = 15;

    /// <summary>The random stream of the year in which a lifetime starts. No task takes it.</summary>
    public const int StartYearStream = 0;

    /// <summary>A power of two. Replications take them in turn.</summary>
    public int Series;

    public int YearsPerSeries;

    /// <summary>The years of a series in which a lifetime may start.</summary>
    public int StartYears;

    public int DaysOffset;
    public int DayWords;

    /// <summary>The words of one shift within a day's record.</summary>
    public int ShiftWords;

    public MarketLayout Market;

    /// <summary>Where a vessel type's word lies within a shift's.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int WordOf(int vessel) => 1 + vessel;

    /// <summary>The first year of a replication's series, among all the years of the table.</summary>
    [MethodImpl(AggressiveInlining)]
    public readonly int FirstYearOfSeries(in ReplicationKey key) => ((int)key.Replication & (Series - 1)) * YearsPerSeries;

    /// <summary>The year of its series in which a replication starts.</summary>
    [MethodImpl(AggressiveInlining)]
    public readonly int StartYear(in ReplicationKey key) => key.Stream(StartYearStream).Pick(0, StartYears);
}

/// <summary>Hourly prices in the shared table, as whole years of 8760 words. Negative prices are held as zero.</summary>
internal struct MarketLayout
{
    /// <summary>0 without a market.</summary>
    public int Years;

    public int PricesOffset;

    /// <summary>1 if each year of weather has its own year of prices. Otherwise the simulated years take them in turn.</summary>
    public int FollowsWeather;

    /// <summary>Sums of power × price are shifted right by so many bits, so that the dearest month's minutes fit 31.</summary>
    public int ValueShift;
}

/// <summary>The time in one shift during which the first team that a vessel drops can work, as one word.</summary>
internal readonly struct Window(int startMinute, int minutes)
{
    public const int Bits = 16;

    private readonly int word = startMinute | (minutes << Bits);

    /// <summary>In minutes from the start of the shift.</summary>
    public int StartMinute
    {
        [MethodImpl(AggressiveInlining)]
        get => word & ((1 << Bits) - 1);
    }

    public int Minutes
    {
        [MethodImpl(AggressiveInlining)]
        get => word >> Bits;
    }
}
