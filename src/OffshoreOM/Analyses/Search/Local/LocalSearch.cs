using OffshoreOM.Optimization;
using OffshoreOM.Results;
using OffshoreOM.Running;

namespace OffshoreOM.Analyses.Search.Local;

/// <summary>
/// Improves single policies in the one criterion by which the result recommends. NSGA-II spreads its lifetimes along the whole front,
/// while the reader acts on one point of it.
/// </summary>
/// <remarks>
/// This is variable neighbourhood descent. It takes single steps while they gain, then scans each variable's range, and then moves two
/// variables together. After any gain it goes back to single steps.
/// </remarks>
internal sealed class LocalSearch
{
    /// <summary>The shares of the lifetimes by which the first descent ends, and those from the other starts.</summary>
    private const double FirstDescentShare = 0.35, AllStartsShare = 0.55;

    /// <summary>Descents from the starts only have to find the right region, so they stop so many levels short of the top.</summary>
    private const int RoughLevels = 2;

    private const int MostPairs = 150, MostGainsCombined = 4;

    /// <summary>The room that the fallbacks leave to a constraint, in standard errors of the final check.</summary>
    private static readonly double[] FallbackMargins = [1, 2.5];

    private readonly SearchPlan plan;
    private readonly PairedSamples samples;
    private readonly ConstraintEstimates constraints;
    private readonly Neighbourhood around;
    private readonly Race race;
    private readonly Criterion criterion;
    private readonly long lifetimes;

    /// <param name="lifetimes">The most that it may spend.</param>
    /// <param name="report">Gets the lifetimes that have been spent.</param>
    public LocalSearch(RunSession session, SearchPlan plan, Criterion criterion, long lifetimes, Action<double> report)
    {
        (this.plan, this.criterion, this.lifetimes) = (plan, criterion, lifetimes);
        samples = new PairedSamples(session, plan, plan.Budget, criterion.Measured) { Report = report };
        constraints = new ConstraintEstimates(plan, samples);
        around = new Neighbourhood(plan.Space, plan.Variables);
        race = new Race(samples, constraints, criterion);
    }

    public long Lifetimes => samples.Lifetimes;

    public int PoliciesTried => samples.Tried.Count();

    /// <summary>
    /// Whether the best policy is so close to a limit, and a safe one so much worse, that the final check needs more lifetimes.
    /// </summary>
    public bool NeedsCloseCheck { get; private set; }

    /// <summary>The best policy, then any fallbacks with more room to the constraints. Empty if nothing could be simulated.</summary>
    /// <param name="front">The descent starts from the best of these.</param>
    /// <param name="otherStarts">And from each of these, as far as the lifetimes go.</param>
    public List<Individual> Run(IReadOnlyList<Individual> front, IReadOnlyList<Individual> otherStarts)
    {
        samples.Limit = lifetimes;
        front = [.. front.Select(around.Rounded).Distinct()];
        if (front.Count == 0 || !samples.Raise([.. front, .. otherStarts], level: 0))
        {
            return [];
        }

        race.TopLevel = Math.Max(Math.Min(RoughLevels, samples.TopRaceLevel), samples.TopRaceLevel - RoughLevels);
        Individual start = BestOf(front);
        samples.Limit = (long)(FirstDescentShare * lifetimes);
        List<Individual> ends = [Descend(start, triesPairs: false)];
        Individual[] others = [.. otherStarts.Except([start]).OrderBy(other => race.Change(other, ends[0]).Mean)];
        foreach ((int index, Individual other) in others.Index())
        {
            samples.Limit = Lifetimes + (long)(((AllStartsShare * lifetimes) - Lifetimes) / Math.Min(2, others.Length - index));
            ends.Add(Descend(other, triesPairs: false));
        }

        (samples.Limit, race.TopLevel) = (lifetimes, samples.TopRaceLevel);
        Individual best = Descend(BestOf(ends), triesPairs: true);
        return [.. FallbacksFor(best).Prepend(best).Distinct()];
    }

    public IEnumerable<CandidateEvaluation> Evaluations(int generation) =>
        from policy in samples.Tried
        let level = samples.LevelOf(policy)
        let values = plan.Goals.Oriented(samples.MeansOf(policy, level).Take(plan.Goals.Measured.Count))
        select new CandidateEvaluation(
            generation, plan.TrialOf(policy.Genes).Settings, samples.ReplicationsAt(level), values[..plan.Objectives.Count])
        {
            Constrained = values[plan.Objectives.Count..],
        };

    private Individual BestOf(IReadOnlyList<Individual> policies)
    {
        List<Individual> left = [.. policies.OrderBy(policy => criterion.Of(samples.MeansOf(policy, 0)))];
        Individual best = left[0];
        constraints.Consider(best);
        while (left.Remove(best) && race.Winner(best, left) is { } better)
        {
            best = better;
        }

        return best;
    }

