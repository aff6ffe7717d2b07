using MathNet.Numerics.Distributions;
using OffshoreOM.Basics;
using OffshoreOM.Results;
using OffshoreOM.Studies;

namespace OffshoreOM.Running.Review;

/// <summary>Says where the intervals of a simulation claim more than its replications show.</summary>
internal static class IntervalNotes
{
    /// <summary>From here on, Student's quantile is within 5 % of the normal one.</summary>
    private const int FewestForNormalIntervals = 30;

    /// <summary>The usual rule for taking a count of rare events as normal.</summary>
    private const int FewestCarriers = 10;

    public static IEnumerable<string> Of(RunResult result, Study study)
    {
        if (result is not { Command: "simulate", Results: [_, ..] rows, MetricInfo: [MetricInfo first, ..] })
        {
            yield break;
        }

        bool hasCases = study.Cases.Count > 1;
        double? precision = study.File.Run.Precision;
        ResultRow[] Where(Func<MetricSummary, bool> holds) =>
            [.. rows.Where(row => row.Metrics.TryGetValue(first.Name, out MetricSummary? summary) && holds(summary))];

        // The rule of three: an event that n trials have not shown may yet have a chance of 3 in n, at 95 % confidence.
        string Unseen(ResultRow row) => row.Replications < FewestForNormalIntervals
            ? "Raise --replications."
            : $"Something may still happen in up to 1 replication in {Numbers.Count(row.Replications / 3)}"
                + (precision is null ? "" : ", so the precision cannot be judged") + "; raise --replications to find out.";

        if (Where(summary => summary is { Min: 0, Max: 0 }) is [ResultRow idle, ..] zero)
        {
            yield return $"{ResultReview.Naming(zero, hasCases)}: nothing has happened yet that adds to {first.Name}, in "
                + $"{Numbers.Count(idle.Replications, "replication")}, so its 0 is not exact. {Unseen(idle)}";
        }

        bool RestsOnFew(ResultRow row) => row.Replications >= FewestForNormalIntervals && Carriers(row, first.Name) < FewestCarriers;
        if (rows.Where(RestsOnFew).ToArray() is [ResultRow thin, ..] rare)
        {
            yield return $"{ResultReview.Naming(rare, hasCases)}: {first.Name} rests on about {Math.Round(Carriers(thin, first.Name))} of "
                + $"{Numbers.Count(thin.Replications, "replication")}, too few for its interval to hold. Raise --replications.";
        }

        if (precision is not null && Where(summary => summary.Min == summary.Max && summary.Max != 0) is [ResultRow same, ..] constant)
        {
            yield return $"{ResultReview.Naming(constant, hasCases)}: {first.Name} has been the same in every replication. {Unseen(same)}";
        }

        if (Where(summary => summary.HalfWidth95 > 1.0001 * precision * Math.Abs(summary.Mean)) is [_, ..] rough)
        {
            yield return $"{ResultReview.Naming(rough, hasCases)}: the precision was not reached, as it would take over "
                + $"{Numbers.Count((long)StudyLimits.Replications)} replications.";
        }

        if (rows.Min(row => row.Replications) is < FewestForNormalIntervals and long few)
        {
            yield return few == 1
                ? "One replication gives no interval, so no difference here is known to be real."
                : $"With only {few} replications, the 95 % intervals should be at least "
                    + $"{Numbers.Percent((StudentT.InvCDF(0, 1, few - 1, 0.975) / MetricSummary.Z95) - 1, 0)} wider than shown.";
        }
    }

    /// <summary>
    /// Where most replications give 0, the number of equal ones that would give the same mean and spread. Infinite elsewhere.
    /// </summary>
    private static double Carriers(ResultRow row, string metric) =>
        row.Metrics.GetValueOrDefault(metric) is { Min: 0, P50: 0, Mean: > 0 } summary
            ? row.Replications / (1 + Math.Pow(summary.Sd / summary.Mean, 2))
            : double.PositiveInfinity;
}
