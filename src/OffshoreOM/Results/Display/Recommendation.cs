namespace OffshoreOM.Results;

/// <summary>A policy to choose, and for what.</summary>
/// <param name="Reason">Such as "Best balance" or "Lowest cost".</param>
internal sealed record Recommendation(string Reason, ResultRow Row)
{
    /// <summary>The marked points of a front, knee first; else the first case's best policy in each headline metric.</summary>
    public static List<Recommendation> Of(Presentation shown)
    {
        if (shown.IsFront)
        {
            IEnumerable<ResultRow> marked = shown.Rows.Where(row => row.Marks is { Count: > 0 });
            return shown.Rows.Count == 1
                ? [new("Best policy", shown.Rows[0])]
                :
                [
                    .. marked.Where(IsKnee)
                        .Concat(marked.Where(row => !IsKnee(row)))
                        .Select(row => Because(row.Marks!.Select(mark => Explain(shown, mark)), row)),
                ];
        }

        List<ResultRow> rivals = PolicyFindings.FirstCase(shown);
        return [.. shown.Measures
            .Where(measure => rivals.Count > 1 && rivals.Any(measure.IsIn))
            .GroupBy(measure => measure.Rank(rivals)[0])
            .Select(wins => Because(wins.Select(measure => Best(measure.Format)), wins.Key))];
    }

    public static bool IsKnee(ResultRow row) => row.Marks?.Contains(ResultRow.KneeMark) == true;

    private static Recommendation Because(IEnumerable<string> reasons, ResultRow row)
    {
        string reason = Findings.List([.. reasons]);
        return new Recommendation(reason.Length > 0 ? char.ToUpperInvariant(reason[0]) + reason[1..] : reason, row);
    }

    private static string Explain(Presentation shown, string mark) =>
        mark == ResultRow.KneeMark ? "best balance"
            : shown.Metrics.FirstOrDefault(metric => metric.Info.BestMark == mark) is { } metric ? Best(metric)
            : mark;

    private static string Best(MetricFormat metric) => $"{(metric.Info.HigherIsBetter ? "highest" : "lowest")} {metric.Noun}";
}
