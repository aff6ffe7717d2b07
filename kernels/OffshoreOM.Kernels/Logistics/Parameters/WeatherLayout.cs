namespace OffshoreOM.Kernels.Logistics.Parameters;

/// <summary>
/// Where the weather lies in the shared table, as series of whole years one after another. It starts with a word for
/// each hour, and two more: the output before that hour, in units of 2^-PowerBits hours at full power. That sum wraps,
/// which differences within a month survive. A <see cref="DayAtSea"/> and a window for each vessel type follow for each day.
/// </summary>
internal struct WeatherLayout
{
    /// <summary>A month's minutes at full power still fit 31 bits.</summary>
    public const int PowerBits = 15;

    /// <summary>A window's word has the first team's start, in minutes from the morning, below the minutes that it can stay.</summary>
    public const int WindowBits = 16;

    /// <summary>The random stream of the year in which a lifetime starts. No task takes it.</summary>
    public const int StartYearStream = 0;

    /// <summary>A power of two. Replications take them in turn.</summary>
    public int Series;

    public int YearsPerSeries;

    /// <summary>The years of a series in which a lifetime may start.</summary>
    public int StartYears;

    public int DaysOffset;
    public int DayWords;
}

/// <summary>What the weather allows on one day, as a bit for each vessel type.</summary>
internal struct DayAtSea
{
    /// <summary>The first team could work for a minute or more.</summary>
    public int Open;

    /// <summary>It could work for the shortest visit that is worth making.</summary>
    public int Fair;
}
