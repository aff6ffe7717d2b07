namespace OffshoreOM.Running;

public enum TraceRank
{
    Worst,

    /// <summary>Of an even number, the better of the two in the middle.</summary>
    Median,
}

/// <summary>Which lifetime to trace, and what its charts look at.</summary>
public sealed record TraceRequest
{
    /// <summary>From 0, as in a file of samples.</summary>
    public long Replication { get; init; }

    /// <summary>In place of a number: finds that one among the study's replications.</summary>
    public TraceRank? Rank { get; init; }

    /// <summary>What ranks them; the model's first metric by default.</summary>
    public string? Metric { get; init; }

    /// <summary>The first by default.</summary>
    public string? Case { get; init; }

    /// <summary>The first by default.</summary>
    public string? Policy { get; init; }

    /// <summary>From 1. By default the one with the most failures.</summary>
    public int? Turbine { get; init; }

    /// <summary>From 1. By default the one in which the longest outages begin, taken together.</summary>
    public int? Year { get; init; }
}
