using MathNet.Numerics.Random;
using MathNet.Numerics.Statistics;
using OffshoreOM.Kernels.Random;
using OffshoreOM.Optimization;

namespace OffshoreOM.Analyses.Search;

/// <summary>
/// Places a front more exactly than noise lets a race do. Policies are scattered around it, each on random numbers of its own, and a
/// surface through them pools all their lifetimes. The front of that surface is the centre of the next round, and the last the result.
/// </summary>
/// <remarks>Only real variables are refined, among policies that agree in every whole one.</remarks>
internal sealed class Refinement
{
    public const int Rounds = 6;

    private const double LeastShareOfFront = 0.6;
    private const int ReplicationsDivisor = 8, TrialsOfSurface = 400;

    /// <summary>As shares of a variable's range.</summary>
    private const double LeastRadius = 0.01, LargestRadius = 0.25;

    /// <summary>Errors of prediction beyond so many times the noise's variance show that the surface does not fit.</summary>
    private const double MostMisfit = 1.8;

    /// <summary>With less variance than so many times the noise's, the policies lie too close to show a shape.</summary>
    private const double LeastSignal = 3;

    private readonly SearchPlan plan;
    private readonly CandidateScorer scorer;
    private readonly RandomSource random;
    private readonly int[] free;
    private readonly double[] radii, units;
    private readonly List<Individual> otherBranches;
    private readonly List<Observation> observations = [];
    private List<Individual> front;

    private Refinement(SearchPlan plan, CandidateScorer scorer, Nsga2 search, int[] free, List<Individual> branch)
    {
        (this.plan, this.scorer, this.free, front) = (plan, scorer, free, branch);
        random = new Xoshiro256StarStar(~plan.Case.File.Run.Seed.GetHashCode(), threadSafe: false);
        otherBranches = [.. search.Front.Except(branch)];

        // The population has spread as far as noise hides the differences.
        Individual[] alike = [.. search.Population.Where(member => member.IsFeasible && plan.Space.AreOnOneBranch(member, branch[0]))];
        radii = Array.ConvertAll(
            free, gene => Bounded(gene, 1.5 * alike.Select(member => member.Genes[gene]).PopulationStandardDeviation()));
        units = [.. radii];
    }

    public long PlannedLifetimes => (long)Rounds * PoliciesPerRound * Replications;

    private int PoliciesPerRound => Math.Max(plan.Section.Population / 2, 2 * LocalSurface.TermsFor(free.Length));

    /// <summary>For each policy: a power of two, in two halves whose difference tells the noise.</summary>
    private long Replications =>
        Math.Max(2 * (plan.Draws?.LifetimesPerDraw ?? 1), 1L << (int)long.Log2(plan.Replications / ReplicationsDivisor));

    /// <summary>Null unless most of the front differs in a few real variables alone.</summary>
    public static Refinement? Of(SearchPlan plan, CandidateScorer scorer, Nsga2 search)
    {
        int[] free = [.. plan.Space.Bounds.Index().Where(gene => gene.Item is { IsInteger: false, Span: > 0 }).Select(gene => gene.Index)];
        List<Individual> all = [.. search.Front.Where(member => member.Shortfall == 0)];
        List<Individual>? branch =
            all.Select(member => all.FindAll(other => plan.Space.AreOnOneBranch(member, other))).MaxBy(alike => alike.Count);
        return free.Length is > 0 and <= LocalSurface.MostDimensionsInFull && branch?.Count >= LeastShareOfFront * all.Count
            ? new Refinement(plan, scorer, search, free, branch)
            : null;
    }

    /// <summary>The policies to check. Null if the run was stopped first, or no surface fits.</summary>
    /// <param name="report">Gets the share that is done.</param>
    public List<Individual>? Run(int generation, int finalists, Action<double> report)
    {
        bool fits = false;
        for (int round = 0; round < Rounds; round++)
        {
            if (!Observe(round, generation, share => report((round + share) / Rounds)))
            {
                return null;
            }

            if (round > 0 && observations.Count > 2 * LocalSurface.TermsFor(free.Length))
            {
                (LocalSurface surface, double misfit, double signal) = Fit();
                fits = misfit <= MostMisfit;
                front = fits ? FrontOf(surface) : front;
                double growth = !fits ? 0.6 : signal < LeastSignal ? 1.5 : 1;
                free.Select((gene, index) => Bounded(gene, growth * radii[index])).ToArray().CopyTo(radii, 0);
            }
        }

        return fits ? FrontFilling.Spread(Dominance.Filter([.. front, .. otherBranches], member => member.Objectives), finalists) : null;
    }

    private double Bounded(int gene, double radius) =>
        Math.Clamp(radius, LeastRadius * plan.Space.Bounds[gene].Span, LargestRadius * plan.Space.Bounds[gene].Span);

    private double[] PlaceOf(double[] genes) => [.. free.Select((gene, index) => genes[gene] / units[index])];

    private double[] Near(Individual centre, double share)
    {
        double[] genes = [.. centre.Genes];
        for (int index = 0; index < free.Length; index++)
        {
            genes[free[index]] =
                plan.Space.Bounds[free[index]].Snap(genes[free[index]] + (share * radii[index] * ((2 * random.NextDouble()) - 1)));
        }

        return genes;
    }

