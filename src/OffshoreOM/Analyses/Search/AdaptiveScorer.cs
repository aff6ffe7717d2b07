using System.Runtime.CompilerServices;
using OffshoreOM.Basics;
using OffshoreOM.Optimization;
using OffshoreOM.Running;

namespace OffshoreOM.Analyses.Search;

/// <summary>
/// A race on common random numbers. Every candidate starts on few replications, and those that may still belong to the front are promoted
/// to levels with twice as many each. A candidate is judged by its paired difference from neighbours on higher levels, which cancels most
/// of the noise in its few replications.
/// </summary>
internal sealed class AdaptiveScorer : CandidateScorer
{
    private const int FewestAtFirstLevel = 16;
    private const int FirstLevelDivisor = 64;

    /// <summary>What the promotions may cost, as a share of the lifetimes of a fixed search.</summary>
    private const double PromotionShare = 0.065;
    /// <summary>What a search on a strict budget may cost in all, its final evaluation included.</summary>
    private const double StrictShare = 0.12;

    /// <summary>A guided search has fewer children to tell apart.</summary>
    private const double GuidedShare = 0.6;

    private const int Neighbours = 5;

    /// <summary>A candidate this many standard errors behind the front is out of the race.</summary>
    private const double EliminationScore = 2;

    /// <summary>The replications of each level, up to the study's own.</summary>
    private readonly long[] levels;

    /// <summary>For each level, the lifetimes that may yet be spent on promotions to it.</summary>
    private readonly double[] credit;

    /// <summary>For each thing measured, the variance of one replication's paired difference, as the latest promotions show it.</summary>
    private readonly double[] variances;
    private readonly SpeculativeBatcher batcher;
    private int promotions;

    public AdaptiveScorer(RunSession session, SearchPlan plan)
        : base(session, plan)
    {
        long first = Math.Max(FewestAtFirstLevelFor(plan), 1L << (int)long.Log2(plan.Replications / FirstLevelDivisor));
        levels =
        [
            .. Enumerable.Range(0, 16).Select(level => first << level).TakeWhile(count => 1.5 * count < plan.Replications),
            plan.Replications,
        ];
        credit = new double[levels.Length];
        batcher = new SpeculativeBatcher(session, levels);
        variances = new double[plan.Goals.Measured.Count];
    }

    public override string Name => "adaptive";

    /// <summary>With fewer replications than this there is nothing to save.</summary>
    public static int FewestReplicationsFor(SearchPlan plan) => 8 * FewestAtFirstLevelFor(plan);

    public override double PlannedLifetimes(int generation) => (Plan.Section.Population * levels[0]) + Allowance(generation);

    /// <summary>Few members reach the top level, so the gaps between them are filled before the final evaluation.</summary>
    public override IEnumerable<Individual> Finalists(Nsga2 search) =>
        FrontFilling.Fill([.. search.Front], Plan.Space, Plan.Finalists);

    public override double NoiseOf(int objective) => Math.Sqrt(2 * variances[objective] / Plan.Replications);

    public override bool Score(
        int generation, IReadOnlyList<Individual> children, IReadOnlyList<Individual> population, Action<double> report)
    {
        List<Candidate> pool = [.. population.Concat(children).Select(member => CandidateFor(member, generation))];

        double allowance = Allowance(generation);
        batcher.StartGeneration(pool, lifetimesPerLevel: allowance / (levels.Length - 1));
        for (int level = 0; level < levels.Length; level++)
        {
            credit[level] += allowance / (levels.Length - 1);
            List<Candidate> promoted = level == 0 ? pool.FindAll(candidate => candidate.Replications == 0) : Contenders(pool, level);
            if (promoted.Count > 0 && !Promote(promoted, level, pool, share => report((level + share) / levels.Length)))
            {
                return false;
            }
        }

        // A member with few replications counts as one standard error worse than it seems, so that luck alone does not keep it.
        foreach ((Individual member, Candidate candidate) in population.Concat(children).Zip(pool))
        {
            Plan.Graded(member, [.. candidate.Estimates.Select((value, goal) => value + StdError(goal, candidate.Replications))]);
        }

        return true;
    }

    private static int FewestAtFirstLevelFor(SearchPlan plan) => Math.Max(FewestAtFirstLevel, 4 * (plan.Draws?.LifetimesPerDraw ?? 1));

    /// <summary>
    /// The lifetimes for a generation's promotions. Early generations are told apart by few, so the amount grows as the search goes on.
    /// </summary>
    private double Allowance(int generation)
    {
        (int population, int generations) = (Plan.Section.Population, Plan.Section.Generations);
        double perCandidate = Math.Max(PromotionShare * Plan.Replications, 4 * levels[0]);
        if (Plan.Goals.Constraints.Count > 0 || Plan.Case.Scenario.Replications.AreCostly)
        {
            double finalCheck = (1 + ((double)Plan.Case.Policies.Count / population)) / generations;
            perCandidate = Math.Max(((StrictShare - finalCheck) * Plan.Replications) - levels[0], levels[0] / 2.0);
        }

        perCandidate *= Plan.IsGuided ? GuidedShare : 1;
        return perCandidate * population * 2 * generation / (generations + 1);
    }

    /// <summary>The standard error of an estimate from so many replications, against the value that all replications would give.</summary>
    private double StdError(int objective, long replications) =>
        Math.Sqrt(variances[objective] * ((1.0 / replications) - (1.0 / levels[^1])));

