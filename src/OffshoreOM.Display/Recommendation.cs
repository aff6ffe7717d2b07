using OffshoreOM.Results;

namespace OffshoreOM.Display;

/// <summary>A policy to choose, and for what.</summary>
/// <param name="Reason">Such as "Best balance" or "Lowest cost".</param>
public sealed record Recommendation(string Reason, ResultRow Row)
{
    /// <summary>The verdict first. Then the marked points of a front, or the first case's best policy in each headline metric.</summary>
    public static List<Recommendation> Of(Presentation shown)
    {
        if (shown.EachCase is [Presentation first, ..])
        {
            return Of(first);
        }

        if (shown.Verdict is not { } verdict)
        {
            return [];
        }

        List<(ResultRow Row, string Reason)> reasons = [(verdict.Row, shown.ReasonFor(verdict))];
        if (!shown.IsFront)
        {
            List<ResultRow> rivals = [.. Presentation.Allowed(shown.Standings.FirstCase)];
            reasons.AddRange(
                shown.Measures.Where(measure => rivals.Any(measure.IsIn)).Select(measure => (measure.Rank(rivals)[0], measure.Best)));
        }
        else if (shown.Rows.Count > 1)
        {
            // A mark holds only among the front, so it lapses where one of the study's own policies is at least as good.
            List<ResultRow> own = [.. shown.OwnPolicies.Where(row => row.Unmet is null)];
            foreach (ResultRow row in shown.Rows.OrderByDescending(Ranking.IsKnee))
            {
                foreach (string mark in row.Marks ?? [])
                {
                    Measure? measure = shown.Metrics.Where(metric => metric.Info.BestMark == mark).Select(Measure.MeanOf).FirstOrDefault();
                    IReadOnlyList<Measure> claimed = measure is null ? shown.Objectives : [measure];
                    if (!own.Exists(policy => claimed.All(each => each.IsNoWorse(policy, row))))
                    {
                        reasons.Add((row, measure?.Best ?? (mark == ResultRow.KneeMark ? "best balance" : mark)));
                    }
                }
            }
        }

        return [.. reasons.GroupBy(pair => pair.Row, pair => pair.Reason).Select(each => Because(each.Distinct(), each.Key))];
    }

    private static Recommendation Because(IEnumerable<string> reasons, ResultRow row)
    {
        string reason = Prose.List([.. reasons]);
        return new Recommendation(reason.Length > 0 ? char.ToUpperInvariant(reason[0]) + reason[1..] : reason, row);
    }
}
