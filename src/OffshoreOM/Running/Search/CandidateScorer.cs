using System.Runtime.InteropServices;
using System.Security.Cryptography;
using OffshoreOM.Optimization;
using OffshoreOM.Results;

namespace OffshoreOM.Running;

/// <summary>Gives the optimiser's candidates their objectives, by simulating them.</summary>
internal abstract class CandidateScorer(RunSession session, SearchPlan plan)
{
    protected RunSession Session { get; } = session;

    protected SearchPlan Plan { get; } = plan;

    /// <summary>Every candidate that has been simulated, in the order in which they first were.</summary>
    protected OrderedDictionary<Individual, Candidate> Candidates { get; } = [];

    public abstract string Name { get; }

    public List<CandidateEvaluation> Evaluations =>
        [.. Candidates.Values.Select(candidate => new CandidateEvaluation(
            candidate.Generation, candidate.Trial.Policy.Settings, candidate.Replications, Plan.Oriented(candidate.Objectives)))];

    /// <summary>The lifetimes spent on the search.</summary>
    public long Lifetimes { get; private set; }

    public long ReplicationsOf(Individual individual) => Candidates[individual].Replications;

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
    protected MeanSampler? SampleMeans(IReadOnlyList<Candidate> candidates, long first, long count, Action<double> report)
    {
        string key = KeyOf(FormattableString.Invariant($"means {first}+{count}"), candidates.Select(candidate => candidate.Individual));
        MeanSampler means =
            Session.Track(key, new MeanSampler([.. candidates.Select(candidate => candidate.Trial)], Plan.MetricNames, first, count));
        if (!means.Run(Session, report))
        {
            return null;
        }

        Session.Settle(key);
        Spend(candidates, count);
        return means;
    }

    protected void Spend(IReadOnlyList<Candidate> candidates, long replications)
    {
        foreach (Candidate candidate in candidates)
        {
            Candidates.TryAdd(candidate.Individual, candidate);
            candidate.Replications += replications;
            Lifetimes += replications;
        }
    }

    protected double[] MeansOf(MeanSampler means, int trial) =>
        Plan.Oriented(Plan.Objectives.Select((_, objective) => means.Mean(trial, objective)));

    protected Candidate CandidateFor(Individual individual, int generation) =>
        Candidates.GetValueOrDefault(individual) ?? new Candidate(individual, Plan.TrialOf(individual.Genes), generation);
}
