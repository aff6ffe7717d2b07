using OffshoreOM.Optimization;
using OffshoreOM.Results;
using OffshoreOM.Running;
using OffshoreOM.Running.Sampling;

namespace OffshoreOM.Analyses.Search.Local;

/// <summary>An estimate and its standard error.</summary>
internal readonly record struct NoisyValue(double Mean, double StdError)
{
    public double Plus(double errors) => Mean + (errors * StdError);
}

/// <summary>
/// Simulates policies on common random numbers, and remembers all that it has simulated. A policy is known up to a level, and each
/// level has twice the lifetimes of the one before. Two policies are compared on the lifetimes that both have had.
/// </summary>
internal sealed class PairedSamples
{
    /// <summary>The lifetimes that a level adds are summed in so many blocks, whose scatter gives the standard errors.</summary>
    private const int BlocksPerLevel = 16;

    private readonly RunSession session;
    private readonly SearchPlan plan;
    private readonly IReadOnlyList<Objective> measured;
    private readonly int sampleSize;
    private readonly long[] levels;
    private readonly OrderedDictionary<Individual, List<LevelSample>> known = [];

    public PairedSamples(RunSession session, SearchPlan plan, SearchBudget budget, IReadOnlyList<Objective> measured)
    {
        (this.session, this.plan, this.measured, sampleSize) = (session, plan, measured, budget.SampleSize);

        // A quantile cannot be put together from parts, so it has one level, and no standard error.
        levels = !plan.HasOnlyMeans ? [plan.Replications] :
        [
            .. Enumerable.Range(0, 16).Select(level => budget.FirstReplications << level)
                .TakeWhile(count => count <= budget.ConstraintReplications),
        ];
        TopRaceLevel = Math.Max(0, Array.FindLastIndex(levels, count => count <= budget.RaceReplications));
    }

    public int TopRaceLevel { get; }

    public int TopLevel => levels.Length - 1;

    public long Lifetimes { get; private set; }

    /// <summary><see cref="Raise"/> refuses to go beyond so many lifetimes in all.</summary>
    public long Limit { get; set; }

    /// <summary>Gets the lifetimes that have been spent.</summary>
    public Action<double> Report { get; init; } = _ => { };

    public IEnumerable<Individual> Tried => known.Keys;

    /// <summary>-1 for a policy that has not been simulated.</summary>
    public int LevelOf(Individual policy) => (known.GetValueOrDefault(policy)?.Count ?? 0) - 1;

    public long ReplicationsAt(int level) => level < 0 ? 0 : levels[level];

    /// <summary>Brings the policies up to a level. False if the lifetimes do not suffice, or the run was stopped.</summary>
    public bool Raise(IEnumerable<Individual> policies, int level)
    {
        List<Individual> all = [.. policies.Distinct()];
        if (all.Sum(policy => Math.Max(0, levels[level] - ReplicationsAt(LevelOf(policy)))) is > 0 and long cost
            && Lifetimes + cost > Limit)
        {
            return false;
        }

        return Enumerable.Range(0, level + 1).All(next => Simulate(all.FindAll(policy => LevelOf(policy) == next - 1), next));
    }

    /// <summary>All that is measured, minimised, over the lifetimes of a level.</summary>
    public double[] MeansOf(Individual policy, int level) =>
    [
        .. measured.Select((_, goal) => known[policy].Take(level + 1).Sum(part => part.Means[goal] * part.Lifetimes) / levels[level]),
    ];

    /// <summary>A linear function of the measured values, for one policy less for the other.</summary>
    public NoisyValue Difference(Individual policy, Individual other, Func<double[], double> of)
    {
        int level = Math.Min(LevelOf(policy), LevelOf(other));
        double mean = of(MeansOf(policy, level)) - of(MeansOf(other, level));
        IEnumerable<(double, long)> blocks = BlocksOf(policy, level)
            .Zip(BlocksOf(other, level), (one, two) => (of(one.Means) - of(two.Means), one.Lifetimes));
        return new(mean, Math.Sqrt(VariancePerLifetime([.. blocks]) / levels[level]));
    }

