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
        foreach (string sentence in CaseFindings.OfBest(shown).Concat(CaseFindings.OfChanges(shown)))
        {
            yield return sentence;
        }

        List<ResultRow> first = FirstCase(shown), allowed = [.. Presentation.Allowed(first)];
        string where = shown.HasCases ? $"In case {first[0].Case}, policy" : "Policy";
        if (first.Count == 1)
        {
            yield return $"{where} {first[0].Policy} gives {Findings.Values(shown.Measures, first[0])}.";
        }
        else if (allowed is [ResultRow only])
        {
            yield return $"{where} {only.Policy} is the only one that meets the study's constraints. It gives "
                + $"{Findings.Values(shown.Measures, only)}.";
            foreach (string sentence in Findings.InWords(only))
            {
                yield return sentence;
            }
        }

        string among = allowed.Count < first.Count ? " of those that meet the constraints" : "";
        foreach (Measure measure in shown.Measures.Take(2).Prepend(decisive).Distinct())
        {
            if (measure.Rank(allowed) is [ResultRow best, ResultRow next, ..])
            {
                yield return $"{where} {best.Policy} has the {measure.Best}{among}, {measure.TextWithUnit(best)}"
                    + $"{Lead(measure, best, next)}.";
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

        foreach (string sentence in LimitFindings.OfSimulation(shown, first))
        {
            yield return sentence;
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
        List<List<ResultRow>> cases =
            [.. Presentation.Allowed(shown.Rows).GroupBy(row => row.Case).Select(measure.Rank).Where(ranked => ranked.Count > 0)];
        if (cases.Count < 2)
        {
            return null;
        }

        string allowedIn = shown.Rows.Any(row => row.Unmet is not null) ? " in which some policy meets the constraints" : "";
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
                : challenged.Count == 0 ? $"Policy {holder} has the {measure.Best} in all {Numbers.Count(cases.Count)} cases{allowedIn}."
                : $"In no case does another policy beat {holder} in {measure.Noun} by more than noise.";
        }

        IEnumerable<string> changes = taken.Take(MostNamedWinners).Select(wins => wins.Count() <= MostNamedCases
            ? $"to {wins.Key} in {(wins.Count() > 1 ? "cases" : "case")} {Prose.List([.. wins.Select(name => $"\"{name}\"")])}"
            : $"to {wins.Key} in {Numbers.Count(wins.Count())} of the {Numbers.Count(cases.Count)} cases, the first being "
                + $"\"{wins.First()}\"");
        string rest = taken.Count > MostNamedWinners ? $"; and to {Numbers.Count(taken.Count - MostNamedWinners, "other")}" : "";
        return $"The winner changes between cases: the {measure.Best} passes from {holder} {string.Join("; ", changes)}{rest}.";
    }
}
