namespace OffshoreOM.Results;

/// <summary>What a front says.</summary>
internal static class FrontFindings
{
    public static IEnumerable<string> Of(Presentation shown)
    {
        IReadOnlyList<ResultRow> front = shown.Rows;
        if (front.Count == 1)
        {
            string which = shown.Objectives.Count > 1 ? "One policy is best in every objective" : "The best policy";
            yield return shown.Objectives.Count > 1
                ? $"{which} ({PolicySettings.Line(front[0])}): it gives {Findings.Values(shown.Objectives, front[0])}."
                : $"{which} ({PolicySettings.Line(front[0])}) gives {Findings.Values(shown.Objectives, front[0])}.";
        }
        else
        {
            if (front.FirstOrDefault(Recommendation.IsKnee) is { } knee)
            {
                yield return $"The best balance is policy {knee.Policy} ({PolicySettings.Line(knee)}), with {Findings.Values(shown.Objectives, knee)}.";
            }

            yield return $"Along the front of {Numbers.Count(front.Count)} policies, {Findings.List([.. shown.Objectives.Select(objective => Span(objective, front))])}.";
        }

        if (OfOwnPolicies(shown) is { } own)
        {
            yield return own;
        }

        if (shown.Result.Against is { } against)
        {
            string place = against.MeanShareBehind > 0 ? $"lies on average {Numbers.Percent(against.MeanShareBehind, 2)} behind the new one" : "is on average not behind the new one";
            yield return $"Under this study the front of \"{against.Study}\" {place}, and has {Numbers.Percent(against.HypervolumeRatio, 0)} of its hypervolume.";
        }
    }

    private static string Span(Measure objective, IReadOnlyList<ResultRow> front)
    {
        MetricFormat format = objective.Format;
        return $"{objective.Noun} goes from {format.Rough(objective.Objective.ValueOf(front[0]))} to {format.WithUnit(format.Rough(objective.Objective.ValueOf(front[^1])))}";
    }

    private static string? OfOwnPolicies(Presentation shown)
    {
        List<ResultRow> held = [.. shown.OwnPolicies.Where(row => row.BehindFront is not null)];
        List<ResultRow> beaten = held.FindAll(row => row.BehindFront!.Share > 0);
        if (beaten.Count == 0)
        {
            return held.Count == 0 ? null : "None of the study's own policies is beaten in every objective.";
        }

        ResultRow last = beaten.MaxBy(row => row.BehindFront!.Share)!;
        string gap = Numbers.Percent(last.BehindFront!.Share, 2);
        return beaten.Count == 1
            ? $"The study's own policy {last.Policy} lies {gap} behind."
            : $"Of the study's own policies, {beaten.Count} lie behind, {last.Policy} furthest at {gap}.";
    }
}
