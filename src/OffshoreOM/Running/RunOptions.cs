namespace OffshoreOM.Running;

/// <summary>How a run is watched and steered. None of it changes the numbers.</summary>
public sealed record RunOptions
{
    public IProgress<RunProgress>? Progress { get; init; }

    /// <summary>Progress carries what has been found so far.</summary>
    public bool TakesSnapshots { get; init; }

    public RunControl? Control { get; init; }
}