    private bool Observe(int round, int generation, Action<double> report)
    {
        List<Individual> centres = FrontFilling.Spread(front, PoliciesPerRound);
        List<Candidate> design =
        [
            .. Enumerable.Range(0, 4 * PoliciesPerRound).Select(index => plan.Space.Create(Near(centres[index % centres.Count], 1)))
                .Where(policy => policy.IsFeasible && scorer.EstimatesOf(policy) is null).Distinct().Take(PoliciesPerRound)
                .Select((policy, index) => new Candidate(
                    policy, plan.TrialOf(policy.Genes) with { KernelSeed = SeedOf(round, index) }, generation)),
        ];

        // Each round has other draws of the uncertain inputs and other weather, which all its policies share.
        if (design.Count == 0
            || scorer.SampleMeans(design, round * Replications, Replications, report, blockSize: Replications / 2) is not { } means)
        {
            return design.Count == 0;
        }

        foreach ((int index, Candidate candidate) in design.Index())
        {
            (double[] early, double[] late) = (scorer.MeansOf(means, index, block: 0), scorer.MeansOf(means, index, block: 1));
            candidate.Estimates = [.. early.Zip(late, (one, other) => (one + other) / 2)];
            observations.Add(new(
                round, PlaceOf(candidate.Individual.Genes), candidate.Estimates, [.. early.Zip(late, (one, other) => (one - other) / 2)]));
        }

        return true;
    }

    private long SeedOf(int round, int index) =>
        ReplicationKey.Scramble(plan.Case.File.Run.Seed + ((long)round << 53) + ((index + 1L) << 32));

    /// <summary>With the worst misfit and the weakest signal among what is measured, each in variances of the noise.</summary>
    private (LocalSurface Surface, double Misfit, double Signal) Fit()
    {
        double[][] places = [.. observations.Select(each => each.Place)], means = [.. observations.Select(each => each.Means)];

        // The random effect of a round is the error that its policies have in common, once their positions are accounted for.
        double[][] levelled = Less(means, RoundEffects(means));
        levelled = Less(levelled, RoundEffects(Errors(new LocalSurface(places, levelled, places.Length), levelled)));
        double[][] gaps = [.. observations.Select(each => each.Gaps)];
        double[] noise = Variances(Less(gaps, RoundEffects(gaps))), spread = Variances(levelled);
        IEnumerable<int> noisy = Enumerable.Range(0, noise.Length).Where(goal => spread[goal] > 0);
        (LocalSurface surface, double misfit) = new[] { places.Length, Math.Max(places.Length / 2, 2 * LocalSurface.TermsFor(free.Length)) }
            .Select(neighbours => new LocalSurface(places, levelled, neighbours))
            .Select(each => (each, Misfit: Variances(Errors(each, levelled)) is var errors
                ? noisy.Select(goal => errors[goal] / noise[goal]).DefaultIfEmpty().Max() : 0))
            .MinBy(each => each.Misfit);
        return (surface, misfit, noisy.Where(goal => goal < plan.Objectives.Count).Select(goal => spread[goal] / noise[goal])
            .DefaultIfEmpty().Min());
    }

    private static double[] Variances(double[][] rows) =>
        [.. rows[0].Select((_, goal) => rows.Select(row => row[goal]).PopulationVariance())];

    private static double[][] Less(double[][] rows, IEnumerable<double[]> others) =>
        [.. rows.Zip(others, (row, other) => row.Zip(other, (one, less) => one - less).ToArray())];

    private double[][] Errors(LocalSurface surface, double[][] observed) =>
        Less(observed, observations.Select((each, index) => surface.At(each.Place, without: index)));

    /// <summary>For each observation, how far the mean of its round lies from the mean of all.</summary>
    private IEnumerable<double[]> RoundEffects(double[][] rows)
    {
        static double[] MeanOf(double[][] some) => [.. some[0].Select((_, goal) => some.Average(row => row[goal]))];

        double[] overall = MeanOf(rows);
        Dictionary<int, double[]> effects = observations.Zip(rows).GroupBy(each => each.First.Round, each => each.Second)
            .ToDictionary(round => round.Key, round => Less([MeanOf([.. round])], [overall])[0]);
        return observations.Select(each => effects[each.Round]);
    }

    /// <summary>Searches the surface ever closer around the front, and so never far from what has been observed.</summary>
    private List<Individual> FrontOf(LocalSurface surface)
    {
        Individual Predicted(double[] genes) => plan.Graded(new Individual(genes), surface.At(PlaceOf(genes)));

        List<Individual> best = front.ConvertAll(member => Predicted(member.Genes));
        foreach (double share in (double[])[0.6, 0.2])
        {
            List<Individual> tried =
                [.. best, .. Enumerable.Range(0, TrialsOfSurface / 2).Select(index => Predicted(Near(best[index % best.Count], share)))];
            List<Individual> possible = [];
            for (List<List<Individual>> ranks = Dominance.Sort(tried); possible.Count == 0; ranks.RemoveAt(0))
            {
                possible =
                    [.. FrontFilling.Spread(ranks[0], plan.Section.Population).Where(member => plan.Space.Violation(member.Genes) == 0)];
            }

            best = possible;
        }

        return best;
    }

    /// <param name="Gaps">Half the difference between the means of its two halves.</param>
    private sealed record Observation(int Round, double[] Place, double[] Means, double[] Gaps);
}
