using OffshoreOM.Site.Weather;

namespace OffshoreOM.Site;

/// <summary>
/// Weather as the models see it: one value an hour over whole 365-day years, without gaps.
/// Hour 0 begins on 1 January at 00:00 on the record's clock, or in the study's time zone.
/// </summary>
/// <remarks>The arrays are shared between the cases of a study, and must not be written to.</remarks>
internal sealed class HourlyWeather
{
    public const int HoursPerYear = 365 * 24;

    /// <summary>A record with a longer step than this cannot tell in which hours of a day a vessel can work.</summary>
    public static readonly TimeSpan LongestStepForAccess = TimeSpan.FromHours(6);

    private static readonly int[] FirstDayOfMonth = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];

    public HourlyWeather(float[] windMps, float[]? waveM)
    {
        if (windMps.Length == 0 || windMps.Length % HoursPerYear != 0)
        {
            throw new ArgumentException("Hourly weather covers whole years.", nameof(windMps));
        }

        if (waveM is not null && waveM.Length != windMps.Length)
        {
            throw new ArgumentException("Wind and waves cover the same hours.", nameof(waveM));
        }

        WindMps = windMps;
        WaveM = waveM;
    }

    public int Years => WindMps.Length / HoursPerYear;

    /// <summary>Wind speed at <see cref="HeightM"/>, not yet carried to the hub.</summary>
    public float[] WindMps { get; }

    /// <summary>Significant wave height, if the record has it.</summary>
    public float[]? WaveM { get; }

    /// <summary>Where the wind was measured; null where that is unknown, and it counts as hub wind.</summary>
    public double? HeightM { get; init; }

    /// <summary>The time between the rows of the files. If wind and waves have different steps, it is the longer.</summary>
    public TimeSpan SourceStep { get; init; } = TimeSpan.FromHours(1);

    public bool HasDailyWind { get; init; }

    /// <summary>The date and the clock of each hour; null for generated weather.</summary>
    public RecordClock? Clock { get; init; }

    /// <summary>The column of ice cover, if some hours under ice have no waves in any year of the record, and were given none.</summary>
    public string? IceWithoutWaves { get; init; }

    /// <summary>What was filled in, assumed or left out on the way from the file.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>The hours of a year that fall in a month, from 1 for January to 12.</summary>
    public static (int First, int Count) HoursOfMonth(int month) =>
        (24 * FirstDayOfMonth[month - 1], 24 * (FirstDayOfMonth[month] - FirstDayOfMonth[month - 1]));
}
