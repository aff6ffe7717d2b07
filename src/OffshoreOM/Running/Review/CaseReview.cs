using OffshoreOM.Basics;
using OffshoreOM.Results;
using OffshoreOM.Statistics;
using OffshoreOM.Studies;
using OffshoreOM.Syntax;

namespace OffshoreOM.Running.Review;

/// <summary>Ranks the cases as alternatives, as far as the years that they cover allow.</summary>
internal static class CaseReview
{
    private const string LifeKey = "farm.life_years", StartKey = "farm.start_year";

    /// <summary>Null unless the result has several cases.</summary>
    public static CaseRanking? Of(RunResult result, Study study)
    {
        if (study.Cases.Count < 2 || (result.Cases is null && result is not { Command: "simulate", Results: [_, ..] }))
        {
            return null;
        }

        var standings = new Standings(result);
        var ranking = new CaseRanking { LivesDiffer = Differs(study, LifeKey), StartsDiffer = Differs(study, StartKey) };

        // A yearly mean hides what the added years earn, so a longer life would look like a loss.
        Objective? by = ranking.StartsDiffer ? null
            : ranking.LivesDiffer ? standings.Metrics.FirstOrDefault(metric => metric.Name == StudyCriteria.PresentValueName)?.Mean()
            : result.Cases is null ? standings.Decisive
            : standings.Verdict?.Criterion;
        IEnumerable<ResultRow> candidates = result.Cases is null
            ? standings.Rows.Where(row => row.Unmet is null)
            : result.ByCase().Select(part => new Standings(part).Verdict?.Row).OfType<ResultRow>();
        if (by?.Rank(candidates).DistinctBy(row => row.Case).Take(2).ToArray() is not [ResultRow best, .. var rest])
        {
            return ranking;
        }

        ranking = ranking with { By = by, Best = new RowName(best.Case, best.Policy) };
        return rest is [ResultRow next]
            ? ranking with { RunnerUp = new RowName(next.Case, next.Policy), Lead = Lead(by, best, next, standings.Rows[0].Case) }
            : ranking;
    }

    private static PairedDifference? Lead(Objective by, ResultRow best, ResultRow next, string firstCase)
    {
        PairedDifference? FromFirst(ResultRow row, ResultRow other) =>
            (other.Case, other.Policy) == (firstCase, row.Policy) ? row.ChangeFromFirstCase?.GetValueOrDefault(by.Name) : null;

        return (FromFirst(best, next) ?? FromFirst(next, best) ?? ErrorTerms.Difference(by, best, next)) is { } paired
            ? by.Lead(best, next, paired)
            : null;
    }

    /// <summary>A life is always given, and a start is 1 by default.</summary>
    private static bool Differs(Study study, string key) => study.Cases
        .Select(each => DottedPath.Find(each.Root, key).Value is ScalarNode value && NumberText.TryParse(value.Text, out double years)
            ? years
            : 1)
        .Distinct().Skip(1).Any();
}
