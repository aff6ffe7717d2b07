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
    /// How much better a row is than another of its case. Where the two were not paired, their errors count as
    /// independent, which overstates the noise. A statistic other than the mean has no interval.
    /// </summary>
    public static PairedDifference Lead(this Objective objective, ResultRow row, ResultRow other)
    {
        double otherValue = objective.ValueOf(other), lead = objective.Minimised(otherValue - objective.ValueOf(row));
        (MetricSummary one, MetricSummary two) = (row.Metrics[objective.Metric], other.Metrics[objective.Metric]);
        PairedDifference? paired = (row.Versus?.GetValueOrDefault(other.Policy) ?? other.Versus?.GetValueOrDefault(row.Policy))
            ?.GetValueOrDefault(objective.Metric);
        (double error, double halfWidth) = objective.Statistic != "mean" ? (0, 0)
            : paired is not null ? (paired.StdError, (paired.High - paired.Low) / 2)
            : (double.Hypot(one.StdError, two.StdError), double.Hypot(one.HalfWidth95, two.HalfWidth95));
        double relative = otherValue == 0 ? 0 : lead / Math.Abs(otherValue);
        return new PairedDifference(lead, error, lead - halfWidth, lead + halfWidth, relative, Math.Abs(lead) <= halfWidth);
    }

    /// <summary>From best to worst.</summary>
    public static List<ResultRow> Rank(this Objective objective, IEnumerable<ResultRow> rows) =>
    [
        .. rows.Where(objective.IsIn).Order(Comparer<ResultRow>.Create(
            (a, b) => objective.Minimised(objective.ValueOf(a)).CompareTo(objective.Minimised(objective.ValueOf(b))))),
    ];
}
