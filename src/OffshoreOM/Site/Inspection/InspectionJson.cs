using System.Text.Json.Nodes;
using OffshoreOM.Site.Power;
using OffshoreOM.Site.Weather;

namespace OffshoreOM.Site.Inspection;

/// <summary>What was read from a file, for programs. The same data gives the same document, however it was saved.</summary>
internal static class InspectionJson
{
    public static JsonObject Of(WeatherSummary summary, IEnumerable<string>? warnings = null)
    {
        WeatherRecord record = summary.Record;
        JsonObject? wind = summary.Wind is null ? null : Of(summary.Wind, "mps");
        wind?["height_m"] = record.HeightM;
        return new JsonObject
        {
            ["kind"] = "weather",
            ["rows"] = record.Minutes.Length,
            ["time"] = record.TimeDescription,
            ["first"] = Time(record.First),
            ["last"] = Time(record.Last),
            ["step_minutes"] = record.Step.TotalMinutes,
            ["whole_years"] = summary.Years,
            ["wind"] = wind,
            ["wave"] = summary.Wave is null ? null : Of(summary.Wave, "m"),
            ["access"] = List(summary.Access, share => new JsonObject
            {
                ["max_wave_m"] = share.MaxWaveM,
                ["max_wind_mps"] = share.MaxWindMps,
                ["share_of_hours"] = share.Hours,
                ["share_of_12_hour_windows"] = share.Windows,
            }),
            ["warnings"] = List(warnings ?? summary.Warnings, warning => warning),
        };
    }

    public static JsonObject Of(TabulatedCurve curve, IEnumerable<string>? warnings = null) => new()
    {
        ["kind"] = "power-curve",
        ["points"] = curve.Points.Count,
        ["max_power_mw"] = curve.MaxPowerMw,
        ["wind"] = new JsonObject { ["column"] = curve.Source.WindColumn, ["unit"] = curve.Source.WindUnit },
        ["power"] = new JsonObject { ["column"] = curve.Source.PowerColumn, ["unit"] = curve.Source.PowerUnit },
        ["curve"] = List(curve.Points, point => new JsonObject { ["wind_mps"] = point.WindMps, ["power_mw"] = point.PowerMw }),
        ["warnings"] = List(warnings ?? curve.Source.Warnings, warning => warning),
    };

    private static JsonObject Of(SeriesSummary summary, string unitSuffix) => new()
    {
        ["column"] = summary.Series.Column,
        ["unit"] = summary.Series.Unit,
        [$"mean_{unitSuffix}"] = summary.Series.Mean,
        ["step_minutes"] = summary.Series.Step.TotalMinutes,
        ["cell"] = summary.Series.Cells is [var cell, ..]
            ? new JsonObject
            {
                ["latitude"] = cell.Position.Latitude,
                ["longitude"] = cell.Position.SignedLongitude,
                ["distance_km"] = cell.DistanceKm,
            }
            : null,
        ["missing"] = summary.Series.Missing,
        ["short_gaps"] = summary.ShortGaps.Count,
        ["long_gaps"] =
            List(summary.LongGaps, gap => new JsonObject { ["first"] = Time(ModelCalendar.TimeOf(gap.First)), ["hours"] = gap.Hours }),
        [$"monthly_means_{unitSuffix}"] = List(summary.MonthlyMeans, mean => mean),
    };

    private static string Time(DateTime time) => FormattableString.Invariant($"{time:s}");

    private static JsonArray List<T>(IEnumerable<T> items, Func<T, JsonNode?> convert) => [.. items.Select(convert)];
}
