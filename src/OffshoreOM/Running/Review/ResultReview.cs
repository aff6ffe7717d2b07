using OffshoreOM.Results;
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
            return result;
        }

        StudyCase drawn = session.Draws?.Cases[0]
            ?? (result is { Search: null, Sensitivity: null } ? session.Study.Cases[0] : session.Study.BaseCase);
        return OfPart(result, session) with { InputCharts = result.Comparison is null ? [.. drawn.Scenario.Commentary.InputCharts] : null };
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
        return session.Options.Shard is null ? result with { Recommended = new Standings(result).Recommended } : result;
    }

    /// <summary>Such as "Policy a in case b and 2 more rows".</summary>
    public static string Naming(IReadOnlyList<ResultRow> rows, bool hasCases) =>
        $"Policy {rows[0].Policy}{(hasCases ? $" in case {rows[0].Case}" : "")}"
        + (rows.Count > 1 ? $" and {Numbers.Count(rows.Count - 1, "more row")}" : "");
}
