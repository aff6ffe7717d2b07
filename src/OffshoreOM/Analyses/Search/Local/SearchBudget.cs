using System.Numerics;
using OffshoreOM.Models;

namespace OffshoreOM.Analyses.Search.Local;

/// <summary>
/// How a guided search shares out its lifetimes. All amounts follow from the study alone, never from a clock, so that the result is
/// the same on every machine.
/// </summary>
internal sealed class SearchBudget
{
    /// <summary>A lifetime of fewer turbine-years than this is cheap and noisy, so up to eight times as many are allowed.</summary>
    private const double SmallFarmTurbineYears = 400, MostExtra = 8;

    /// <summary>As multiples of <c>run.replications</c>, for a search of <see cref="UsualCandidates"/> or fewer.</summary>
    private const int InAll = 90, ForGenerations = 20, LeastForLocalSearch = 24;

    private const double UsualCandidates = 1200;
    private const int FirstLevelDivisor = 64, FewestIndependentSamples = 8;

    private readonly SearchPlan plan;
    private readonly long unit;

    public SearchBudget(SearchPlan plan)
    {
        this.plan = plan;
        Scenario scenario = plan.Case.Scenario;

        // Only the draws of run.replications lifetimes have been checked, so a search under uncertain inputs keeps to those.
        int extra = plan.Draws is null && scenario.Replications.AreCostly && scenario is ITraceable { Scale: var farm }
            ? (int)Math.Clamp(SmallFarmTurbineYears / Math.Max(1, farm.Turbines * (farm.Years ?? 1)), 1, MostExtra)
            : 1;
        unit = (long)(plan.Replications * extra * Math.Max(1, plan.Section.Population * plan.Section.Generations / UsualCandidates));
        SampleSize = plan.Draws?.LifetimesPerDraw ?? scenario.Replications.PerCluster;
        double wanted = plan.Draws is null ? 1.4 * plan.Replications * extra : plan.Replications;
        RaceReplications = Math.Max(PowerOfTwoBelow(wanted), 2 * SampleSize);
        FirstReplications =
            Math.Min(RaceReplications, Math.Max(FewestIndependentSamples * SampleSize, RaceReplications / FirstLevelDivisor));
        ConstraintReplications = plan.Draws is null ? 4 * RaceReplications : RaceReplications;
        StepReplications = Math.Max(Math.Min(plan.Replications, 64L * SampleSize), RaceReplications / 4);
    }

    /// <summary>The consecutive lifetimes that make one independent sample.</summary>
    public int SampleSize { get; }

    /// <summary>The lifetimes on which a neighbour is first tried.</summary>
    public long FirstReplications { get; }

    /// <summary>The most lifetimes on which two policies are told apart.</summary>
    public long RaceReplications { get; }

    /// <summary>The most lifetimes on which a policy is held against a constraint.</summary>
    public long ConstraintReplications { get; }

    /// <summary>The lifetimes for each row of the table of steps.</summary>
    public long StepReplications { get; }

    /// <summary>
    /// Where lifetimes are costly, the generations end once they have taken so many, to leave enough for the local search.
    /// </summary>
    public long MostForGenerations => plan.Case.Scenario.Replications.AreCostly ? ForGenerations * unit : long.MaxValue;

    /// <summary>The lifetimes that the final check and the table of steps take in any case.</summary>
    private long Reserved =>
        ((plan.Finalists + plan.Case.Policies.Count) * plan.Replications) + (((2 * plan.Variables.Count) + 1) * StepReplications);

    /// <param name="spent">By the generations.</param>
    /// <param name="wasRaced">False where every candidate got all replications. The local search then needs more too.</param>
    public long ForLocalSearch(long spent, bool wasRaced) => !wasRaced ? Math.Max(InAll * unit, spent / 2)
        : plan.Case.Scenario.Replications.AreCostly ? Math.Max(LeastForLocalSearch * unit, (InAll * unit) - spent - Reserved)
        : LeastForLocalSearch * plan.Replications;

    /// <summary>The lifetimes for each row of a final check that has to settle a constraint.</summary>
    public long ForCloseCheck(long spent, int rows) => plan.Draws is not null ? plan.Replications : Math.Clamp(
        PowerOfTwoBelow((double)((InAll * unit) - spent - (Reserved - (plan.Finalists * plan.Replications))) / rows),
        plan.Replications,
        Math.Max(plan.Replications, ConstraintReplications));

    private static long PowerOfTwoBelow(double number) => 1L << BitOperations.Log2((ulong)Math.Max(1, number));
}
