using OffshoreOM.Results;
using OffshoreOM.Running;
using OffshoreOM.Running.Review;
using OffshoreOM.Studies;

namespace OffshoreOM.Analyses.Search;

/// <summary>Searches the cases in turn, each on the random numbers that it would have alone, and joins their results.</summary>
internal static class EachCaseSearch
{
    public const string Option = "--each-case";

    /// <summary>Beyond so many cases, what only their own charts would show is left out, since it would be most of the result.</summary>
    private const int MostCasesInFull = 24;

    /// <summary>Finds what any case would be refused for, before the first is searched.</summary>
    public static void Check(Study study, CancellationToken cancellation)
    {
        OverriddenValues.RefuseThoseOfOptions(study);
        var faults = new CaseFaults(mostFaults: 100);
        foreach (StudyCase studyCase in study.Cases.TakeWhile(_ => !faults.IsFull))
        {
            cancellation.ThrowIfCancellationRequested();
            try
            {
                _ = new SearchPlan(study.Only(studyCase), cancellation);
                faults.Add(studyCase.Plan, []);
            }
            catch (InputException error)
            {
                faults.Add(studyCase.Plan, error.ToolFaults);
            }
        }

        faults.ThrowIfAny([]);
    }

    public static RunResult Run(RunSession session)
    {
        Study study = session.Study;
        Check(study, session.Cancellation);
        if (study.Cases.Count == 1)
        {
            session.Note($"The study has only one case, so {Option} has no others to search.");
        }

        List<(StudyCase Case, RunResult Result)> found = [];
        foreach (StudyCase studyCase in study.Cases.TakeWhile(_ => found.Count == 0 || !session.IsStopping))
        {
            RunResult result = session.RunPart(
                study.Only(studyCase),
                found.Count,
                part => ResultReview.OfPart(PolicySearch.Run(part, against: null), part),
                (head, current) => Joined(head, study, current is null ? found : [.. found, (studyCase, current)]));
            found.Add((studyCase, result));
        }

        StudyCase first = new SearchPlan(study.Only(study.Cases[0]), session.Cancellation).Case;
        return Joined(session.Head(study.Cases), study, found)! with { InputCharts = [.. first.Scenario.Commentary.InputCharts] };
    }

    private static RunResult? Joined(RunResult head, Study study, List<(StudyCase Case, RunResult Result)> found)
    {
        if (found.Count == 0)
        {
            return null;
        }

        bool isInFull = study.Cases.Count <= MostCasesInFull;
        List<ResultRow> Rows(Func<RunResult, IReadOnlyList<ResultRow>?> rowsOf) =>
        [
            .. found.SelectMany(each => rowsOf(each.Result) ?? [], (each, row) => row with
            {
                GridValues = each.Case.Plan.GridValues,
                Histograms = isInFull ? row.Histograms : null,
                JointHistogram = isInFull ? row.JointHistogram : null,
            }),
        ];

        CaseSearch Summary(StudyCase studyCase, RunResult result) => new(
            studyCase.Name, isInFull ? result.Search! : result.Search! with { Dominated = null, Populations = null })
        {
            GridValues = studyCase.Plan.GridValues,
            Recommended = result.Recommended,
            Closest = result.Closest,
            Findings = result.Findings,
            Curves = isInFull ? result.Curves : null,
        };

        SearchSummary first = found[0].Result.Search!;
        List<string> common = [.. head.Notes ?? []];
        List<string> notes =
            [.. common, .. CaseDigest.Gather(found.ConvertAll(each => (each.Case.Name, (each.Result.Notes ?? []).Except(common))))];
        return head with
        {
            Options = [Option],
            Grid = study.Grid,
            Uncertainty = found[0].Result.Uncertainty,
            Front = Rows(result => result.Front),
            StudyPolicies = Rows(result => result.StudyPolicies),
            Cases = [.. found.Select(each => Summary(each.Case, each.Result))],
            Recommended = found[0].Result.Recommended,
            Search = new SearchSummary
            {
                Objectives = first.Objectives,
                Sampling = first.Sampling,
                Variables = first.Variables,
                Ranges = first.Ranges,
                Constraints = first.Constraints,
                Generations = [],
                Evaluations =
                [
                    .. found.SelectMany(
                        each => each.Result.Search!.Evaluations ?? [], (each, tried) => tried with { Case = each.Case.Name }),
                ],
            },
            Notes = notes.Count > 0 ? [.. notes.Distinct()] : null,
        };
    }
}