    /// <summary>The standard error that a policy's own mean would have after so many lifetimes.</summary>
    public double StdErrorAfter(long lifetimes, Individual policy, Func<double[], double> of)
    {
        // Lifetimes that share a series of weather are counted as one, which errs on the safe side.
        int series = plan.Case.Scenario.Replications.SeriesInTurn;
        int level = series > 1 ? Math.Max(0, Array.FindLastIndex(levels, count => count <= 4 * series)) : TopLevel;
        long independent = series > 1 ? Math.Min(lifetimes, series * RowGroup.ChunksIn(lifetimes)) : lifetimes;
        return Math.Sqrt(
            VariancePerLifetime([.. BlocksOf(policy, level).Select(block => (of(block.Means), block.Lifetimes))]) / independent);
    }

    private static double VariancePerLifetime(List<(double Mean, long Lifetimes)> blocks)
    {
        if (blocks.Count < 2)
        {
            return 0;
        }

        double overall = blocks.Sum(block => block.Mean * block.Lifetimes) / blocks.Sum(block => block.Lifetimes);
        return blocks.Sum(block => block.Lifetimes * Math.Pow(block.Mean - overall, 2)) / (blocks.Count - 1);
    }

    private IEnumerable<(double[] Means, long Lifetimes)> BlocksOf(Individual policy, int level) =>
        known[policy].Take(level + 1).SelectMany(part => part.Blocks, (part, block) => (block, part.Lifetimes / part.Blocks.Length));

    private bool Simulate(List<Individual> policies, int level)
    {
        if (policies.Count == 0)
        {
            return true;
        }

        (long first, long count) = (ReplicationsAt(level - 1), levels[level] - ReplicationsAt(level - 1));
        string key = CandidateScorer.KeyOf(FormattableString.Invariant($"local {first}+{count}"), policies);
        Trial[] trials = [.. policies.Select(policy => plan.TrialOf(policy.Genes) with { RenewsWeather = true })];
        void Progress(double share) => Report(Lifetimes + (share * count * policies.Count));

        if ((plan.HasOnlyMeans ? SampleMeans(key, trials, first, count, Progress) : SampleRows(key, trials, Progress)) is not { } samples)
        {
            return false;
        }

        foreach ((Individual policy, LevelSample sample) in policies.Zip(samples))
        {
            known.TryAdd(policy, []);
            known[policy].Add(sample);
            Lifetimes += count;
        }

        return true;
    }

    private LevelSample[]? SampleMeans(string key, Trial[] trials, long first, long count, Action<double> report)
    {
        MeanSampler means = session.Track(
            key, new MeanSampler(
                trials, [.. measured.Select(goal => goal.Metric)], first, count, Math.Max(sampleSize, count / BlocksPerLevel)));
        if (!means.Run(session, report))
        {
            return null;
        }

        session.Settle(key);
        double[] Minimised(Func<int, double> meanOf) => [.. measured.Select((goal, index) => goal.Minimised(meanOf(index)))];
        return
        [
            .. trials.Select((_, trial) => new LevelSample(
                count,
                Minimised(goal => means.MeanOfAllBlocks(trial, goal)),
                [.. Enumerable.Range(0, means.Blocks).Select(block => Minimised(goal => means.Mean(trial, goal, block)))])),
        ];
    }

    private LevelSample[]? SampleRows(string key, Trial[] trials, Action<double> report)
    {
        var detail = new RowDetail(HasHistograms: false, [.. measured.Select(goal => goal.Metric)]);
        List<ResultRow> rows = new RowSampler(session, key, detail, report).Run(RowGroup.Unpaired(trials), plan.Replications);
        return session.IsStopping
            ? null
            : [.. rows.Select(
                row => new LevelSample(plan.Replications, [.. measured.Select(goal => goal.Minimised(goal.ValueOf(row)))], []))];
    }

    /// <summary>What the lifetimes that one level adds came to, together and block by block.</summary>
    private sealed record LevelSample(long Lifetimes, double[] Means, double[][] Blocks);
}
