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
    private readonly List<string> warnings;

    /// <summary>The hours with data, and the whole years used of them.</summary>
    private readonly (int First, int End) covered, used;

    private WholeYears(WeatherRecord record)
    {
        this.record = record;
        warnings = [.. record.Warnings];
        covered = Covered(record.Wind ?? throw new InputException(
            $"The record has waves, but a study needs wind too. {record.WhyNoWind} "
                + "If the wind is in another file, list both in weather.file.",
            record.Path));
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

        // Calendar years are used where as many fit, since they need no seam.
        int newYear = (covered.First - Slack + Year - 1) / Year * Year;
        int first = newYear + (years * Year) <= covered.End + Slack ? newYear : covered.First;
        used = (first, first + (years * Year));
        if (covered.End - covered.First - (years * Year) > 24)
        {
            warnings.Add($"Only whole years are used: {Numbers.Count(years, "year")} {ModelCalendar.Period(used.First, used.End)}.");
        }
    }

    public static HourlyWeather Of(WeatherRecord record)
    {
        var years = new WholeYears(record);
        float[] windMps = years.Fill(record.Wind!, "wind", "");
        float[]? waveM = record.Wave is null
            ? null
            : years.Fill(record.Wave, "wave", $" To do without waves, set {FileSetting.WaveColumn} to {WeatherOptions.NoColumn}.");
        return new HourlyWeather(windMps, waveM)
        {
            HeightM = record.HeightM,
            SourceStep = record.Step,
            HasDailyWind = record.Leading.Step >= TimeSpan.FromDays(1),
            Warnings = years.warnings,
        };
    }

    private static string Listed(Gap[] gaps) =>
        string.Join(", ", gaps.Take(ListedGaps).Select(gap => ModelCalendar.Period(gap.First, gap.End)))
            + (gaps.Length > ListedGaps ? $" and {gaps.Length - ListedGaps} more" : "");

    private static string Size(Gap[] gaps, string kind) =>
        $"{Numbers.Count(gaps.Length, $"{kind} gap")} ({Numbers.Count(gaps.Sum(gap => gap.Hours), "hour")})";

    /// <summary>The wind's hours. Where waves from another file start much later or end much sooner, the hours that both have.</summary>
    private (int First, int End) Covered(Series wind)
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

    private float[] Fill(Series series, string name, string advice)
    {
        var hourly = new HourlySeries(series, Math.Min(covered.First, used.First), Math.Max(covered.End, used.End));
        Gap[] shortGaps = InUse(hourly.ShortGaps), longGaps = InUse(hourly.LongGaps);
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

        Gap[] unfilled = [.. longGaps.Where(gap => !FillFromOtherYears(gap, hourly, values))];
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
            int donor = Array.FindIndex(shifts, shift => !float.IsNaN(hourly[hour + shift]));
            if (donor < 0)
            {
                return false;
            }

            values[Place(hour)] = hourly[hour + shifts[donor]];
        }

        return true;
    }

    /// <summary>The series starts at its first new year, and the months before that go to its end.</summary>
    private int Place(int hour)
    {
        int length = used.End - used.First;
        int newYear = (used.First + Year - 1) / Year * Year;
        return (hour - newYear + length) % length;
    }

    private Gap[] InUse(List<Gap> gaps) =>
        [.. gaps.Select(gap => new Gap(Math.Max(gap.First, used.First), Math.Min(gap.End, used.End))).Where(gap => gap.Hours > 0)];
}
