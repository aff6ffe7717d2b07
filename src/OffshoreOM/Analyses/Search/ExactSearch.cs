using OffshoreOM.Models;
using OffshoreOM.Results;
using OffshoreOM.Running;
using OffshoreOM.Running.Sampling;

namespace OffshoreOM.Analyses.Search;

/// <summary>Takes the optimum from a model's formulas, where it has them.</summary>
internal static class ExactSearch
{
    /// <summary>Null if the optimum must be searched for by simulation.</summary>
    public static RunResult? TryRun(RunSession session, SearchPlan plan, List<Trial> earlier, string? earlierStudy)
    {
        if (plan.Case.Scenario is not IFormulas formulas || plan.Goals.Constraints.Count > 0 || plan.Draws is not null
            || formulas.Optimise(plan.Objectives, plan.Space.Bounds, session.Cancellation) is not { } optimum)
        {
            return null;
        }

        ResultRow RowOf(Trial trial) => formulas.Evaluate(trial.Policy.Section, new ResultRow
        {
            Case = plan.Case.Name,
            Policy = trial.Policy.Name,
            Replications = 0,
            Settings = trial.Settings,
            InWords = plan.Case.Scenario.Commentary.InWords(trial.Policy.Section),
            Metrics = new Dictionary<string, MetricSummary>(),
        });

        var review = new FrontReview(plan, [RowOf(plan.TrialOf(optimum.Best))]);
        return session.Head([plan.Case]) with
        {
            Front = review.Front,
            StudyPolicies = [.. plan.Case.Policies.Select(policy => review.Held(RowOf(new Trial(plan.Case, policy))))],
            Against = earlierStudy is null ? null : review.Against(earlierStudy, earlier.ConvertAll(RowOf)),
            Findings = optimum.Findings,
            Curves = [optimum.Curve],
            Search = plan.Summary("exact") with
            {
                Evaluations =
                [
                    .. optimum.Curve.X.Zip(
                        optimum.Curve.Y, (x, y) => new CandidateEvaluation(1, plan.TrialOf([x]).Policy.Settings, 0, [y])),
                ],
            },
        };
    }
}
