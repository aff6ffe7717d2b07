using System.Globalization;
using OffshoreOM.Site.Power;
using OffshoreOM.Site.Weather;
using static System.FormattableString;

namespace OffshoreOM.Site.Inspection;

/// <summary>How a file was read, for people.</summary>
internal static class InspectionText
{
    public static IEnumerable<string> Of(WeatherSummary summary)
    {
        WeatherRecord record = summary.Record;
        yield return $"Weather record: {record.Format}";
        yield return $"  Time    {record.TimeDescription}";
        yield return $"  Period  {WeatherRecord.Show(record.First)} to {WeatherRecord.Show(record.Last)}, "
            + $"{Numbers.Count(summary.Years, "whole year")} for a study";
        yield return $"  Step    {Steps(record)}, {Numbers.Count(record.Minutes.Length, "row")}";
        string height = record.HeightM is { } heightM ? Invariant($", at {heightM:0.#} m") : ", height not stated";
        foreach (string line in Lines("Wind", summary.Wind, height, "0.00 'm/s'").Concat(Lines("Waves", summary.Wave, "", "0.000 m")))
        {
            yield return line;
        }

        yield return "";
        yield return Row("Mean", CultureInfo.InvariantCulture.DateTimeFormat.AbbreviatedMonthNames[..12]);
        foreach (string line in Monthly("Wind", summary.Wind, "0.0").Concat(Monthly("Waves", summary.Wave, "0.00")))
        {
            yield return line;
        }

        yield return "";
        yield return record.Step > HourlyWeather.LongestStepForAccess
            ? "  Access shares and vessel limits need a six-hourly or finer record."
            : $"  {"Access up to",-18}{"Hours",8}{$"{WeatherSummary.WindowHours}-hour windows",18}";
        foreach (AccessShare share in summary.Access)
        {
            string?[] limits = [share.MaxWaveM?.ToString("0.0 m", CultureInfo.InvariantCulture),
                share.MaxWindMps?.ToString("0 'm/s'", CultureInfo.InvariantCulture)];
            yield return Invariant($"  {string.Join(", ", limits.OfType<string>()),-18}{share.Hours,8:0 %}{share.Windows,18:0 %}");
        }

        if (summary.Access.Count > 0 && record.Step > TimeSpan.FromHours(1))
        {
            yield return "  The hours between rows are interpolated, so these shares are approximate.";
        }
    }

    public static IEnumerable<string> Of(TabulatedCurve curve)
    {
        CurvePoint[] running = [.. curve.Points.Where(point => point.PowerMw > 0)];
        yield return $"Power curve: {curve.Source.Format}";
        yield return $"  Wind    {curve.Source.WindColumn}, in {curve.Source.WindUnit}";
        yield return $"  Power   {curve.Source.PowerColumn}, in {curve.Source.PowerUnit}";
        yield return Invariant(
            $"  Points  {curve.Points.Count}, with output from {running[0].WindMps:0.##} to {running[^1].WindMps:0.##} m/s");
        yield return Invariant($"  Peak    {curve.MaxPowerMw:0.###} MW");
        yield return "";
        int[] speedsMps = [3, 4, 5, 6, 8, 10, 12, 14, 16, 20, 24, 28];
        yield return Row("m/s", speedsMps.Select(speed => Invariant($"{speed}")));
        yield return Row("MW", speedsMps.Select(speed => Invariant($"{curve.PowerMw(speed):0.00}")));
    }

    private static IEnumerable<string> Lines(string title, SeriesSummary? summary, string height, string meanFormat) => summary is null
        ? [$"  {title,-8}none"]
        :
        [
            $"  {title,-8}{summary.Series.Column}, in {summary.Series.Unit}{height}",
            .. summary.Series.Cells.Take(3).Select(cell => $"          from {cell}"),
            $"          mean {summary.Series.Mean.ToString(meanFormat, CultureInfo.InvariantCulture)}; {Gaps(summary)}",
        ];

    private static IEnumerable<string> Monthly(string title, SeriesSummary? summary, string format) =>
        summary is null ? [] : [Row(title, summary.MonthlyMeans.Select(mean => mean?.ToString(format, CultureInfo.InvariantCulture)))];

    private static string Steps(WeatherRecord record) => record is { Wind: { } wind, Wave: { } wave } && wind.Step != wave.Step
        ? $"{Step(wind.Step)} for wind and {Step(wave.Step)} for waves"
        : Step(record.Step);

    private static string Row(string title, IEnumerable<string?> cells) =>
        $"  {title,-5}{string.Concat(cells.Select(cell => $"{cell ?? "-",6}"))}";

    private static string Step(TimeSpan step) =>
        step.TotalDays == 1 ? "1 day"
            : step.Minutes == 0 ? Numbers.Count(step.Hours, "hour")
            : Numbers.Count((int)step.TotalMinutes, "minute");

    private static string Gaps(SeriesSummary summary)
    {
        Gap longest = summary.LongGaps.DefaultIfEmpty().MaxBy(gap => gap.Hours);
        return $"{Numbers.Count(summary.Series.Missing, "value")} missing, {Numbers.Count(summary.ShortGaps.Count, "short gap")}, "
            + $"{Numbers.Count(summary.LongGaps.Count, "long gap")}"
            + (longest.Hours > 0 ? $", the longest {ModelCalendar.Period(longest.First, longest.End)}" : "");
    }
}
