using OffshoreOM.Binding;
using OffshoreOM.Results;
using OffshoreOM.Storage;
using OffshoreOM.Studies;

namespace OffshoreOM.Running.Review;

/// <summary>The last look at every result, for what its numbers would lead a reader to believe wrongly.</summary>
internal static class ResultReview
{
    /// <summary>The cases of a search have each been reviewed by themselves.</summary>
    public static RunResult Of(RunResult result, RunSession session)
    {
        if (result.Cases is not null)
        {
            return result with { CaseRanking = CaseReview.Of(result, session.Study) };
        }

        StudyCase drawn = session.Draws?.Cases[0]
            ?? (result is { Search: null, Sensitivity: null } ? session.Study.Cases[0] : session.Study.BaseCase);
        result = OfPart(result, session);
        return result with
        {
            InputCharts = result.Comparison is null ? [.. drawn.Scenario.Commentary.InputCharts] : null,
            CaseRanking = session.Options.Shard is null ? CaseReview.Of(result, session.Study) : null,
        };
    }

    public static RunResult OfPart(RunResult result, RunSession session)
    {
        // A part of a run lacks the rows or the replications to judge by.
        bool isWhole = session.Options.Shard is null && !session.IsStopping;
        List<string> notes =
        [
            .. isWhole ? IntervalNotes.Of(result, session.Study) : [],
            .. isWhole ? SharedWeatherNote.Of(result, session) : [],
            .. isWhole ? IdleNotes.OfCases(result, session.Study) : [],
            .. isWhole ? IdleNotes.OfPolicies(result) : [],
            .. isWhole ? IdleVariableNote.Of(result, session) : [],
            .. DrawNotes.Of(result, session),
            .. IdleNotes.OfOptions(result, session.Study),
        ];
        result = Validity.WithCandidatesWithin(result, session.Study);
        result = Validity.Within(notes.Count > 0 ? result with { Notes = [.. result.Notes ?? [], .. notes] } : result, session.Study);
        return session.Options.Shard is null ? WithAdvice(result, session) : result;
    }

    /// <summary>Such as "Policy a in case b and 2 more rows".</summary>
    public static string Naming(IReadOnlyList<ResultRow> rows, bool hasCases) =>
        $"Policy {rows[0].Policy}{(hasCases ? $" in case {rows[0].Case}" : "")}"
        + (rows.Count > 1 ? $" and {Numbers.Count(rows.Count - 1, "more row")}" : "");

    private static RunResult WithAdvice(RunResult result, RunSession session)
    {
        result = LatePairing.Completed(result);
        var standings = new Standings(result);
        bool hasCases = result.Results is not null && session.Study.Cases.Count > 1;
        List<string> notes =
        [
            .. result.Notes ?? [],
            .. ConstraintReview.Notes(standings, result.Replication ?? "lifetime", hasCases),
            .. MoneyNotes.OfPresentValue(standings),
            .. MoneyNotes.OfYears(standings.EveryRow, result.Results is null ? [session.Study.BaseCase] : session.Study.Cases),
            .. LacksYears(result, standings) && OutdatedWork.OldestIn(session.Options.Restored) < Release.Current
                ? [OutdatedWork.MissingAdditions]
                : Array.Empty<string>(),
        ];
        return result with { Recommended = standings.Recommended, Notes = notes.Count > 0 ? [.. notes.Distinct()] : null };
    }

    private static bool LacksYears(RunResult result, Standings standings) =>
        result.YearMetricInfo is not null && standings.EveryRow.Any(row => row.Years is null);
}
