using OffshoreOM.Running;

namespace OffshoreOM.Analyses.Search;

/// <summary>
/// Tells how far a search has come, in lifetimes: generations differ in cost, and the final check may be a quarter of all.
/// </summary>
internal sealed class SearchProgress(RunSession session, SearchPlan plan, CandidateScorer scorer, int earlierPolicies)
{
    private readonly double plannedInAll = Enumerable.Range(1, plan.Section.Generations).Sum(scorer.PlannedLifetimes);
    private double plannedBefore, spentBefore, fraction;

    private double PlannedForSteps => plan.IsGuided ? 2.0 * plan.Variables.Count * plan.Budget.StepReplications : 0;

    private double PlannedForCheck => PlannedForSteps
        + ((double)plan.Replications * ((plan.Objectives.Count > 1 ? plan.Finalists : 1) + plan.Case.Policies.Count + earlierPolicies));

    private double PlannedAfterGenerations => PlannedForCheck + PlannedForLocalSearch;

    /// <summary>A local search seldom needs all that it may spend.</summary>
    private double PlannedForLocalSearch =>
        plan.IsGuided ? 0.7 * plan.Budget.ForLocalSearch(scorer.Lifetimes, scorer is AdaptiveScorer) : 0;

    /// <param name="share">Of that generation.</param>
    public void InGeneration(int generation, double share)
    {
        // A search need not spend all that it may, and is taken to go on as it has so far.
        double usage = spentBefore > 0 ? spentBefore / plannedBefore : 1;
        double most = plan.IsGuided && scorer is AdaptiveScorer ? plan.Budget.MostForGenerations : double.MaxValue;
        Report(
            spentBefore + (share * usage * scorer.PlannedLifetimes(generation)),
            Math.Min(spentBefore + (usage * (plannedInAll - plannedBefore)), Math.Max(most, spentBefore)) + PlannedAfterGenerations,
            $"generation {generation} of {plan.Section.Generations}");
    }

    public void EndGeneration(int generation) =>
        (plannedBefore, spentBefore) = (plannedBefore + scorer.PlannedLifetimes(generation), scorer.Lifetimes);

    public void InRefinement(double lifetimes, double share) =>
        Report(spentBefore + (share * lifetimes), spentBefore + lifetimes + PlannedAfterGenerations, "refining the front");

    public void EndRefinement() => spentBefore = scorer.Lifetimes;

    public void InLocalSearch(double spent) =>
        Report(spentBefore + spent, spentBefore + Math.Max(spent, PlannedForLocalSearch) + PlannedForCheck, "improving the best policy");

    public void EndLocalSearch(long spent) => spentBefore += spent;

    public void InFinalCheck(double lifetimes, double share) =>
        Report(spentBefore + (share * lifetimes), spentBefore + lifetimes + PlannedForSteps, "checking the front");

    public void EndFinalCheck(double lifetimes) => spentBefore += lifetimes;

    public void InSteps(double share) =>
        Report(spentBefore + (share * PlannedForSteps), spentBefore + PlannedForSteps, "stepping each setting");

    private void Report(double done, double total, string stage)
    {
        fraction = Math.Max(fraction, done / total);
        session.Advance(
            $"{stage}, {Numbers.Compact(done)} of {Numbers.Compact(fraction > 0 ? done / fraction : total)} lifetimes", fraction);
    }
}
