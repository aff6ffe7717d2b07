using OffshoreOM.Results;

namespace OffshoreOM.Display;

/// <summary>What the cases say: which is the best, and how far they move the result.</summary>
internal static class CaseFindings
{
    /// <summary>The best case, or why there is none.</summary>
    public static IEnumerable<string> OfBest(Presentation shown)
    {
        CaseRanking? ranking = shown.Result.CaseRanking;
        if (ranking is { StartsDiffer: true })
        {
            yield return "The cases start in different years of operation, so they are not ranked.";
        }
        else if (ranking is { LivesDiffer: true, By: null } && shown.Rows.Any(row => row.Unmet is null))
        {
            yield return "The cases differ in the length of their life, so they are not ranked: only a net present value could compare "
                + "them, and this study has none.";
        }
        else if (shown.BestCase is (Measure by, ResultRow best))
        {
            string under = shown.IsEachCase ? "" : $" under policy {best.Policy}";
            string opening = ranking is { LivesDiffer: true }
                ? $"The cases differ in the length of their life, so they are compared by {by.Noun}. "
                    + $"Case {best.Case} has the highest{under},"
                : shown.Result.Grid is { Count: > 0 }
                    ? $"Over the whole grid, {by.Noun} is {(by.Objective.IsMaximised ? "highest" : "lowest")} at {best.Case}{under}:"
                : $"If the cases are alternatives, the best is {best.Case}{under}, with the {by.Best}:";
            yield return $"{opening} {by.TextWithUnit(best)}.{OfRunnerUp(ranking, by)}";
        }
    }

    /// <summary>The largest change from the first case.</summary>
    public static IEnumerable<string> OfChanges(Presentation shown)
    {
        // Yearly means over different years are not to be held against each other.
        if (shown.Result.CaseRanking is { LivesDiffer: true } or { StartsDiffer: true })
        {
            yield break;
        }

        MetricFormat metric = shown.Headline[0];
        PairedDifference Change(ResultRow row) => row.ChangeFromFirstCase![metric.Name];

        List<ResultRow> changed = [.. shown.Rows.Where(row => row.ChangeFromFirstCase?.ContainsKey(metric.Name) == true)];
        List<ResultRow> real = changed.FindAll(row => !Change(row).WithinNoise);
        int noisy = changed.Count - real.Count;
        if (real.MaxBy(row => Math.Abs(Change(row).Mean)) is { } largest)
        {
            yield return $"Against the first case, {largest.Case} changes {metric.Noun} most, "
                + $"by {metric.WithUnit(DifferenceTables.Amount(metric, Change(largest)))} "
                + $"({DifferenceTables.Verdict(Change(largest))}) under policy {largest.Policy}"
                + (noisy == 0
                    ? "."
                    : $"; {Numbers.Count(noisy)} of the {Numbers.Count(changed.Count)} changes {(noisy == 1 ? "is" : "are")} within "
                        + "noise.");
        }
        else if (changed.Count > 0)
        {
            yield return $"No case differs from the first in {metric.Noun} by more than noise.";
        }
    }

    private static string OfRunnerUp(CaseRanking? ranking, Measure by) => ranking switch
    {
        { RunnerUp: { } next, Lead.Mean: 0 } => $" Case {next.Case} gives the same.",
        { RunnerUp: { } next, Lead.WithinNoise: true } => $" Its lead over case {next.Case} is within noise.",
        { RunnerUp: { } next, Lead: { } lead } => $" That is {by.Gap(lead)} better than the best policy of case {next.Case}.",
        _ => "",
    };
}
