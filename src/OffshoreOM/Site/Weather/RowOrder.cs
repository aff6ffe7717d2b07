using MathNet.Numerics.Statistics;
using OffshoreOM.Site.Dates;
using OffshoreOM.Studies;
using OffshoreOM.Tables;

namespace OffshoreOM.Site.Weather;

/// <summary>Puts a record's rows in order of time, and checks that they make one series.</summary>
internal static class RowOrder
{
    public const string AdviceOnMeans =
        "The longest step that is read is one day, since storms and calms vanish in longer means. Download hourly data.";

    /// <summary>
    /// Local clocks repeat an hour each autumn, which is six rows at 10 minutes. Several sites in one file repeat every row.
    /// </summary>
    private const double LargestConflictShare = 0.05;

    /// <summary>Sorts the times and the columns in place, and returns the usual step between rows.</summary>
    /// <param name="repeatAdvice">What to do if many times repeat with other values.</param>
    public static TimeSpan Arrange(string path, int[] minutes, double[][] columns, string repeatAdvice, List<string> warnings)
    {
        Sort(minutes, columns);
        int repeats = 0, conflicts = 0, firstRepeat = 0;
        for (int row = 1; row < minutes.Length; row++)
        {
            if (minutes[row] > minutes[row - 1])
            {
                continue;
            }

            firstRepeat = repeats++ == 0 ? minutes[row] : firstRepeat;
            conflicts += Differ(columns, row) ? 1 : 0;
        }

        string repeated = WeatherRecord.Show(Stamp.ToDateTime(firstRepeat));
        if (conflicts > Math.Max(1, LargestConflictShare * minutes.Length))
        {
            throw new InputException(
                $"{Numbers.Count(conflicts, "row")} repeat an earlier time with other values (first: {repeated}). {repeatAdvice}", path);
        }

        if (repeats > 0)
        {
            warnings.Add($"Averaged {Numbers.Count(repeats, "row")} with an earlier row of the same time (first: {repeated}).");
        }

        return UsualStep(minutes) ?? throw new InputException("The record has only one time, so its step cannot be told.", path);
    }

    /// <summary>Refuses a step of more than a day.</summary>
    /// <param name="mayBeSwapped">Whether the dates could also be read with day and month swapped, which makes days into months.</param>
    public static void CheckStep(string path, TimeSpan step, bool mayBeSwapped)
    {
        if (step > TimeSpan.FromDays(1))
        {
            string means = step.TotalDays switch { >= 28 and <= 31 => "monthly", 7 => "weekly", 365 or 366 => "yearly", _ => "" };
            throw new InputException(
                FormattableString.Invariant($"Rows are {step.TotalDays:0.#} days apart")
                    + (means.Length > 0 ? $", so these are {means} means. " : ". ") + AdviceOnMeans
                    + (mayBeSwapped ? $" If day and month are swapped, set {FileSetting.DateFormat}." : ""),
                path);
        }
    }

    /// <summary>
    /// The lower median of the steps between rows, which really occurs and which gaps do not move. It is null if all times are equal.
    /// </summary>
    public static TimeSpan? UsualStep(int[] sortedMinutes)
    {
        float[] steps = [.. sortedMinutes.Zip(sortedMinutes.Skip(1), (earlier, later) => (float)(later - earlier)).Where(step => step > 0)];
        return steps.Length == 0 ? null : TimeSpan.FromMinutes(ArrayStatistics.OrderStatisticInplace(steps, (steps.Length + 1) / 2));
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
