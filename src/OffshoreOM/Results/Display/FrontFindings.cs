namespace OffshoreOM.Results;

/// <summary>What a front says.</summary>
internal static class FrontFindings
{
    public static IEnumerable<string> Of(Presentation shown)
    {
        IReadOnlyList<ResultRow> front = shown.Rows;
        if (front.Count == 1)
        {
            // A model that has findings of its own has named its optimum in better words.
            if (shown.Result.Findings is not { Count: > 0 })
            {
                string best = shown.Objectives.Count > 1 ? "The policy that is best in every objective" : "The best policy";
                yield return $"{best} ({PolicySettings.Line(front[0])}) gives {Findings.Values(shown.Objectives, front[0])}.";
            }
        }
        else
        {
            if (front.FirstOrDefault(Recommendation.IsKnee) is { } knee)
            {
                yield return $"The best balance is policy {knee.Policy} ({PolicySettings.Line(knee)}), "
                    + $"with {Findings.Values(shown.Objectives, knee)}.";
            }

            yield return $"Along the front of {Numbers.Count(front.Count)} policies, "
                + $"{Findings.List([.. shown.Objectives.Select(objective => Span(objective, front))])}.";
        }

        if (OfOwnPolicies(shown) is { } own)
        {
            yield return own;
        }

        if (shown.Result.Against is { } against)
        {
            string place = against.MeanShareBehind > 0
                ? $"lies on average {Numbers.Percent(against.MeanShareBehind, 2)} behind the new one"
                : "is on average not behind the new one";
            yield return $"Under this study the front of \"{against.Study}\" {place}, "
                + $"and has {Numbers.Percent(against.HypervolumeRatio, 0)} of its hypervolume.";
        }
    }

    private static string Span(Measure objective, IReadOnlyList<ResultRow> front)
    {
        MetricFormat format = objective.Format;
        return $"{objective.Noun} goes from {format.Rough(objective.Objective.ValueOf(front[0]))} to "
            + $"{format.WithUnit(format.Rough(objective.Objective.ValueOf(front[^1])))}";
    }

    /// <summary>The best of them tells what the search has gained.</summary>
    private static string? OfOwnPolicies(Presentation shown)
    {
        if (shown.OwnPolicies
            .Where(row => row.BehindFront is not null)
            .MinBy(row => row.BehindFront!.Share) is not { BehindFront: { } gap } best)
        {
            return null;
        }

        string subject = shown.OwnPolicies.Count > 1
            ? $"The best of the study's own policies, {best.Policy},"
            : $"The study's own policy, {best.Policy},";
        return gap.Share > 0
            ? $"{subject} lies {Numbers.Percent(gap.Share, 2)} "
                + $"behind{(PolicyTables.IsClose(shown, best) ? ", though the intervals overlap" : "")}."
            : $"{subject} is not beaten{(shown.Objectives.Count > 1 ? " in every objective at once" : "")}.";
    }
}
