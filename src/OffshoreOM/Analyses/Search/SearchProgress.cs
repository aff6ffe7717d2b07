using OffshoreOM.Running;

namespace OffshoreOM.Analyses.Search;

/// <summary>
/// Tells how far a search has come, in lifetimes: generations differ in cost, and the final check may be a quarter of all.
/// </summary>
internal sealed class SearchProgress(RunSession session, SearchPlan plan, CandidateScorer scorer, int earlierPolicies)
{
    private readonly double plannedInAll = Enumerable.Range(1, plan.Section.Generations).Sum(scorer.PlannedLifetimes);
    private double plannedBefore, spentBefore, fraction;

    private double PlannedForCheck =>
        (double)plan.Replications * ((plan.Objectives.Count > 1 ? plan.Finalists : 1) + plan.Case.Policies.Count + earlierPolicies);

    /// <param name="share">Of that generation.</param>
    public void InGeneration(int generation, double share)
    {
        // A search need not spend all that it may, and is taken to go on as it has so far.
        double usage = spentBefore > 0 ? spentBefore / plannedBefore : 1;
        Report(
            spentBefore + (share * usage * scorer.PlannedLifetimes(generation)),
            spentBefore + (usage * (plannedInAll - plannedBefore)) + PlannedForCheck,
            $"generation {generation} of {plan.Section.Generations}");
    }

    public void EndGeneration(int generation) =>
        (plannedBefore, spentBefore) = (plannedBefore + scorer.PlannedLifetimes(generation), scorer.Lifetimes);

    public void InRefinement(double lifetimes, double share) =>
        Report(spentBefore + (share * lifetimes), spentBefore + lifetimes + PlannedForCheck, "refining the front");

    public void EndRefinement() => spentBefore = scorer.Lifetimes;

    public void InFinalCheck(int rows, double share) =>
        Report(spentBefore + (share * rows * plan.Replications), spentBefore + ((double)rows * plan.Replications), "checking the front");

    private void Report(double done, double total, string stage)
    {
        fraction = Math.Max(fraction, done / total);
        session.Advance(
            $"{stage}, {Numbers.Compact(done)} of {Numbers.Compact(fraction > 0 ? done / fraction : total)} lifetimes", fraction);
    }
}
