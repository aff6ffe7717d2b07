using OffshoreOM.Backends;
using OffshoreOM.Sections;

namespace OffshoreOM.Models;

/// <summary>
/// One validated case of a study. It packs policies into jobs, and says what their tallies mean. What the statistics, the search and
/// the reader need besides is in three parts of their own, each of which has a default that suits a simple model.
/// </summary>
internal abstract class Scenario
{
    /// <summary>The first is the one that <c>--precision</c> watches and that findings lead with.</summary>
    public abstract IReadOnlyList<Metric> Metrics { get; }

    /// <summary>Each split sums to the first metric, and shares its denominator.</summary>
    public virtual IReadOnlyList<CostShare> CostShares => [];

    public virtual IReadOnlyList<Breakdown> Breakdowns => [];

    public virtual ReplicationLayout Replications => ReplicationLayout.Independent;

    public virtual SearchRules SearchRules => SearchRules.None;

    public virtual Commentary Commentary => Commentary.None;

    /// <summary>Packs a policy for the block of replications that holds <paramref name="replication"/>.</summary>
    public abstract KernelJob Pack(PolicySection policy, long seed, long replication);

    /// <summary>Packs a policy for the few replications of one draw of the uncertain inputs, which may need a much smaller table.</summary>
    public virtual KernelJob PackFew(PolicySection policy, long seed, long first, int replications) => Pack(policy, seed, first);
}
