using OffshoreOM.Results;

namespace OffshoreOM.Display;

/// <summary>What the searches of several cases say together: how far the best outcome and the best policy move between them.</summary>
public static class EachCaseFindings
{
    private const int MostCaveats = 5;

    public static IEnumerable<string> Of(Presentation shown)
    {
        if (shown.EachCase.Count == 1)
        {
            return [$"One case has been searched: {shown.Result.Cases![0].Case}.", .. Findings.Of(shown.EachCase[0])];
        }

        return [.. Outcomes(shown), .. CaseFindings.OfBest(shown), .. Settings(shown), .. Kept(shown), .. Caveats(shown)];
    }

    /// <summary>The whole finding of each search.</summary>
    public static Table Table(Presentation shown) => Display.Table.Of(
        "What each search says",
        [.. (shown.Result.Cases ?? []).Zip(shown.EachCase)],
        [
            new("Case", shown.GridPaths, each => shown.CaseOf(each.First.Case), IsNumeric: false),
            new("Finding", each => string.Join(' ', Findings.Of(each.Second))),
        ]);

    private static IEnumerable<string> Outcomes(Presentation shown)
    {
        Measure? measure = shown.MeasureOf(shown.Verdict?.Criterion) ?? shown.Measures.ElementAtOrDefault(0);
        if (shown.Result.CaseRanking is not ({ LivesDiffer: true } or { StartsDiffer: true })
            && measure?.Rank(shown.CaseRows) is [ResultRow best, .., ResultRow worst])
        {
            string opening = $"Under the policy to choose in each of {Numbers.Count(shown.CaseRows.Count)} cases, {measure.Noun}";
            yield return measure.Text(best) == measure.Text(worst)
                ? $"{opening} is {measure.TextWithUnit(best)} throughout."
                : $"{opening} goes from {measure.TextWithUnit(best)} in \"{best.Case}\" to {measure.TextWithUnit(worst)} in "
                    + $"\"{worst.Case}\".";
        }
    }

    private static IEnumerable<string> Settings(Presentation shown)
    {
        List<string> spans = [];
        foreach (string path in shown.Result.Search!.Variables)
        {
            List<double> values = [.. shown.CaseRows.Select(row => PolicySettings.NumberAt(row, path)).OfType<double>()];
            if (values.Count > 1)
            {
                (string least, string most) = (Numbers.Short(values.Min()), Numbers.Short(values.Max()));
                spans.Add(least == most ? $"{path} is always {least}" : $"{path} lies between {least} and {most}");
            }
        }

        return spans.Count > 0 ? [$"In those policies, {Prose.List(spans)}."] : [];
    }

    private static IEnumerable<string> Kept(Presentation shown)
    {
        int kept = shown.EachCase.Count(part => part.Verdict is { IsOwn: true });
        int unsure = shown.EachCase.Count(part => part.Verdict is { IsOwn: false, Criterion: { } criterion, Rival: { } own } verdict
            && criterion.IsIn(own) && criterion.Lead(verdict.Row, own) is { WithinNoise: true, StdError: > 0 });
        if (kept > 0)
        {
            yield return $"In {Numbers.Count(kept)} of the cases, the search found nothing better than a policy of the study's own.";
        }

        if (unsure > 0)
        {
            yield return $"In {Numbers.Count(unsure)} of the cases, the gain over the study's own best policy is within noise.";
        }
    }

    /// <summary>Sentences that differ only in their figures are told once.</summary>
    private static IEnumerable<string> Caveats(Presentation shown) => shown.Result.Cases!.Zip(shown.EachCase)
        .SelectMany(
            each => (each.First.Findings ?? []).Skip(1)
                .Concat(LimitFindings.OfClosest(each.Second).Take(1)).Concat(LimitFindings.OfBounds(each.Second)),
            (each, sentence) => (each.First.Case, Sentence: sentence))
        .GroupBy(caveat => string.Concat(caveat.Sentence.Where(char.IsLetter)))
        .Take(MostCaveats)
        .Select(alike => $"In case \"{alike.First().Case}\""
            + (alike.Count() > 1 ? $", and likewise in {Numbers.Count(alike.Count() - 1)} more" : "") + $": {alike.First().Sentence}");
}
