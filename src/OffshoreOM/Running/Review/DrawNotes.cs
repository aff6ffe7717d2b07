using OffshoreOM.Results;
using OffshoreOM.Running.Decisions;
using OffshoreOM.Running.Draws;
using OffshoreOM.Running.Sampling;

namespace OffshoreOM.Running.Review;

/// <summary>What a reader must know of a study's uncertain inputs.</summary>
internal static class DrawNotes
{
    private const int FewestForNormalIntervals = 30, FewestForDecisions = 100;

    /// <summary>With more cases, an input that is idle in these is taken no further, and gets no note.</summary>
    private const int MostCasesTried = 64;

    public static IEnumerable<string> Of(RunResult result, RunSession session)
    {
        if (session.Draws is not { } plan)
        {
            if (session.Study.File.UncertainInputs is { Count: > 0 } && result.Sensitivity is null)
            {
                yield return $"{result.Command} draws no {DrawPlan.Key}; it takes the study's own values as known.";
            }

            yield break;
        }

        List<string> idle = [.. plan.Draws[0].Varied.Inputs.Where((_, input) => IsIdle(input, plan)).Select(input => input.Key)];
        if (idle.Count > 0)
        {
            yield return $"The uncertain {(idle.Count > 1 ? "inputs" : "input")} {Prose.List(idle)} {(idle.Count > 1 ? "have" : "has")} "
                + "no effect on any metric.";
        }

        if (session.Options.Shard is null && (result.Results ?? result.Front) is [_, ..] rows
            && plan.Draws[0].DrawsIn(rows.Min(row => row.Replications)) is < FewestForDecisions and long draws
            && (result.Results is not null || draws < FewestForNormalIntervals))
        {
            yield return $"The uncertain inputs were drawn only {(draws == 1 ? "once" : $"{draws} times")}, so "
                + (draws < FewestForNormalIntervals ? "the intervals are too narrow to trust" : "the chances are rough")
                + (result.Decisions is null ? "" : ", and the value of information may be missed")
                + $". Use {Numbers.Count(FewestForDecisions * plan.Draws[0].LifetimesPerDraw)} replications or more.";
        }
    }

    private static bool IsIdle(int input, DrawPlan plan) => plan.Draws.Count <= MostCasesTried
        && plan.Draws.Any(draws => !draws.Varied.Fixed.Contains(draws.Varied.Inputs[input].Key))
        && plan.Draws.All(draws =>
        {
            Studies.StudyCase central = draws.Varied.Central;
            Trial[] trials = [.. central.Policies.Select(policy => new Trial(central, policy) { Draws = draws })];
            return trials.Length > 0
                && InputReach.Of(input, trials, [.. Enumerable.Range(0, central.Scenario.Metrics.Count)]) == Reach.None;
        });
}
