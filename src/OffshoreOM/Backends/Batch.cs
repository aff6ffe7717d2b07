namespace OffshoreOM.Backends;

/// <summary>
/// The same range of replications for each of many jobs. Its output holds, job after job and group after group,
/// the sums of the tallies over each group of consecutive replications.
/// </summary>
internal class Batch
{
    /// <summary>So many tallies below <see cref="KernelJob.TallyLimit"/> still sum within 64 bits.</summary>
    public const int LargestGroup = 4096;

    private readonly int[] offsets;

    /// <param name="groupSize">1 keeps every replication. The last group may be short.</param>
    public Batch(IReadOnlyList<KernelJob> jobs, long firstReplication, int replications, int groupSize = 1)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(groupSize, LargestGroup);
        (Jobs, FirstReplication, Replications, GroupSize) = (jobs, firstReplication, replications, groupSize);
        offsets = new int[jobs.Count + 1];
        for (int job = 0; job < jobs.Count; job++)
        {
            offsets[job + 1] = checked(offsets[job] + (Groups * jobs[job].TallyCount));
        }
    }

    public IReadOnlyList<KernelJob> Jobs { get; }

    public long FirstReplication { get; }

    public int Replications { get; }

    public int GroupSize { get; }

    public int Groups => (Replications + GroupSize - 1) / GroupSize;

    public long Lifetimes => (long)Jobs.Count * Replications;

    /// <summary>The replications of each trial that it completes.</summary>
    public virtual int Covered => Replications;

    /// <summary>The lifetimes that go into a result.</summary>
    public virtual long LifetimesUsed => Lifetimes;

    public int OutputLength => offsets[^1];

    /// <summary>One lifetime of a job, to compile or to time it.</summary>
    public static Batch Sample(KernelJob job) => new([job with { Blocks = null }], firstReplication: 0, replications: 1);

    /// <summary>Makes an array that serves batch after batch ready for this one's output. It grows with room to spare.</summary>
    public long[] Zeroed(ref long[] output)
    {
        output = output.Length < OutputLength ? new long[OutputLength + (OutputLength / 4)] : output;
        Array.Clear(output, 0, OutputLength);
        return output;
    }

    /// <summary>Where the tallies of one group of one job start in the output.</summary>
    public int OffsetOf(int job, int group = 0) => offsets[job] + (group * Jobs[job].TallyCount);
}
