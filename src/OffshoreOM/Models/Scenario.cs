using OffshoreOM.Backends;
using OffshoreOM.Results;
using OffshoreOM.Sections;
using OffshoreOM.Statistics;

namespace OffshoreOM.Models;

/// <summary>One validated case of a study: it packs policies into jobs, and says what their tallies mean.</summary>
internal abstract class Scenario
{
    /// <summary>The first is the one that <c>--precision</c> watches and that findings lead with.</summary>
    public abstract IReadOnlyList<Metric> Metrics { get; }

    /// <summary>Each split sums to the first metric, and shares its denominator.</summary>
    public virtual IReadOnlyList<CostShare> CostShares => [];

    public virtual IReadOnlyList<Breakdown> Breakdowns => [];

    /// <summary>The usual settings for the optimiser to vary. Any other number or switch in a policy serves too.</summary>
    public virtual IReadOnlyList<DecisionVariable> Variables => [];

    /// <summary>
    /// Consecutive replications that are not independent, such as lives under one weather series; standard errors
    /// are taken between such clusters. A power of two, at most 16.
    /// </summary>
    public virtual int ReplicationsPerCluster => 1;

    /// <summary>
    /// Where replications take several generated weather series in turn, how many; standard errors are taken between
    /// those. A power of two, at most 256.
    /// </summary>
    public virtual int SeriesInTurn => 1;

    public Clustering Clustering => new(ReplicationsPerCluster, SeriesInTurn);

    /// <summary>
    /// Consecutive replications that one packed job serves, for a model whose tables are made in blocks.
    /// A power of two from 256 up. The jobs of two blocks may differ in nothing but their table.
    /// </summary>
    public virtual long ReplicationsPerBlock => long.MaxValue;

    /// <summary>The size of one block's table, where cases may each have a large one of their own.</summary>
    public virtual long TableBytes => 0;

    /// <summary>A lifetime takes so long that an adaptive search keeps to a strict budget, however few replications there are.</summary>
    public virtual bool HasCostlyLifetimes => false;

    /// <summary>
    /// The lifetimes that share a draw of the uncertain inputs: as few as repay building it, but two clusters at least, whose
    /// difference tells the noise. A power of two, at most 64.
    /// </summary>
    public virtual int LifetimesPerDraw => Math.Max(HasCostlyLifetimes ? 4 : 16, 2 * ReplicationsPerCluster);

    /// <summary>Caveats for whoever reads its simulated results, as whole sentences.</summary>
    public virtual IEnumerable<string> Notes => [];

    /// <summary>What the study assumes, for a reader to judge; see <see cref="InputCharting"/>.</summary>
    public virtual IEnumerable<LineChart> InputCharts => [];

    /// <summary>What one replication is, if not a lifetime.</summary>
    public virtual string? ReplicationName => null;

    /// <summary>Null in a model that makes no plan.</summary>
    public virtual IPlanAdvisor? Advisor => null;

    /// <summary>Packs a policy for the block of replications that holds <paramref name="replication"/>.</summary>
    public abstract KernelJob Pack(PolicySection policy, long seed, long replication);

    /// <summary>Packs a policy for just one draw's replications, which may need much less of a table.</summary>
    public virtual KernelJob PackFew(PolicySection policy, long seed, long first, int replications) => Pack(policy, seed, first);

    /// <summary>How far a candidate lies outside the model's constraints; 0 if it is a valid policy.</summary>
    /// <param name="setting">The candidate's value of a numeric setting, whether or not it is a variable.</param>
    public virtual double Violation(Func<string, double> setting) => 0;

    /// <summary>What makes a policy impossible in this study. A search passes over such a candidate.</summary>
    public virtual IEnumerable<PolicyFault> Obstacles(PolicySection policy) => [];

    /// <summary>The policy as an instruction, in lower case and without a full stop.</summary>
    public virtual string? InWords(PolicySection policy) => null;

    /// <summary>What a reader must know of one row's results, as whole sentences.</summary>
    public virtual IEnumerable<string> Warnings(Func<Share, double> meanOf) => [];

    /// <summary>Why the study's variables cannot be searched from this policy; null if they can.</summary>
    public virtual string? Objection(PolicySection from) => null;

    /// <summary>Adds what the model knows of a policy without simulating, such as exact values.</summary>
    public virtual ResultRow Annotate(PolicySection policy, ResultRow row) => row;
}

/// <param name="Name">A dotted path within a policy.</param>
/// <param name="Low">The least valid value.</param>
/// <param name="High">The greatest valid value.</param>
internal sealed record DecisionVariable(string Name, double Low, double High, bool IsInteger = false)
{
    /// <summary>It is false at 0 and true at 1.</summary>
    public bool IsSwitch { get; init; }
}

/// <param name="Path">The key of the study that is at fault.</param>
internal sealed record PolicyFault(string Path, string Cause);