    private Individual Descend(Individual start, bool triesPairs)
    {
        // Noise could lead in an endless circle among policies that are already simulated. So the descent goes back to a policy only
        // if it has spent lifetimes since, as when it has found that a later one misses a constraint.
        Dictionary<Individual, long> visitedAt = [];
        bool IsOpen(Individual policy) => visitedAt.GetValueOrDefault(policy, -1) < Lifetimes;
        Individual? Improved(Individual from, IEnumerable<Individual> moves)
        {
            List<Individual> open = [.. moves.Where(IsOpen)];
            return race.Winner(from, open) is { } winner
                ? race.Winner(winner, Sequels(from, winner, open).Where(IsOpen)) ?? winner
                : null;
        }

        Individual current = start;
        Individual? next = Improved(start, [.. around.Steps(start), .. around.Scans(start)]);
        do
        {
            current = next ?? current;
            visitedAt[current] = Lifetimes;
            next = Improved(current, around.Steps(current))
                ?? (race.RanOut ? null : Improved(current, around.Scans(current)))
                ?? (race.RanOut || !triesPairs ? null : Improved(current, Pairs(current)));
        }
        while (next is not null);
        return current;
    }

    /// <summary>The winning move made larger, and joined with the other moves that gained. That saves a round for each of them.</summary>
    private IEnumerable<Individual> Sequels(Individual from, Individual winner, List<Individual> moves)
    {
        Individual[] gains =
        [
            .. moves.Where(move => samples.LevelOf(move) >= 0 && race.Change(move, from).Plus(1) < 0 && !race.IsBlocked(move, from))
                .OrderBy(move => race.Change(move, from).Plus(1)),
        ];
        return
        [
            .. around.Further(from, winner),
            .. gains.Select(gain => around.Both(from, winner, gain)).OfType<Individual>().Take(MostGainsCombined),
            gains.Aggregate(winner, (all, gain) => around.Both(from, all, gain) ?? all),
        ];
    }

    /// <summary>
    /// Any two steps, and each step that a constraint blocks with any move that might make up for it. Where there are too many, those
    /// come first whose separate effects add up to the best result.
    /// </summary>
    private IEnumerable<Individual> Pairs(Individual from)
    {
        List<Individual> steps = around.Steps(from), scans = around.Scans(from);
        Dictionary<Individual, (double Change, NoisyValue[] Excesses)> effects =
            steps.Union(scans).Where(move => samples.LevelOf(move) >= 0)
            .ToDictionary(move => move, move => (race.Change(move, from).Mean, constraints.ExcessesOf(move)));
        steps = steps.FindAll(effects.ContainsKey);
        NoisyValue[] now = constraints.ExcessesOf(from);
        bool BreaksLimit(Individual one, Individual other) =>
            now.Where((excess, limit) => effects[one].Excesses[limit].Mean + effects[other].Excesses[limit].Mean - excess.Mean > 0).Any();

        long affordable = (samples.Limit - Lifetimes) / (3 * samples.ReplicationsAt(0));
        return steps.SelectMany((one, index) => steps.Skip(index + 1), (one, other) => (One: one, Other: other))
            .Concat(steps.Where(step => race.IsBlocked(step, from))
                .SelectMany(_ => scans.Where(effects.ContainsKey), (one, other) => (One: one, Other: other))
                .Where(pair => !BreaksLimit(pair.One, pair.Other) && effects[pair.One].Change + effects[pair.Other].Change < 0))
            .OrderBy(pair => (BreaksLimit(pair.One, pair.Other), effects[pair.One].Change + effects[pair.Other].Change))
            .Select(pair => around.Both(from, pair.One, pair.Other)).OfType<Individual>().Where(policy => policy.IsFeasible)
            .Take((int)Math.Clamp(affordable, 0, MostPairs));
    }

    /// <summary>Fresh random numbers may push a policy that lies close to a limit across it, so the final check needs others too.</summary>
    private List<Individual> FallbacksFor(Individual best)
    {
        const double WorthChecking = 0.003;
        if (!constraints.IsClose(best))
        {
            return [];
        }

        // The race has seen many policies, and the best of those that have enough room is near the one that is wanted.
        Individual WithRoom(double margin)
        {
            constraints.Margin = margin;
            int level = Math.Min(RoughLevels, samples.TopRaceLevel);
            Individual known = samples.Tried.Where(policy => samples.LevelOf(policy) >= level).Append(best)
                .MinBy(policy =>
                    (constraints.ExcessesOf(policy).Sum(excess => Math.Max(0, excess.Plus(1))), race.Change(policy, best).Mean))!;
            Individual found = race.Winner(known, around.Steps(known)) ?? known;
            NeedsCloseCheck |= constraints.ShortfallOf(found) > 0
                || race.Change(found, best).Mean > WorthChecking * criterion.SizeOf(samples.MeansOf(best, 0));
            return found;
        }

        List<Individual> fallbacks = [.. FallbackMargins.Select(WithRoom)];
        if (NeedsCloseCheck)
        {
            constraints.CheckReplications = plan.Budget.ConstraintReplications;
            fallbacks.AddRange(FallbackMargins.Select(WithRoom));
        }

        return fallbacks;
    }
}
