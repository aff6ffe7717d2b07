using OffshoreOM.Backends;
using OffshoreOM.Results;

namespace OffshoreOM.Running;

/// <summary>How far a run has come. It is reported a few times a second, on the thread that runs it.</summary>
public sealed record RunProgress
{
    /// <summary>What is being done, such as "generation 12 of 50".</summary>
    public required string Stage { get; init; }

    /// <summary>From 0 to 1.</summary>
    public required double Fraction { get; init; }

    public required long Lifetimes { get; init; }

    public required double LifetimesPerSecond { get; init; }

    public required TimeSpan Elapsed { get; init; }

    /// <summary>Null until there is enough to go by.</summary>
    public TimeSpan? Remaining { get; init; }

    /// <summary>Each device or worker that shares the work.</summary>
    public IReadOnlyList<DeviceRate> Devices { get; init; } = [];

    /// <summary>The latest of what has been found, if <see cref="RunOptions.TakesSnapshots"/> asks for it.</summary>
    public RunResult? Snapshot { get; init; }
}
