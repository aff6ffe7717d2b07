using OffshoreOM.Studies;
using OffshoreOM.Tables;

namespace OffshoreOM.Site.Weather;

/// <summary>Makes a record into whole years without gaps, or refuses it with the dates that are lacking.</summary>
internal sealed class WholeYears
{
    private const int Year = HourlyWeather.HoursPerYear;
    private const int Slack = HourlySeries.ShortGapHours;
    private const int ListedGaps = 3;
    private const int LongestFilledEnd = 31 * 24;

    private readonly WeatherRecord record;
    private readonly SeaIce? ice;

    /// <summary>The hours with data, and the whole years used of them.</summary>
    private readonly (int First, int End) covered, used;

    public WholeYears(WeatherRecord record)
    {
        this.record = record;
        List<string> warnings = [.. record.Warnings];
        covered = Covered(record.Wind ?? throw new InputException(
            $"The record has waves, but a study needs wind too. {record.WhyNoWind} "
                + "If the wind is in another file, list both in weather.file.",
            record.Path), warnings);
        int years = Math.Max(0, covered.End - covered.First + Slack) / Year;
        if (years == 0)
        {
            throw new InputException(
                (record.IsJoined
                    ? $"The wind runs {record.Wind.Period}, and the waves {record.Wave!.Period}. "
                    : $"The record runs {record.Wind.Period}. ")
                    + $"A study needs {(record.IsJoined ? "both" : "wind")} for a whole year or more, so that every season is there.",
                record.Path);
        }

        // Calendar years are used if as many of them fit, since the end of the record then need not be joined to its start.
        int newYear = (covered.First - Slack + Year - 1) / Year * Year;
        int first = newYear + (years * Year) <= covered.End + Slack ? newYear : covered.First;
        used = (first, first + (years * Year));
        if (covered.End - covered.First - (years * Year) > 24)
        {
            warnings.Add($"Only whole years are used: {Numbers.Count(years, "year")} {ModelCalendar.Period(used.First, used.End)}.");
        }

        ice = record.Ice is null ? null : new SeaIce(record.Ice, used.First, used.End);
        float[] windMps = Fill(record.Wind, "wind", "", warnings);
        (float[]? waveM, bool isCalmUnderIce) = record.Wave is null ? default : FillWaves(record.Wave, warnings);
        warnings.AddRange(record.Wave is null && ice?.Warning(used.First, used.End, hasWaves: null) is { } ofIce ? [ofIce] : []);
        Weather = new HourlyWeather(windMps, waveM)
        {
            HeightM = record.HeightM,
            SourceStep = record.Step,
            HasDailyWind = record.Leading.Step >= TimeSpan.FromDays(1),
            Clock = new RecordClock(used.First, used.End - used.First, record.OffsetMinutes),
            IceWithoutWaves = isCalmUnderIce ? ice!.Column : null,
            Warnings = warnings,
        };
    }

    public HourlyWeather Weather { get; }

    public static HourlyWeather Of(WeatherRecord record) => new WholeYears(record).Weather;

    /// <summary>Another column of the record, for the same hours as <see cref="Weather"/> and filled by the same rules.</summary>
    public float[] FillOther(Series series, List<string> warnings) => Fill(series, CellText.Quote(series.Column), "", warnings);

    private static string Listed(Gap[] gaps) =>
        string.Join(", ", gaps.Take(ListedGaps).Select(gap => ModelCalendar.Period(gap.First, gap.End)))
            + (gaps.Length > ListedGaps ? $" and {gaps.Length - ListedGaps} more" : "");

    private static string Size(Gap[] gaps, string kind) =>
        $"{Numbers.Count(gaps.Length, $"{kind} gap")} ({Numbers.Count(gaps.Sum(gap => gap.Hours), "hour")})";

    /// <summary>
    /// The hours that the wind covers. If waves from another file start much later or end much sooner, only those that both cover.
    /// </summary>
    private (int First, int End) Covered(Series wind, List<string> warnings)
    {
        (int first, int end) = HourlySeries.Extent(wind);
        if (!record.IsJoined)
        {
            return (first, end);
        }

        (int waveFirst, int waveEnd) = HourlySeries.Extent(record.Wave!);
        (int First, int End) shared =
            (waveFirst - first > LongestFilledEnd ? waveFirst : first, end - waveEnd > LongestFilledEnd ? waveEnd : end);
        if (shared != (first, end))
        {
            warnings.Add($"The wind runs {wind.Period}, and the waves {record.Wave!.Period}. Only the time that both cover is used.");
        }

        return shared;
    }

