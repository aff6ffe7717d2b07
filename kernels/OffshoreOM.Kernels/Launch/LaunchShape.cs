namespace OffshoreOM.Kernels.Launch;

/// <summary>A launch runs the same replications of several jobs, one thread for each, job after job.</summary>
internal struct LaunchShape
{
    public long FirstReplication;
    public int Replications;

    /// <summary>The replications, rounded up to whole warps where there is room, so that no warp holds two jobs.</summary>
    public int ThreadsPerJob;

    /// <summary>1 if a list says which replication each thread of a job takes; 0 if they take them in turn.</summary>
    public int IsOrdered;

    /// <summary>The threads, rounded up so that every word of a warp starts on a cache line.</summary>
    public int Stride;
    public int TallyCount;

    /// <summary>Consecutive replications whose tallies are summed.</summary>
    public int GroupSize;
    public int GroupsPerJob;
}

/// <summary>The periods of a lifetime that one launch simulates, from <see cref="First"/> to before <see cref="End"/>.</summary>
/// <param name="count">The periods of the launch's longest lifetime.</param>
internal readonly struct PeriodSpan(int first, int end, int count)
{
    public readonly int First = first;
    public readonly int End = end;
    public readonly int Count = count;

    public bool IsLast => End == Count;

    public int Length => End - First;
}

/// <summary>The parameter buffer starts with one of these for each job.</summary>
internal struct JobHeader
{
    public const int Words = 7;

    public int FirstParameter;
    public int SeedLow;
    public int SeedHigh;
    public int ReplicationOffset;

    /// <summary>Where the parameter buffer lists the starts of the job's tables, each of which serves a block of replications.</summary>
    public int TableStarts;
    public int ReplicationsPerTable;

    /// <summary>The replications of the first table's block that come before the launch.</summary>
    public int IntoFirstTable;
}
