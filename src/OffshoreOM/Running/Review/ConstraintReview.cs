using OffshoreOM.Basics;
using OffshoreOM.Results;
using OffshoreOM.Statistics;

namespace OffshoreOM.Running.Review;

/// <summary>Holds rows against the study's constraints, and says where the replications are too few to tell.</summary>
internal static class ConstraintReview
{
    private const int MostRowsNamed = 3;

    /// <summary>The row with the constraints that it breaks, and with those that are within its noise.</summary>
    public static ResultRow Judged(ResultRow row, IEnumerable<Constraint> constraints)
    {
        Constraint[] known = [.. constraints.Where(constraint => constraint.Measured.IsIn(row))];
        string[] unmet = [.. known.Where(constraint => !constraint.IsMetBy(row)).Select(constraint => constraint.Name)];
        NearLimit[] near = [.. known.Select(constraint => IfNear(constraint, row)).OfType<NearLimit>()];
        return known.Length == 0 ? row : row with { Unmet = unmet.Length > 0 ? unmet : null, NearLimits = near.Length > 0 ? near : null };
    }

    /// <summary>
    /// Of the rows that could change the advice: the recommended one, those that only a limit keeps from winning, and a miss.
    /// </summary>
    public static IEnumerable<string> Notes(Standings standings, string replication, bool hasCases)
    {
        Verdict? verdict = standings.Verdict;
        bool CouldWin(ResultRow row) => row.Unmet is { } unmet && unmet.All(name => row.NearLimits!.Any(near => near.Constraint == name))
            && (verdict is null || verdict.Criterion is not { } criterion || criterion.IsNoWorse(row, verdict.Row));

        IEnumerable<ResultRow> others = [.. standings.Closest, .. standings.OwnPolicies, .. standings.FirstCase];
        IEnumerable<ResultRow> chosen = verdict is not null ? [verdict.Row] : standings.FirstCase.Where(row => row.Unmet is null);
        return chosen.Where(row => row.NearLimits is not null)
            .Concat(others.Where(row => row.NearLimits is not null && CouldWin(row)))
            .Take(MostRowsNamed)
            .SelectMany(row => row.NearLimits!, (row, near) =>
                $"{ResultReview.Naming([row], hasCases)} {(row.Unmet?.Contains(near.Constraint) == true ? "misses" : "meets")} "
                + $"the limit of {NumberText.Brief(near.Limit)} on {near.Constraint} only within noise: the limit lies inside its 95 % "
                + "interval. "
                + (near.ReplicationsToSettle is { } needed
                    ? $"About {Numbers.Count(needed, replication)} (--replications) would settle it, if the estimate holds."
                    : $"It lies so near that no number of {replication}s is likely to settle it."));
    }

    private static NearLimit? IfNear(Constraint constraint, ResultRow row)
    {
        MetricSummary summary = row.Metrics[constraint.Metric];
        double value = constraint.Measured.ValueOf(row), gap = Math.Abs(value - constraint.Limit);
        double reach = constraint.Statistic == "mean" ? summary.HalfWidth95
            : summary.Intervals?.Of(constraint.Statistic) is (var low, var high)
                ? Math.Abs((constraint.Limit < value ? low ?? summary.Min : high ?? summary.Max) - value)
            : MetricSummary.Z95 * ErrorTerms.StdError(row.ErrorTerms?.GetValueOrDefault(constraint.Name) ?? []);
        if (reach == 0 || gap > reach)
        {
            return null;
        }

        // An interval narrows as the square root of the replications.
        double needed = row.Replications * Math.Pow(reach / gap, 2);
        return new NearLimit(constraint.Name, constraint.Limit, needed <= StudyLimits.Replications ? RoundedUp(needed + 1) : null);
    }

    /// <summary>To two digits, which is more than so rough an estimate has.</summary>
    private static long RoundedUp(double count)
    {
        long step = 1;
        while (count > 100 * step)
        {
            step *= 10;
        }

        return (long)Math.Ceiling(count / step) * step;
    }
}
