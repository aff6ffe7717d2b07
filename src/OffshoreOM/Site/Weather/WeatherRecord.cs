using OffshoreOM.Site.Dates;
using OffshoreOM.Tables;

namespace OffshoreOM.Site.Weather;

/// <summary>One measured quantity of a record.</summary>
/// <param name="Unit">The file's unit.</param>
/// <param name="Minutes">The time of each value, as minutes since the year 1 in the record's time.</param>
/// <param name="Values">Wind in m/s, waves in m, and anything else as the file has it; NaN where there is none.</param>
internal sealed record Series(string Column, string Unit, int[] Minutes, double[] Values)
{
    /// <summary>The usual time between values, which is known once they are in order.</summary>
    public TimeSpan Step { get; init; }

    /// <summary>Neither the file nor the study states the unit.</summary>
    public bool IsUnitAssumed { get; init; }

    /// <summary>Where it was taken from a grid. Files of different years may have different grids.</summary>
    public IReadOnlyList<GridCell> Cells { get; init; } = [];

    public int Missing => Values.Count(double.IsNaN);

    public double Mean => Values.Where(double.IsFinite).Average();

    public string Period =>
        $"from {WeatherRecord.Show(Stamp.ToDateTime(Minutes.Min()))} to {WeatherRecord.Show(Stamp.ToDateTime(Minutes.Max()))}";
}

/// <summary>
/// Weather files as they were read: in order of time, with nothing filled in and the wind at its own height. It has wind, waves or both.
/// </summary>
/// <param name="Format">How the files were cut into cells.</param>
/// <param name="TimeDescription">The columns that gave the time, and how they were read.</param>
internal sealed record WeatherRecord(
    string Path, string Format, string TimeDescription, Series? Wind, Series? Wave, double? HeightM, IReadOnlyList<string> Warnings)
{
    /// <summary>Why no wind was found, in a record that has only waves.</summary>
    public string? WhyNoWind { get; init; }

    /// <summary>
    /// It relies on a second header row, a comment, corrected centuries or several files, which the first release read differently.
    /// </summary>
    public bool WasReadDifferently { get; init; }

    /// <summary>It rests on flags, stations, heights, times or units that both releases called 1.0.0 may have read wrongly.</summary>
    public bool WasMisread { get; init; }

    /// <summary>How far the record's clock is ahead of UTC; null if the files do not say.</summary>
    public int? OffsetMinutes { get; init; }

    /// <summary>The share of the sea that ice covers, if the files give it.</summary>
    public Series? Ice { get; init; }

    /// <summary>Wind and waves come from different tables, each with times of its own.</summary>
    public bool IsJoined => Wind is not null && Wave is not null && !Wind.Minutes.AsSpan().SequenceEqual(Wave.Minutes);

    /// <summary>The time of each row.</summary>
    public int[] Minutes => field ??= IsJoined ? [.. Wind!.Minutes.Union(Wave!.Minutes).Order()] : Leading.Minutes;

    /// <summary>The series that sets the record's period: the wind if there is any, and otherwise the waves.</summary>
    public Series Leading => Wind ?? Wave!;

    /// <summary>The longer of the two steps.</summary>
    public TimeSpan Step => Wave?.Step > Leading.Step ? Wave.Step : Leading.Step;

    public DateTime First => Stamp.ToDateTime(Minutes[0]);

    public DateTime Last => Stamp.ToDateTime(Minutes[^1]);

    public static string Show(DateTime time) => FormattableString.Invariant($"{time:yyyy-MM-dd HH:mm}");
}