    /// <summary>Those just below a level that may belong to the front, likeliest first, as far as the credit goes.</summary>
    private List<Candidate> Contenders(List<Candidate> pool, int level)
    {
        long cost = levels[level] - levels[level - 1];
        double[] errors = [.. variances.Select((_, objective) => Math.Max(StdError(objective, levels[level - 1]), 1e-12))];
        List<Candidate> waiting = pool.FindAll(candidate => candidate.Level == level - 1);
        List<Candidate> rivals = pool.FindAll(candidate => candidate.Level >= level);
        List<Candidate> chosen = [];
        List<double> behind =
            waiting.ConvertAll(candidate => rivals.Select(rival => Lead(rival, candidate, errors)).DefaultIfEmpty(double.MinValue).Max());
        while (waiting.Count > 0 && credit[level] >= cost)
        {
            int best = Enumerable.Range(0, waiting.Count).MinBy(index =>
                (behind[index], Plan.Goals.Shortfall(waiting[index].Estimates), waiting[index].Estimates[0]));
            if (behind[best] > EliminationScore)
            {
                break;
            }

            // Each one chosen becomes a rival of the rest, which spreads the climbers along the front.
            chosen.Add(waiting[best]);
            credit[level] -= cost;
            waiting.RemoveAt(best);
            behind.RemoveAt(best);
            for (int index = 0; index < waiting.Count; index++)
            {
                behind[index] = Math.Max(behind[index], Lead(chosen[^1], waiting[index], errors));
            }
        }

        return chosen;
    }

    /// <summary>The standard errors by which one candidate is ahead of another in every objective, or in meeting the constraints.</summary>
    private double Lead(Candidate ahead, Candidate behind, double[] errors)
    {
        double lead = double.MaxValue;
        for (int objective = 0; objective < Plan.Objectives.Count; objective++)
        {
            lead = Math.Min(lead, (behind.Estimates[objective] - ahead.Estimates[objective]) / errors[objective]);
        }

        (double aheadMisses, double behindMisses) = (Miss(ahead, errors), Miss(behind, errors));
        return aheadMisses <= 0 ? Math.Max(lead, behindMisses) : behindMisses - aheadMisses;
    }

    /// <summary>The standard errors by which a candidate misses its worst constraint. Negative if it meets them all.</summary>
    private double Miss(Candidate candidate, double[] errors)
    {
        double miss = double.MinValue;
        for (int goal = Plan.Objectives.Count; goal < errors.Length; goal++)
        {
            double limit = Plan.Goals.Measured[goal].Minimised(Plan.Goals.Constraints[goal - Plan.Objectives.Count].Limit);
            miss = Math.Max(miss, (candidate.Estimates[goal] - limit) / errors[goal]);
        }

        return miss;
    }

    private bool Promote(List<Candidate> promoted, int level, List<Candidate> pool, Action<double> report)
    {
        long first = level == 0 ? 0 : levels[level - 1];
        if (SampleMeans(promoted, first, levels[level] - first, report, batch => batcher.Simulate(promoted, batch)) is not { } sampled)
        {
            return false;
        }

        double weight = 1 - ((double)first / levels[level]);
        foreach ((int index, Candidate candidate) in promoted.Index())
        {
            List<double[]> own = candidate.MeansByLevel;
            own.Add(
            [
                .. MeansOf(sampled, index)
                    .Select((added, objective) => level == 0 ? added : Interpolation.Between(own[^1][objective], added, weight)),
            ]);
        }

        for (int index = 1; level > 0 && index < promoted.Count; index++)
        {
            LearnVariances(promoted[index - 1].MeansByLevel, promoted[index].MeansByLevel, level);
        }

        Estimate(pool);
        return true;
    }

    // How far the difference between two candidates moves with more replications shows how noisy such differences are.
    private void LearnVariances(List<double[]> one, List<double[]> other, int level)
    {
        const int Memory = 100;
        promotions++;
        for (int objective = 0; objective < variances.Length; objective++)
        {
            double moved = one[level][objective] - other[level][objective] - (one[level - 1][objective] - other[level - 1][objective]);
            double perCandidate = moved * moved / ((1.0 / levels[level - 1]) - (1.0 / levels[level])) / 2;
            variances[objective] += (perCandidate - variances[objective]) / Math.Min(promotions, Memory);
        }
    }

    /// <summary>From the top level down: a candidate's estimate is its neighbours' plus its paired difference from them.</summary>
    private void Estimate(List<Candidate> pool)
    {
        List<Candidate> higher = [];
        foreach (IGrouping<int, Candidate> level in pool.GroupBy(candidate => candidate.Level).OrderByDescending(level => level.Key))
        {
            foreach (Candidate candidate in level)
            {
                double[] estimate = [.. candidate.MeansByLevel[level.Key]];
                List<Candidate> neighbours = Nearest(higher, candidate);
                foreach (Candidate neighbour in neighbours)
                {
                    for (int objective = 0; objective < estimate.Length; objective++)
                    {
                        estimate[objective] +=
                            (neighbour.Estimates[objective] - neighbour.MeansByLevel[level.Key][objective]) / neighbours.Count;
                    }
                }

                candidate.Estimates = estimate;
            }

            higher.AddRange(level);
        }
    }

    /// <summary>Nearest first, and of two equally near the earlier. Sorting them all would be most of the host's work.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private List<Candidate> Nearest(List<Candidate> others, Candidate candidate)
    {
        List<Candidate> nearest = new(Neighbours + 1);
        List<double> distances = new(Neighbours + 1);
        foreach (Candidate other in others)
        {
            double distance = Plan.Space.SquaredDistance(other.Individual, candidate.Individual);
            int place = Math.Min(nearest.Count, Neighbours);
            while (place > 0 && distances[place - 1] > distance)
            {
                place--;
            }

            if (place < Neighbours)
            {
                nearest.Insert(place, other);
                distances.Insert(place, distance);
            }
        }

        return nearest[..Math.Min(nearest.Count, Neighbours)];
    }
}
