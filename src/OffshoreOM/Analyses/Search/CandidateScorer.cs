using System.Runtime.InteropServices;
using System.Security.Cryptography;
using OffshoreOM.Backends;
using OffshoreOM.Optimization;
using OffshoreOM.Results;
using OffshoreOM.Running;
using OffshoreOM.Running.Sampling;

namespace OffshoreOM.Analyses.Search;

/// <summary>Gives the optimiser's candidates their objectives, by simulating them.</summary>
internal abstract class CandidateScorer(RunSession session, SearchPlan plan)
{
    protected RunSession Session { get; } = session;

    protected SearchPlan Plan { get; } = plan;

    /// <summary>Every candidate that has been simulated, in the order in which they first were.</summary>
    protected OrderedDictionary<Individual, Candidate> Candidates { get; } = [];

    public abstract string Name { get; }

    /// <summary>The most lifetimes that a generation is expected to take.</summary>
    public abstract double PlannedLifetimes(int generation);

    public List<CandidateEvaluation> Evaluations =>
        [.. Candidates.Values.Select(EvaluationOf)];

    public IEnumerable<Candidate> Tried => Candidates.Values;

    /// <summary>The lifetimes spent on the search.</summary>
    public long Lifetimes { get; private set; }

    public long ReplicationsOf(Individual individual) => Candidates[individual].Replications;

    /// <summary>Null for a policy that has not been simulated.</summary>
    public double[]? EstimatesOf(Individual individual) => Candidates.GetValueOrDefault(individual)?.Estimates;

    /// <summary>The difference in an objective that the final check could not tell from noise, as far as that is known.</summary>
    public virtual double NoiseOf(int objective) => 0;

    /// <summary>The members that are evaluated again at the end, to make the front.</summary>
    public virtual IEnumerable<Individual> Finalists(Nsga2 search) => search.Front;

    /// <summary>Sets the objectives of the feasible children, and may refine those of the population.</summary>
    /// <param name="report">Gets the share of this generation that is done.</param>
    /// <returns>False if the run was stopped first.</returns>
    public abstract bool Score(
        int generation, IReadOnlyList<Individual> children, IReadOnlyList<Individual> population, Action<double> report);

    /// <summary>Names a piece of work by all that defines it, so that a checkpoint can never lend it another's results.</summary>
    public static string KeyOf(string purpose, IEnumerable<Individual> individuals)
    {
        double[] genes = [.. individuals.SelectMany(individual => individual.Genes)];
        return $"{purpose} {Convert.ToHexStringLower(SHA256.HashData(MemoryMarshal.AsBytes(genes.AsSpan())), 0, 8)}";
    }

    /// <summary>Null if the run was stopped first.</summary>
    public MeanSampler? SampleMeans(
        IReadOnlyList<Candidate> candidates, long first, long count, Action<double> report,
        Func<Batch, long[]>? simulate = null, long blockSize = MeanSampler.OneBlock)
    {
        string key = KeyOf(FormattableString.Invariant($"means {first}+{count}"), candidates.Select(candidate => candidate.Individual));
        MeanSampler means = Session.Track(
            key, new MeanSampler([.. candidates.Select(candidate => candidate.Trial)], Plan.MetricNames, first, count, blockSize));
        if (!means.Run(Session, report, simulate))
        {
            return null;
        }

        Session.Settle(key);
        Spend(candidates, count);
        return means;
    }

    public double[] MeansOf(MeanSampler means, int trial, int block = 0) =>
        Plan.Goals.Oriented(Plan.Goals.Measured.Select((_, goal) => means.Mean(trial, goal, block)));

    protected void Spend(IReadOnlyList<Candidate> candidates, long replications)
    {
        foreach (Candidate candidate in candidates)
        {
            Candidates.TryAdd(candidate.Individual, candidate);
            candidate.Replications += replications;
            Lifetimes += replications;
        }
    }

    protected Candidate CandidateFor(Individual individual, int generation) =>
        Candidates.GetValueOrDefault(individual) ?? new Candidate(individual, Plan.TrialOf(individual.Genes), generation);

    private CandidateEvaluation EvaluationOf(Candidate candidate)
    {
        double[] values = Plan.Goals.Oriented(candidate.Estimates);
        return new CandidateEvaluation(
            candidate.Generation, candidate.Trial.Settings, candidate.Replications, values[..Plan.Objectives.Count])
        {
            Constrained = values[Plan.Objectives.Count..],
        };
    }
}
