using System.ComponentModel;

namespace OffshoreOM.Results;

/// <summary>Holds rows against each other by one statistic of one metric.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Ranking
{
    public static Objective Mean(this MetricInfo metric) => new(metric.Name, "mean", metric.HigherIsBetter);

    /// <summary>Its name within a sentence, such as "cost (p95)".</summary>
    public static string Noun(this Objective objective, MetricInfo metric)
    {
        string label = metric.Label;
        string noun = label.Length > 1 && !char.IsUpper(label[1]) ? char.ToLowerInvariant(label[0]) + label[1..] : label;
        return objective.Statistic == "mean" ? noun : $"{noun} ({objective.Statistic})";
    }

    /// <summary>Such as "lowest cost".</summary>
    public static string Best(this Objective objective, MetricInfo metric) =>
        $"{(objective.IsMaximised ? "highest" : "lowest")} {objective.Noun(metric)}";

    public static bool IsIn(this Objective objective, ResultRow row) => row.Metrics.ContainsKey(objective.Metric);

    public static bool IsNoWorse(this Objective objective, ResultRow row, ResultRow other) =>
        objective.Minimised(objective.ValueOf(row) - objective.ValueOf(other)) <= 0;

    /// <summary>The point of a front that balances its objectives best.</summary>
    public static bool IsKnee(this ResultRow row) => row.Marks?.Contains(ResultRow.KneeMark) == true;

    /// <summary>
    /// How much better a row is than another of its case. A run pairs all the rows that its findings compare. For any others, the errors
    /// count as independent, which overstates the noise. A least or greatest value has no interval.
    /// </summary>
    public static PairedDifference Lead(this Objective objective, ResultRow row, ResultRow other)
    {
        PairedDifference? Against(ResultRow one, ResultRow two) =>
            one.Case == two.Case ? one.Versus?.GetValueOrDefault(two.Policy)?.GetValueOrDefault(objective.Name) : null;

        double HalfWidth(ResultRow own) => objective.Statistic == "mean" ? own.Metrics[objective.Metric].HalfWidth95
            : own.Metrics[objective.Metric].Intervals?.Of(objective.Statistic) is ({ } low, { } high) ? (high - low) / 2
            : 0;

        double unpaired = double.Hypot(HalfWidth(row), HalfWidth(other));
        return objective.Lead(
            row, other, Against(row, other) ?? Against(other, row) ?? PairedDifference.Of(0, unpaired / MetricSummary.Z95, unpaired, 0));
    }

    /// <param name="noise">A difference between the two, either way round, whose interval is as wide.</param>
    internal static PairedDifference Lead(this Objective objective, ResultRow row, ResultRow other, PairedDifference noise)
    {
        double otherValue = objective.ValueOf(other);
        return PairedDifference.Of(
            objective.Minimised(otherValue - objective.ValueOf(row)), noise.StdError, (noise.High - noise.Low) / 2, otherValue);
    }

    /// <summary>From best to worst.</summary>
    public static List<ResultRow> Rank(this Objective objective, IEnumerable<ResultRow> rows) =>
    [
        .. rows.Where(objective.IsIn).Order(Comparer<ResultRow>.Create(
            (a, b) => objective.Minimised(objective.ValueOf(a)).CompareTo(objective.Minimised(objective.ValueOf(b))))),
    ];
}