    private HourlySeries Hourly(Series series) => new(series, Math.Min(covered.First, used.First), Math.Max(covered.End, used.End));

    private (float[] WaveM, bool IsCalmUnderIce) FillWaves(Series waves, List<string> warnings)
    {
        HourlySeries hourly = Hourly(waves);
        string suspicion = ice is null ? SeaIce.Suspicion(waves, InUse(hourly.LongGaps)) : "";
        string advice = $"{suspicion} To do without waves, set {FileSetting.WaveColumn} to {WeatherOptions.NoColumn}.";

        // Ice comes and goes within a gap, and a model may mask its waves on the days around it too.
        bool IsUnderIce(Gap gap) => ice is not null && 2 * Enumerable.Range(gap.First, gap.Hours).Count(ice.Covers) > gap.Hours;
        float[] waveM = Fill(waves, "wave", advice, warnings, IsUnderIce);
        if (suspicion.Length > 0)
        {
            warnings[^1] += suspicion;
        }

        warnings.AddRange(ice?.Warning(used.First, used.End, hour => !float.IsNaN(hourly[hour])) is { } ofIce ? [ofIce] : []);
        return (Array.ConvertAll(waveM, wave => float.IsNaN(wave) ? 0 : wave), Array.Exists(waveM, float.IsNaN));
    }

    /// <param name="mayStayEmpty">Whether a long gap may keep its NaN where no other year covers it.</param>
    private float[] Fill(Series series, string name, string advice, List<string> warnings, Func<Gap, bool>? mayStayEmpty = null)
    {
        HourlySeries hourly = Hourly(series);
        Gap[] shortGaps = InUse(hourly.ShortGaps), allLongGaps = InUse(hourly.LongGaps);
        Gap[] longGaps = Array.FindAll(allLongGaps, gap => mayStayEmpty?.Invoke(gap) is not true);
        if (longGaps.Sum(gap => gap.Hours) > (used.End - used.First) / 2)
        {
            throw new InputException(
                $"More than half of the {name} data is missing: {Listed([.. longGaps.OrderByDescending(gap => gap.Hours)])}.{advice}",
                record.Path);
        }

        var values = new float[used.End - used.First];
        for (int hour = used.First; hour < used.End; hour++)
        {
            values[Place(hour)] = hourly[hour];
        }

        Gap[] unfilled = [.. allLongGaps.Where(gap => !FillFromOtherYears(gap, hourly, values)).Intersect(longGaps)];
        if (unfilled.Length > 0)
        {
            throw new InputException(
                $"There is no {name} data {Listed(unfilled)}. "
                    + $"That is too long to interpolate, and no other year of the record covers it.{advice}",
                record.Path);
        }

        if (shortGaps.Length > 0)
        {
            warnings.Add($"Interpolated {Size(shortGaps, "short")} in the {name} data.");
        }

        if (longGaps.Length > 0)
        {
            warnings.Add($"Filled {Size(longGaps, "long")} in the {name} data from the same dates of other years: {Listed(longGaps)}.");
        }

        return values;
    }

    /// <summary>Copies from the year that covers most of the gap, and of those the nearest, so that storms keep their length.</summary>
    private bool FillFromOtherYears(Gap gap, HourlySeries hourly, float[] values)
    {
        int reach = ((covered.End - covered.First) / Year) + 1;
        IEnumerable<int> hours = Enumerable.Range(gap.First, gap.Hours);
        int[] shifts = [.. Enumerable.Range(1, reach)
            .SelectMany(years => new[] { -years * Year, years * Year })
            .OrderBy(shift => hours.Count(hour => float.IsNaN(hourly[hour + shift])))];
        foreach (int hour in hours)
        {
            values[Place(hour)] = shifts.Select(shift => hourly[hour + shift]).FirstOrDefault(float.IsFinite, float.NaN);
        }

        return hours.All(hour => float.IsFinite(values[Place(hour)]));
    }

    /// <summary>
    /// The index of an hour in the finished series. That starts on the first 1 January, and the months before it go to its end.
    /// </summary>
    private int Place(int hour)
    {
        int length = used.End - used.First;
        int newYear = (used.First + Year - 1) / Year * Year;
        return (hour - newYear + length) % length;
    }

    private Gap[] InUse(List<Gap> gaps) =>
        [.. gaps.Select(gap => new Gap(Math.Max(gap.First, used.First), Math.Min(gap.End, used.End))).Where(gap => gap.Hours > 0)];
}
