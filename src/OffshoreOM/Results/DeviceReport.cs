namespace OffshoreOM.Results;

/// <summary>What a device is, and how long its launches took.</summary>
public sealed record DeviceReport
{
    /// <summary>Or OpenCL's compute units.</summary>
    public required int Multiprocessors { get; init; }

    public required long MemoryBytes { get; init; }

    /// <summary>Such as "SM_89". Only CUDA tells this, the clocks, the bus and the cache.</summary>
    public string? Architecture { get; init; }

    public int? ClockMhz { get; init; }

    public int? MemoryClockMhz { get; init; }

    public int? MemoryBusBits { get; init; }

    public int? L2CacheBytes { get; init; }

    public required bool HasWatchdog { get; init; }

    /// <summary>The threads that it is taken to run side by side.</summary>
    public required int WaveThreads { get; init; }

    /// <summary>Whether it summed with ILGPU.Algorithms, which needs sub-groups.</summary>
    public required bool SumsInWarps { get; init; }

    /// <summary>Whether it ordered lifetimes by weather itself; null for a model that does not order them.</summary>
    public bool? SortsOnDevice { get; init; }

    /// <summary>The first thousand since the run started or was resumed, in order.</summary>
    public required IReadOnlyList<LaunchTiming> Launches { get; init; }
}

/// <summary>Lifetimes that ran side by side, and the launches that took them from their start to their end.</summary>
public sealed record LaunchTiming
{
    public required string Kernel { get; init; }

    public required long Lifetimes { get; init; }

    /// <summary>The cases, policies or draws among which the lifetimes were shared.</summary>
    public required int Jobs { get; init; }

    /// <summary>The working memory of one lifetime.</summary>
    public required long StateBytes { get; init; }

    /// <summary>The parts into which a lifetime could be cut, such as months.</summary>
    public required int Periods { get; init; }

    /// <summary>The launches into which it was cut.</summary>
    public required int Spans { get; init; }

    /// <summary>In the model's kernel alone, without copying, sorting and summing.</summary>
    public required double Seconds { get; init; }

    public required double LongestSpanSeconds { get; init; }
}
