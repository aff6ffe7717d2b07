namespace OffshoreOM.Site.Weather;

/// <summary>A run of hours without data, from <paramref name="First"/> up to but without <paramref name="End"/>.</summary>
internal readonly record struct Gap(int First, int End)
{
    public int Hours => End - First;
}

/// <summary>
/// One quantity on the models' calendar. Finer steps are averaged, steps of some hours are interpolated, and a daily
/// value holds for its day. Short gaps are then interpolated; long ones stay NaN.
/// </summary>
internal sealed class HourlySeries
{
    /// <summary>
    /// A gap of up to this many hours, or two steps if that is longer, is interpolated, since weather changes little within it.
    /// </summary>
    public const int ShortGapHours = 6;

    private readonly float[] values;
    private readonly int origin;

    /// <param name="first">The first hour to cover.</param>
    /// <param name="end">The hour after the last.</param>
    public HourlySeries(Series series, int first, int end)
    {
        origin = first;
        values = new float[end - first];
        bool isDaily = series.Step >= TimeSpan.FromDays(1);
        Average(series.Minutes, series.Values, isDaily);

        int stepHours = (int)Math.Ceiling(series.Step.TotalHours);
        int hoursBetweenRows = isDaily ? 0 : stepHours - 1;
        foreach (Gap gap in EmptyRuns())
        {
            int lostHours = gap.Hours - hoursBetweenRows;
            if (lostHours > Math.Max(ShortGapHours, 2 * stepHours) || gap.Hours == values.Length)
            {
                LongGaps.Add(gap);
                continue;
            }

            Interpolate(gap);
            if (lostHours > 0)
            {
                ShortGaps.Add(gap);
            }
        }
    }

    public List<Gap> ShortGaps { get; } = [];

    public List<Gap> LongGaps { get; } = [];

    /// <summary>NaN in a long gap and outside the record.</summary>
    public float this[int hour] => (uint)(hour - origin) < (uint)values.Length ? values[hour - origin] : float.NaN;

    /// <summary>The hours from the first value to the end of the step that the last value starts.</summary>
    public static (int First, int End) Extent(Series series)
    {
        int? HourWithValue(int row) => double.IsNaN(series.Values[row]) ? null : ModelCalendar.HourOf(series.Minutes[row]);
        IEnumerable<int> rows = Enumerable.Range(0, series.Minutes.Length);
        if (rows.Select(HourWithValue).FirstOrDefault(hour => hour is not null) is not { } first)
        {
            return (0, 0);
        }

        int last = rows.Select(row => HourWithValue(series.Minutes.Length - 1 - row)).First(hour => hour is not null)!.Value;
        return series.Step >= TimeSpan.FromDays(1)
            ? (first - (first % 24), last - (last % 24) + 24)
            : (first, last + (int)Math.Ceiling(series.Step.TotalHours));
    }

    private void Average(int[] minutes, double[] rows, bool isDaily)
    {
        Array.Fill(values, float.NaN);
        int hoursPerBin = isDaily ? 24 : 1, bin = -1, count = 0;
        double sum = 0;
        for (int row = 0; row < rows.Length; row++)
        {
            if (double.IsNaN(rows[row]) || ModelCalendar.HourOf(minutes[row]) is not { } hour)
            {
                continue;
            }

            int start = hour - (hour % hoursPerBin) - origin;
            if (start != bin)
            {
                (bin, sum, count) = (start, 0, 0);
            }

            sum += rows[row];
            count++;
            for (int index = Math.Max(start, 0); index < Math.Min(start + hoursPerBin, values.Length); index++)
            {
                values[index] = (float)(sum / count);
            }
        }
    }

    private List<Gap> EmptyRuns()
    {
        List<Gap> runs = [];
        for (int index = 0; index < values.Length; index++)
        {
            int start = index;
            while (index < values.Length && float.IsNaN(values[index]))
            {
                index++;
            }

            if (index > start)
            {
                runs.Add(new Gap(origin + start, origin + index));
            }
        }

        return runs;
    }

    /// <summary>At either end of the record, the nearest value holds.</summary>
    private void Interpolate(Gap gap)
    {
        float before = this[gap.First - 1], after = this[gap.End];
        (before, after) = (float.IsNaN(before) ? after : before, float.IsNaN(after) ? before : after);
        for (int hour = gap.First; hour < gap.End; hour++)
        {
            values[hour - origin] = before + ((after - before) * (hour - gap.First + 1) / (gap.Hours + 1));
        }
    }
}
