using OffshoreOM.Storage;

namespace OffshoreOM.Running;

/// <summary>How a run is watched, steered and kept. None of it changes the numbers.</summary>
public sealed record RunOptions
{
    public IProgress<RunProgress>? Progress { get; init; }

    /// <summary>Progress carries what has been found so far.</summary>
    public bool TakesSnapshots { get; init; }

    public RunControl? Control { get; init; }

    /// <summary>For a simulation: a .csv or .parquet file to receive every replication.</summary>
    public string? SamplesFile { get; init; }

    /// <summary>That file gets a row for each year of each lifetime, in a model that has results by year.</summary>
    public bool SamplesByYear { get; init; }

    /// <summary>Where checkpoints go.</summary>
    internal ResultFolder? Folder { get; init; }

    /// <summary>Work already done: the checkpoint to resume, or the shards to merge.</summary>
    internal IReadOnlyList<Checkpoint> Restored { get; init; } = [];

    internal Shard? Shard { get; init; }
}
