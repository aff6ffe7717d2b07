using OffshoreOM.Results;
using OffshoreOM.Statistics;

namespace OffshoreOM.Running.Review;

/// <summary>
/// Among many policies, only some pairs are followed while the run goes on. This pairs those that turn out to be compared: the leaders
/// of each case, and the recommended policy of a search with its rivals.
/// </summary>
internal static class LatePairing
{
    public static RunResult Completed(RunResult result)
    {
        var standings = new Standings(result);
        Objective[] measures = [.. standings.Compared];
        Dictionary<ResultRow, ResultRow> paired = new(ReferenceEqualityComparer.Instance);
        foreach (List<ResultRow> leaders in result.Front is null
            ? LeadersByCase(standings, measures)
            : [LeadersOfSearch(standings, measures)])
        {
            foreach ((int index, ResultRow row) in leaders.Index())
            {
                foreach (ResultRow other in leaders.Take(index).Where(other => !ArePaired(row, other)))
                {
                    paired[row] = With(paired.GetValueOrDefault(row, row), other, measures);
                }
            }
        }

        List<ResultRow>? Replaced(IReadOnlyList<ResultRow>? rows) => rows?.Select(row => paired.GetValueOrDefault(row, row)).ToList();
        return paired.Count == 0
            ? result
            : result with
            {
                Results = Replaced(result.Results),
                Front = Replaced(result.Front),
                StudyPolicies = Replaced(result.StudyPolicies),
            };
    }

    /// <summary>In each measure the best two, with and without the constraints, and the policy that leads in the first case.</summary>
    private static IEnumerable<List<ResultRow>> LeadersByCase(Standings standings, Objective[] measures)
    {
        IEnumerable<ResultRow> Best(IEnumerable<ResultRow> rows, int count) => measures.SelectMany(measure =>
            measure.Rank(rows).Take(count).Concat(measure.Rank(rows.Where(row => row.Unmet is null)).Take(count)));

        HashSet<string> holders = [.. Best(standings.FirstCase, 1).Select(row => row.Policy)];
        foreach (IGrouping<string, ResultRow> rows in standings.Rows.GroupBy(row => row.Case))
        {
            if (rows.Skip(1).Index().Any(row => (row.Item.Versus?.Count ?? 0) <= row.Index))
            {
                HashSet<string> leaders = [.. holders, .. Best(rows, 2).Select(row => row.Policy)];
                yield return [.. rows.Where(row => leaders.Contains(row.Policy))];
            }
        }
    }

    private static List<ResultRow> LeadersOfSearch(Standings standings, Objective[] measures)
    {
        if (standings.Verdict is not { } verdict)
        {
            return [];
        }

        ResultRow[] allowed = [.. standings.OwnPolicies.Where(row => row.Unmet is null)];
        IEnumerable<ResultRow> richest = measures.Where(measure => measure.Name == StudyCriteria.PresentValueName)
            .SelectMany(measure => measure.Rank([.. allowed, .. standings.Rows]).Take(1));
        HashSet<string?> leaders =
        [
            verdict.Row.Policy, verdict.Rival?.Policy, standings.Price?.Rank(allowed).FirstOrDefault()?.Policy,
            .. richest.Select(row => row.Policy),
        ];
        return [.. standings.OwnPolicies.Concat(standings.Rows).Where(row => leaders.Contains(row.Policy))];
    }

    private static bool ArePaired(ResultRow row, ResultRow other) =>
        row.Versus?.ContainsKey(other.Policy) == true || other.Versus?.ContainsKey(row.Policy) == true;

    private static ResultRow With(ResultRow row, ResultRow other, Objective[] measures) =>
        ErrorTerms.Differences(measures, row, other) is { Count: > 0 } differences ? row.WithVersus(other.Policy, differences) : row;
}
