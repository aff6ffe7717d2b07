using OffshoreOM.Backends;
using OffshoreOM.Results;
using OffshoreOM.Studies;

namespace OffshoreOM.Models;

/// <summary>One validated case of a study: it packs policies into jobs, and says what their tallies mean.</summary>
internal abstract class Scenario
{
    /// <summary>The first is the one that <c>--precision</c> watches and that findings lead with.</summary>
    public abstract IReadOnlyList<Metric> Metrics { get; }

    /// <summary>Each split sums to the first metric, and shares its denominator.</summary>
    public virtual IReadOnlyList<CostShare> CostShares => [];

    /// <summary>The policy settings that the optimiser may vary.</summary>
    public virtual IReadOnlyList<DecisionVariable> Variables => [];

    /// <summary>
    /// Consecutive replications that are not independent, such as lives under one weather series; standard errors
    /// are taken between such clusters. A power of two, at most 16.
    /// </summary>
    public virtual int ReplicationsPerCluster => 1;

    /// <summary>
    /// Consecutive replications that one packed job serves, for a model whose tables are made in blocks.
    /// A multiple of 256.
    /// </summary>
    public virtual long ReplicationsPerBlock => long.MaxValue;

    /// <summary>The size of one block's table, where cases may each have a large one of their own.</summary>
    public virtual long TableBytes => 0;

    /// <summary>Caveats for whoever reads its simulated results, as whole sentences.</summary>
    public virtual IEnumerable<string> Notes => [];

    /// <summary>Null in a model that makes no plan.</summary>
    public virtual IPlanAdvisor? Advisor => null;

    /// <summary>Packs a policy for the block of replications that holds <paramref name="replication"/>.</summary>
    public abstract Job Pack(PolicySection policy, long seed, long replication);

    /// <summary>How far a candidate lies outside the model's constraints; 0 if it is a valid policy.</summary>
    /// <param name="setting">The candidate's value of a numeric setting, whether or not it is a variable.</param>
    public virtual double Violation(Func<string, double> setting) => 0;

    /// <summary>Why the study's variables cannot be searched from this policy; null if they can.</summary>
    public virtual string? Objection(PolicySection from) => null;

    /// <summary>Adds what the model knows of a policy without simulating, such as exact values.</summary>
    public virtual ResultRow Annotate(PolicySection policy, ResultRow row) => row;
}

/// <param name="Name">A dotted path within a policy.</param>
/// <param name="Low">The least valid value.</param>
/// <param name="High">The greatest valid value.</param>
internal sealed record DecisionVariable(string Name, double Low, double High, bool IsInteger = false);
