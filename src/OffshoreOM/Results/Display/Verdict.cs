namespace OffshoreOM.Results;

/// <summary>The policy that an expert would choose from a result, and the one that it should be held against.</summary>
/// <param name="Measure">What decided. Null for the best balance of objectives that no price weighs.</param>
/// <param name="IsOwn">A search found nothing better than this policy of the study's.</param>
internal sealed record Verdict(ResultRow Row, Measure? Measure, ResultRow? Rival, bool IsOwn = false)
{
    /// <summary>Such as "lowest cost".</summary>
    public string Reason => Measure?.Best ?? "best balance";

    /// <summary>Null where there is nothing to choose from. With cases, it is of the first.</summary>
    public static Verdict? Of(Presentation shown)
    {
        if (shown.IsFront)
        {
            return OfSearch(shown);
        }

        Measure? measure = shown.Result.Plans is null ? shown.Decisive : null;
        return measure?.Rank(PolicyFindings.FirstCase(shown)) is [ResultRow best, ResultRow next, ..] ? new(best, measure, next) : null;
    }

    public RecommendedPolicy ToResult(Presentation shown) => new(Row.Case, Row.Policy, Reason)
    {
        InWords = Row.InWords,
        Against = Rival?.Policy,
        Saving = Rival is null ? null : shown.Headline.Select(Measure.MeanOf)
            .Where(measure => measure.IsIn(Row) && measure.IsIn(Rival))
            .ToDictionary(measure => measure.Format.Name, measure => measure.Lead(Row, Rival)),
    };

    private static Verdict? OfSearch(Presentation shown)
    {
        List<ResultRow> allowed = [.. shown.OwnPolicies.Where(row => row.Unmet is null)];
        Measure? measure = shown.Objectives is [Measure only] ? only : shown.Price;
        if (shown.Rows.Count == 0)
        {
            measure ??= shown.Decisive;
            return measure?.Rank(allowed) is [ResultRow kept, ..] ? new(kept, measure, null, IsOwn: true) : null;
        }

        // A policy that breaks a constraint cannot win, but it is still what the user has today.
        IReadOnlyList<ResultRow> rivals = allowed.Count > 0 ? allowed : shown.OwnPolicies;
        if (measure?.Rank(shown.Rows) is [ResultRow best, ..])
        {
            return measure.Rank(allowed) is [ResultRow own, ..] && measure.IsNoWorse(own, best)
                ? new(own, measure, best, IsOwn: true)
                : new(best, measure, measure.Rank(rivals).FirstOrDefault());
        }

        ResultRow knee = shown.Rows.FirstOrDefault(Recommendation.IsKnee) ?? shown.Rows[0];
        return allowed.Find(own => shown.Objectives.All(objective => objective.IsNoWorse(own, knee))) is { } better
            ? new(better, null, knee, IsOwn: true)
            : new(knee, null, rivals.MinBy(own => own.BehindFront?.Share));
    }
}
