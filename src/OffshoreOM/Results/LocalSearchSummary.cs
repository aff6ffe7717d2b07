namespace OffshoreOM.Results;

/// <summary>The local search that ends a guided one, and what one step of each setting would change in the recommended policy.</summary>
/// <param name="Policies">How many it simulated.</param>
/// <param name="Lifetimes">What it spent on them.</param>
public sealed record LocalSearchSummary(int Policies, long Lifetimes)
{
    /// <summary>The recommended policy, from which the steps are taken. Null if there is none.</summary>
    public string? Policy { get; init; }

    /// <summary>The fresh lifetimes on which each step is paired with that policy.</summary>
    public long StepReplications { get; init; }

    /// <summary>For each variable, a step down and a step up, where its range and the model allow them.</summary>
    public IReadOnlyList<PolicyStep> Steps { get; init; } = [];
}

/// <summary>A policy with one setting changed. A switch is 0 for false and 1 for true.</summary>
/// <param name="Changes">
/// The value after the step less that before it, for the metric that recommends, the objectives and what the constraints limit.
/// </param>
public sealed record PolicyStep(string Variable, double From, double To, IReadOnlyDictionary<string, PairedDifference> Changes)
{
    /// <summary>The constraints that the policy would not meet after the step.</summary>
    public IReadOnlyList<string>? Unmet { get; init; }
}
