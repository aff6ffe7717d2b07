using MathNet.Numerics.Statistics;
using OffshoreOM.Site.Dates;
using OffshoreOM.Site.Tables;

namespace OffshoreOM.Site.Weather;

/// <summary>Puts a record's rows in order of time, and checks that they make one series.</summary>
internal static class RowOrder
{
    /// <summary>
    /// Local clocks repeat an hour each autumn, which is six rows at 10 minutes. Several sites in one file repeat every row.
    /// </summary>
    private const double LargestConflictShare = 0.05;

    /// <summary>Sorts the times and the columns in place, and returns the usual step between rows.</summary>
    public static TimeSpan Arrange(Table table, int[] minutes, double[][] columns, List<string> warnings)
    {
        Sort(minutes, columns);
        var steps = new float[minutes.Length];
        int stepCount = 0, repeats = 0, conflicts = 0, firstRepeat = 0;
        for (int row = 1; row < minutes.Length; row++)
        {
            if (minutes[row] > minutes[row - 1])
            {
                steps[stepCount++] = minutes[row] - minutes[row - 1];
                continue;
            }

            firstRepeat = repeats++ == 0 ? minutes[row] : firstRepeat;
            conflicts += Differ(columns, row) ? 1 : 0;
        }

        string repeated = WeatherRecord.Show(Stamp.ToDateTime(firstRepeat));
        if (conflicts > Math.Max(1, LargestConflictShare * minutes.Length))
        {
            throw table.Fault($"{Numbers.Count(conflicts, "row")} repeat an earlier time with other values (first: {repeated}). "
                + "If the file holds several sites or heights, keep one. "
                + $"If the time of day is in another column, name that with {FileSetting.TimeColumn}.");
        }

        if (repeats > 0)
        {
            warnings.Add($"Averaged {Numbers.Count(repeats, "row")} with an earlier row of the same time (first: {repeated}).");
        }

        if (stepCount == 0)
        {
            throw table.Fault("The record has only one time, so its step cannot be told.");
        }

        // The lower median is a step that really occurs, and gaps do not move it.
        TimeSpan step = TimeSpan.FromMinutes(ArrayStatistics.OrderStatisticInplace(steps[..stepCount], (stepCount + 1) / 2));
        return step <= TimeSpan.FromDays(1) ? step
            : throw table.Fault(
                FormattableString.Invariant($"Rows are {step.TotalDays:0.#} days apart, and the longest step that is read is one day. ")
                    + FormattableString.Invariant($"If day and month are swapped, set {FileSetting.DateFormat}."));
    }

    private static bool Differ(double[][] columns, int row) => columns.Any(values => Math.Abs(values[row] - values[row - 1]) > 0);

    private static void Sort(int[] minutes, double[][] columns)
    {
        if (minutes.Zip(minutes.Skip(1)).All(pair => pair.First <= pair.Second))
        {
            return;
        }

        int[] rows = [.. Enumerable.Range(0, minutes.Length)];
        Array.Sort(minutes, rows);
        foreach (double[] values in columns)
        {
            Array.ConvertAll(rows, row => values[row]).CopyTo(values, 0);
        }
    }
}
