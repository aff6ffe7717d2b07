namespace OffshoreOM.Running;

public enum TraceRank
{
    Worst,

    /// <summary>The middle one. Among an even number, it is the better of the two in the middle.</summary>
    Median,
}

/// <summary>Which lifetime to trace, and what its charts look at.</summary>
public sealed record TraceRequest
{
    /// <summary>The replication to trace, counted from 0 as in a file of samples.</summary>
    public long Replication { get; init; }

    /// <summary>Traces the worst or the median of the study's replications, in place of one by number.</summary>
    public TraceRank? Rank { get; init; }

    /// <summary>The metric that ranks the replications; the model's first by default.</summary>
    public string? Metric { get; init; }

    /// <summary>The first by default.</summary>
    public string? Case { get; init; }

    /// <summary>The first by default.</summary>
    public string? Policy { get; init; }

    /// <summary>The turbine to look at, counted from 1. By default it is the one with the most failures.</summary>
    public int? Turbine { get; init; }

    /// <summary>The year to look at, counted from 1. By default it is the one whose outages are longest in total.</summary>
    public int? Year { get; init; }
}
