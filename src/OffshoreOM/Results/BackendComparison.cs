namespace OffshoreOM.Results;

/// <summary>One study on several backends, each held against the first.</summary>
/// <param name="Agree">Every backend is identical to the first, or statistically equal.</param>
public sealed record BackendComparison(bool Agree, IReadOnlyList<BackendAgreement> Backends);

public sealed record BackendAgreement
{
    public required string Backend { get; init; }

    public required string Device { get; init; }

    public required string Driver { get; init; }

    /// <summary>Compilation apart.</summary>
    public required double LifetimesPerSecond { get; init; }

    public required double CompileSeconds { get; init; }

    /// <summary>The share of replications whose every tally equals the first backend's.</summary>
    public required double IdenticalShare { get; init; }

    /// <summary>The largest difference in any metric of any one replication, as a share of the larger value.</summary>
    public required double LargestDifference { get; init; }

    /// <summary>The metric that has it; null if there is no difference.</summary>
    public string? LargestDifferenceMetric { get; init; }

    /// <summary>The largest difference between means, in standard errors of the paired difference.</summary>
    public required double LargestMeanShift { get; init; }

    public required bool MeansAgree { get; init; }

    /// <summary>What it did that no rounding explains, such as "gives sums that are not …"; null if nothing.</summary>
    public string? Fault { get; init; }

    /// <summary>It could not run the study, so <c>cpu</c> did its work. Its rate and verdict say nothing of the device.</summary>
    public bool HandedToCpu { get; init; }

    /// <summary>Null for a backend that makes no launches of its own, such as <c>cpu</c>.</summary>
    public DeviceReport? DeviceReport { get; init; }

    /// <summary>"reference", "identical", "statistically equal" or "different".</summary>
    public required string Verdict { get; init; }
}
