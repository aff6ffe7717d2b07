using System.Globalization;
using System.Text.Json.Nodes;
using OffshoreOM.Binding;
using OffshoreOM.Syntax;

namespace OffshoreOM.Models.Logistics.Sections;

/// <summary>A number for each year of operation: one for all, or as { 1-2: 4.5, 3-20: 3 }, or as { 1: 4.5, 3: 3 }.</summary>
/// <param name="Periods">In order. Each value holds until the next period starts.</param>
internal sealed record Schedule(IReadOnlyList<(YearSpan Years, double Value)> Periods) : IStudyValue<Schedule>, IFormattable
{
    public static Schedule Zero { get; } = Of(0);

    public bool IsConstant => Periods.All(period => period.Value == Periods[0].Value);

    public double Most => Periods.Max(period => period.Value);

    public static Schedule Of(double value) => new([(new YearSpan(1, null), value)]);

    public static Schedule? Read(Place place)
    {
        if (place.Node is not MapNode map)
        {
            return place.TryRead(out double number) ? Of(number) : null;
        }

        int faults = place.Context.FaultCount;
        List<(YearSpan Years, double Value)> periods = [];
        foreach (MapEntry entry in map.Entries.Where(entry => entry.Value is not ScalarNode { IsNull: true, Text.Length: > 0 }))
        {
            if (YearSpan.Parse(entry.Key) is not { First: >= 1 and <= 1000 } years || years.Last < years.First)
            {
                place.Fault(entry.Key, "expected a year of operation, counted from 1 at commissioning, or a range such as 3-20");
            }
            else if (place.Child(entry.Value, entry.Key).TryRead(out double value))
            {
                periods.Add((years, value));
            }
        }

        periods.Sort((one, other) => one.Years.First.CompareTo(other.Years.First));
        if (place.Context.FaultCount == faults && ProblemOf(periods.ConvertAll(period => period.Years)) is { } problem)
        {
            place.Fault(problem);
        }

        return place.Context.FaultCount == faults ? new Schedule(periods) : null;
    }

    public static JsonObject Schema(KeyAttribute key) =>
        StudySchema.AnyOf(
            StudySchema.Of<double>(key), StudySchema.Of<IReadOnlyDictionary<string, double>>(key), new() { ["type"] = "null" });

    public double In(int year)
    {
        int period = Periods.Count - 1;
        while (period > 0 && Periods[period].Years.First > year)
        {
            period--;
        }

        return Periods[period].Value;
    }

    /// <summary>Says which simulated years have no value; null if all have one.</summary>
    public string? Uncovered(LayoutSection farm) =>
        Periods[0].Years.First > farm.StartYear ? $"has no value for {Years(farm.StartYear, Periods[0].Years.First - 1)}"
        : Periods[^1].Years.Last is { } last && last < farm.LifeYears
            ? $"has no value for {Years(last + 1, farm.LifeYears)}, and farm.life_years is {farm.LifeYears}"
        : null;

    public string ToString(string? format, IFormatProvider? formatProvider) => string.Join(
        ", ",
        Periods.Select(period => period.Value.ToString(format, formatProvider ?? CultureInfo.InvariantCulture)
            + (Periods.Count > 1 ? $" from year {period.Years.First}" : "")));

    private static string Years(int first, int last) => first == last ? $"year {first}" : $"years {first} to {last}";

    private static string? ProblemOf(List<YearSpan> spans) => spans.Count == 0
        ? "expected a number, or a value for each period, such as { 1-15: 85, 16-30: 55 }"
        : spans.Zip(spans.Skip(1), (span, next) =>
            (span.Last ?? span.First) >= next.First ? $"gives year {next.First} twice"
            : span.Last + 1 < next.First ? $"has no value for {Years(span.Last!.Value + 1, next.First - 1)}"
            : null).FirstOrDefault(problem => problem is not null);
}
