namespace OffshoreOM.Results;

/// <summary>The one policy that a result recommends.</summary>
/// <param name="Policy">Its name among the rows, or among the study's own policies.</param>
/// <param name="Reason">Such as "lowest loss of profit" or "best balance".</param>
public sealed record RecommendedPolicy(string Case, string Policy, string Reason)
{
    public string? InWords { get; init; }

    /// <summary>
    /// After a search, the best of the study's own policies, or of the front if one of those wins. Otherwise the runner-up.
    /// </summary>
    public string? Against { get; init; }

    /// <summary>
    /// For each headline metric, objective and constraint: how much better it is than that policy, in the metric's own unit. Negative
    /// where it is worse.
    /// </summary>
    public IReadOnlyDictionary<string, PairedDifference>? Saving { get; init; }
}
