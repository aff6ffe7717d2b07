using System.Globalization;
using System.Text.Json.Nodes;
using OffshoreOM.Site.Dates;
using OffshoreOM.Site.Prices;
using static System.FormattableString;

namespace OffshoreOM.Site.Inspection;

/// <summary>How a file of prices was read, for people and for programs.</summary>
internal static class PriceInspection
{
    public static IEnumerable<string> Lines(PriceRecord record)
    {
        PriceReading reading = record.First;
        string unit = $"{record.Currency ?? "an unstated currency"} per MWh";
        int years = PriceYears.WholeYearsIn(record);
        yield return $"Market prices: {reading.Format}";
        yield return $"  Time    {reading.Time}; in {reading.Zone}";
        yield return $"  Period  {PriceRecord.Show(record.FirstHour)} to {PriceRecord.Show(record.LastHour)} UTC, "
            + (years > 0 ? $"{Numbers.Count(years, "whole year")} for a study" : "which is less than the whole year that a study needs");
        yield return $"  Step    {Numbers.Count(record.StepMinutes, "minute")}, "
            + $"which gives {Numbers.Count(record.Prices.Count(), "hour")} with a price";
        yield return $"  Price   {reading.Column}, in {unit}"
            + (reading.Unit.PerMwh == 1 ? "" : Invariant($" after multiplying by {reading.Unit.PerMwh}"));
        yield return Invariant(
            $"          mean {record.Prices.Average():0.00}, from {record.Prices.Min():0.00} to {record.Prices.Max():0.00}; ")
            + $"negative in {Numbers.Count(record.Prices.Count(price => price < 0), "hour")}";
        yield return "";
        yield return $"  {"Year",-6}{"Hours",7}{"Mean",10}{"Negative",10}";
        foreach (IGrouping<int, double> year in Enumerable.Range(record.FirstHour, record.LastHour - record.FirstHour + 1)
            .Where(hour => double.IsFinite(record[hour]))
            .GroupBy(hour => Stamp.ToDateTime((60 * hour) + reading.Zone.OffsetMinutesAt(60 * hour)).Year, hour => record[hour]))
        {
            yield return Invariant($"  {year.Key,-6}{year.Count(),7}{year.Average(),10:0.00}{year.Count(price => price < 0),10}");
        }
    }

    public static JsonObject Json(PriceRecord record, IEnumerable<string> warnings) => new()
    {
        ["kind"] = "prices",
        ["time"] = record.First.Time,
        ["time_zone"] = record.First.Zone.Name,
        ["step_minutes"] = record.StepMinutes,
        ["whole_years"] = PriceYears.WholeYearsIn(record),
        ["price"] = new JsonObject
        {
            ["column"] = record.First.Column,
            ["currency"] = record.Currency,
            ["hours"] = record.Prices.Count(),
            ["mean"] = Math.Round(record.Prices.Average(), 4),
            ["negative_hours"] = record.Prices.Count(price => price < 0),
            ["first_hour_utc"] = Time(record.FirstHour),
            ["last_hour_utc"] = Time(record.LastHour),
        },
        ["warnings"] = new JsonArray([.. warnings.Select(warning => JsonValue.Create(warning))]),
    };

    private static string Time(int hour) => Stamp.ToDateTime(60 * hour).ToString("yyyy-MM-ddTHH:mm", CultureInfo.InvariantCulture);
}
