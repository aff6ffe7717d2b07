using OffshoreOM.Site.Dates;

namespace OffshoreOM.Site.Weather;

/// <summary>One measured quantity of a record.</summary>
/// <param name="Unit">The file's unit.</param>
/// <param name="Values">In m/s or m, one for each row; NaN where there is none.</param>
internal sealed record Series(string Column, string Unit, double[] Values)
{
    /// <summary>Neither the file nor the study states the unit.</summary>
    public bool IsUnitAssumed { get; init; }

    public int Missing => Values.Count(double.IsNaN);

    public double Mean => Values.Where(double.IsFinite).Average();
}

/// <summary>A weather file as it was read: in order of time, with nothing filled in and the wind at its own height.</summary>
/// <param name="Format">How the file was cut into cells.</param>
/// <param name="TimeDescription">The columns that gave the time, and how they were read.</param>
/// <param name="Minutes">Each row's time, as minutes since the year 1 in the record's time.</param>
internal sealed record WeatherRecord(
    string Path, string Format, string TimeDescription, int[] Minutes, TimeSpan Step, Series Wind, Series? Wave, double? HeightM,
    IReadOnlyList<string> Warnings)
{
    public DateTime First => Stamp.ToDateTime(Minutes[0]);

    public DateTime Last => Stamp.ToDateTime(Minutes[^1]);

    public static string Show(DateTime time) => FormattableString.Invariant($"{time:yyyy-MM-dd HH:mm}");
}
