using OffshoreOM.Site.Dates;
using OffshoreOM.Site.Weather;
using OffshoreOM.Studies;

namespace OffshoreOM.Site.Inspection;

/// <param name="MonthlyMeans">January first; null for a month without values.</param>
internal sealed record SeriesSummary(
    Series Series, IReadOnlyList<double?> MonthlyMeans, IReadOnlyList<Gap> ShortGaps, IReadOnlyList<Gap> LongGaps);

/// <summary>How often a vessel with these limits could work.</summary>
/// <param name="Hours">The share of hours within the limits.</param>
/// <param name="Windows">The share of hours that begin twelve such hours in a row; null if the record has no twelve unbroken hours.</param>
internal sealed record AccessShare(double? MaxWaveM, double? MaxWindMps, double Hours, double? Windows);

/// <summary>The figures that let an analyst check that a record was read correctly.</summary>
internal sealed class WeatherSummary
{
    public const int WindowHours = 12;

    /// <summary>Typical limits of a crew transfer vessel, a jack-up and a service operation vessel.</summary>
    private static readonly (double WaveM, double WindMps)[] TypicalLimits = [(1.5, 12), (2, 15), (3, 20)];

    public WeatherSummary(WeatherRecord record)
    {
        Record = record;
        (int first, int end) = HourlySeries.Extent(record.Leading);
        (Wind, HourlySeries? wind) = Summarise(record.Wind, first, end);
        (int waveFirst, int waveEnd) = record.IsJoined ? HourlySeries.Extent(record.Wave!) : (first, end);
        (Wave, HourlySeries? wave) = Summarise(record.Wave, waveFirst, waveEnd);
        Access = record.Step > HourlyWeather.LongestStepForAccess
            ? []
            : [.. TypicalLimits.Select(limits => AccessWithin(limits, wind, wave, first, end)).OfType<AccessShare>()];
        try
        {
            HourlyWeather hourly = WholeYears.Of(record);
            (Years, Warnings) = (hourly.Years, hourly.Warnings);
        }
        catch (InputException refusal)
        {
            string? ofIce = record.Ice is null ? null : new SeaIce(record.Ice, first, end).Warning(first, end, hasWaves: null);
            Warnings = [.. record.Warnings, .. ofIce is null ? [] : new[] { ofIce },
                $"A study would refuse this file. {refusal.ToolFaults[0].Message}"];
        }
    }

    public WeatherRecord Record { get; }

    public SeriesSummary? Wind { get; }

    public SeriesSummary? Wave { get; }

    /// <summary>Over the hours outside long gaps; empty for a record coarser than six-hourly.</summary>
    public IReadOnlyList<AccessShare> Access { get; }

    /// <summary>The whole years that a study would use; 0 if it would refuse the record.</summary>
    public int Years { get; }

    public IReadOnlyList<string> Warnings { get; }

    private static (SeriesSummary?, HourlySeries?) Summarise(Series? series, int first, int end)
    {
        if (series is null)
        {
            return (null, null);
        }

        var hourly = new HourlySeries(series, first, end);
        return (new SeriesSummary(series, MonthlyMeans(series), hourly.ShortGaps, hourly.LongGaps), hourly);
    }

    private static double?[] MonthlyMeans(Series series)
    {
        var totals = new (double Sum, int Count)[12];
        for (int row = 0; row < series.Minutes.Length; row++)
        {
            if (double.IsNaN(series.Values[row]))
            {
                continue;
            }

            ref (double Sum, int Count) total = ref totals[Stamp.ToDateTime(series.Minutes[row]).Month - 1];
            total = (total.Sum + series.Values[row], total.Count + 1);
        }

        return Array.ConvertAll(totals, total => total.Count == 0 ? (double?)null : total.Sum / total.Count);
    }

    private static AccessShare? AccessWithin(
        (double WaveM, double WindMps) limits, HourlySeries? wind, HourlySeries? wave, int first, int end)
    {
        int known = 0, workable = 0, knownWindows = 0, workableWindows = 0, knownRun = 0, workableRun = 0;
        for (int hour = first; hour < end; hour++)
        {
            float windMps = wind?[hour] ?? 0, waveM = wave?[hour] ?? 0;
            knownRun = float.IsNaN(windMps + waveM) ? 0 : knownRun + 1;
            workableRun = windMps <= limits.WindMps && waveM <= limits.WaveM ? workableRun + 1 : 0;
            known += Math.Min(knownRun, 1);
            workable += Math.Min(workableRun, 1);
            knownWindows += knownRun >= WindowHours ? 1 : 0;
            workableWindows += workableRun >= WindowHours ? 1 : 0;
        }

        return known == 0 ? null
            : new AccessShare(
                wave is null ? null : limits.WaveM,
                wind is null ? null : limits.WindMps,
                (double)workable / known,
                knownWindows == 0 ? null : (double)workableWindows / knownWindows);
    }
}
