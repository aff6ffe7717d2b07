namespace OffshoreOM.Running;

/// <summary>What was asked for, beyond the study, and what has been spent on it.</summary>
internal sealed record CheckpointHeader(string Command, string Backend)
{
    public string? Shard { get; init; }

    public string? SamplesFile { get; init; }

    /// <summary>The result.json whose front is to be compared.</summary>
    public string? AgainstFile { get; init; }

    /// <summary>SHA-256 of study.yaml, and of every other input by its full path.</summary>
    public IReadOnlyDictionary<string, string>? InputHashes { get; init; }

    public string? Device { get; init; }

    public long Lifetimes { get; init; }

    public double SimulationSeconds { get; init; }

    public double ElapsedSeconds { get; init; }
}
