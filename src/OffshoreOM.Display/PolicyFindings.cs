using OffshoreOM.Results;

namespace OffshoreOM.Display;

/// <summary>What a table of cases × policies says.</summary>
public static class PolicyFindings
{
    private const int MostNamedCases = 3;
    private const int MostNamedWinners = 4;

    public static IEnumerable<string> Of(Presentation shown)
    {
        Measure decisive = shown.Decisive!;
        if (shown.HasCases && shown.Result.Grid is { Count: > 0 } && decisive.Rank(shown.Rows) is [ResultRow top, ..])
        {
            yield return $"Over the whole grid, {decisive.Noun} is {(decisive.Objective.IsMaximised ? "highest" : "lowest")} at {top.Case} "
                + $"under policy {top.Policy}: {decisive.TextWithUnit(top)}.";
        }

        if (OfCases(shown) is { } change)
        {
            yield return change;
        }

        List<ResultRow> first = FirstCase(shown);
        string where = shown.HasCases ? $"In case {first[0].Case}, policy" : "Policy";
        if (first.Count == 1)
        {
            yield return $"{where} {first[0].Policy} gives {Findings.Values(shown.Measures, first[0])}.";
        }

        foreach (Measure measure in shown.Measures.Take(2).Prepend(decisive).Distinct())
        {
            if (measure.Rank(first) is [ResultRow best, ResultRow next, ..])
            {
                yield return $"{where} {best.Policy} has the {measure.Best}, {measure.TextWithUnit(best)}{Lead(measure, best, next)}.";
                foreach (string sentence in measure == decisive ? Findings.InWords(best) : [])
                {
                    yield return sentence;
                }
            }

            if (shown.HasCases && shown.HasPolicies && Winners(shown, measure, saysIfSteady: measure == decisive) is { } winners)
            {
                yield return winners;
            }
        }
    }

    public static List<ResultRow> FirstCase(Presentation shown) => [.. shown.Standings.FirstCase];

    private static string Lead(Measure measure, ResultRow best, ResultRow next)
    {
        PairedDifference lead = measure.Lead(best, next);
        string size = lead.Relative == 0
            ? measure.Format.WithUnit(measure.Format.Value(lead.Mean))
            : Numbers.Short(100 * lead.Relative, 2) + " %";
        return lead.Mean == 0 ? $", the same as {next.Policy}"
            : lead.WithinNoise ? $", but its lead over {next.Policy} is within noise"
            : $", which is {size} {(measure.Objective.IsMaximised ? "above" : "below")} {next.Policy}";
    }

    /// <summary>Another policy takes a case from the first case's winner only if it leads that one by more than noise.</summary>
    private static string? Winners(Presentation shown, Measure measure, bool saysIfSteady)
    {
        List<List<ResultRow>> cases = [.. shown.Rows.GroupBy(row => row.Case).Select(measure.Rank).Where(ranked => ranked.Count > 0)];
        if (cases.Count < 2)
        {
            return null;
        }

        string holder = cases[0][0].Policy;
        List<List<ResultRow>> challenged = cases.FindAll(ranked => ranked[0].Policy != holder);
        List<IGrouping<string, string>> taken =
        [
            .. challenged
                .Where(ranked => ranked.Find(row => row.Policy == holder) is not { } held || !measure.Lead(ranked[0], held).WithinNoise)
                .GroupBy(ranked => ranked[0].Policy, ranked => ranked[0].Case),
        ];
        if (taken.Count == 0)
        {
            return !saysIfSteady ? null
                : challenged.Count == 0 ? $"Policy {holder} has the {measure.Best} in all {Numbers.Count(cases.Count)} cases."
                : $"In no case does another policy beat {holder} in {measure.Noun} by more than noise.";
        }

        IEnumerable<string> changes = taken.Take(MostNamedWinners).Select(wins => wins.Count() <= MostNamedCases
            ? $"to {wins.Key} in {(wins.Count() > 1 ? "cases" : "case")} {Prose.List([.. wins.Select(name => $"\"{name}\"")])}"
            : $"to {wins.Key} in {Numbers.Count(wins.Count())} of the {Numbers.Count(cases.Count)} cases, the first being "
                + $"\"{wins.First()}\"");
        string rest = taken.Count > MostNamedWinners ? $"; and to {Numbers.Count(taken.Count - MostNamedWinners, "other")}" : "";
        return $"The winner changes between cases: the {measure.Best} passes from {holder} {string.Join("; ", changes)}{rest}.";
    }

    private static string? OfCases(Presentation shown)
    {
        MetricFormat metric = shown.Headline[0];
        List<ResultRow> changed = [.. shown.Rows.Where(row => row.ChangeFromFirstCase?.ContainsKey(metric.Name) == true)];
        List<ResultRow> real = changed.FindAll(row => !Change(row).WithinNoise);
        if (real.Count == 0)
        {
            return changed.Count == 0 ? null : $"No case differs from the first in {metric.Noun} by more than noise.";
        }

        ResultRow largest = real.MaxBy(row => Math.Abs(Change(row).Mean))!;
        int noisy = changed.Count - real.Count;
        return $"Against the first case, {largest.Case} changes {metric.Noun} most, "
            + $"by {metric.WithUnit(DifferenceTables.Amount(metric, Change(largest)))} "
            + $"({DifferenceTables.Verdict(Change(largest))}) under policy {largest.Policy}"
            + (noisy == 0
                ? "."
                : $"; {Numbers.Count(noisy)} of the {Numbers.Count(changed.Count)} changes {(noisy == 1 ? "is" : "are")} within noise.");

        PairedDifference Change(ResultRow row) => row.ChangeFromFirstCase![metric.Name];
    }
}
