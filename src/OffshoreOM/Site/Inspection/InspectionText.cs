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
        yield return $"  Step    {Step(record.Step)}, {Numbers.Count(record.Minutes.Length, "row")}";
        yield return $"  Wind    {record.Wind.Column}, in {record.Wind.Unit}, "
            + $"{(record.HeightM is { } height ? Invariant($"at {height:0.#} m") : "height not stated")}";
        yield return Invariant($"          mean {record.Wind.Mean:0.00} m/s; {Gaps(summary.Wind)}");
        yield return record.Wave is null ? "  Waves   none" : $"  Waves   {record.Wave.Column}, in {record.Wave.Unit}";
        if (summary.Wave is not null)
        {
            yield return Invariant($"          mean {summary.Wave.Series.Mean:0.000} m; {Gaps(summary.Wave)}");
        }

        yield return "";
        yield return Row("Mean", CultureInfo.InvariantCulture.DateTimeFormat.AbbreviatedMonthNames[..12]);
        yield return Row("Wind", summary.Wind.MonthlyMeans.Select(mean => mean?.ToString("0.0", CultureInfo.InvariantCulture)));
        if (summary.Wave is not null)
        {
            yield return Row("Waves", summary.Wave.MonthlyMeans.Select(mean => mean?.ToString("0.00", CultureInfo.InvariantCulture)));
        }

        yield return "";
        yield return record.Step > TimeSpan.FromHours(1)
            ? "  Access shares and vessel limits need an hourly or finer record."
            : $"  {"Access up to",-18}{"Hours",8}{$"{WeatherSummary.WindowHours}-hour windows",18}";
        foreach (AccessShare share in summary.Access)
        {
            string limits = (share.MaxWaveM is { } waveM ? Invariant($"{waveM:0.0} m, ") : "") + Invariant($"{share.MaxWindMps} m/s");
            yield return Invariant($"  {limits,-18}{share.Hours,8:0 %}{share.Windows,18:0 %}");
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
