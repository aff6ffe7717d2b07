using ILGPU;
using ILGPU.Algorithms;
using ILGPU.Algorithms.ScanReduceOperations;
using OffshoreOM.Kernels.Lanes;
using OffshoreOM.Kernels.Random;

namespace OffshoreOM.Kernels.Launch;

/// <summary>A launch runs the same replications of several jobs, one thread for each, job after job.</summary>
internal struct LaunchShape
{
    public long FirstReplication;
    public int Replications;

    /// <summary>The threads, rounded up so that every word of a warp starts on a cache line.</summary>
    public int Stride;
    public int TallyCount;

    /// <summary>Consecutive replications whose tallies are summed.</summary>
    public int GroupSize;
    public int GroupsPerJob;
}

/// <summary>The parameter buffer starts with one of these for each job.</summary>
internal struct JobHeader
{
    public const int Words = 3;

    public int FirstParameter;
    public int SeedLow;
    public int SeedHigh;
}

/// <summary>The methods that ILGPU compiles for a device.</summary>
internal static class DeviceEntry
{
    public static void Simulate<TBody>(
        Index1D thread, LaunchShape shape, ArrayView<int> parameters, ArrayView<int> table, ArrayView<int> state, ArrayView<long> tallies)
        where TBody : struct, IKernelBody
    {
        int job = thread / shape.Replications;
        JobHeader header = Unsafe.As<int, JobHeader>(ref parameters[job * JobHeader.Words]);
        var memory = new DeviceMemory(parameters, header.FirstParameter, table, state, tallies, shape.Stride, thread);
        for (int tally = 0; tally < shape.TallyCount; tally++)
        {
            memory.Tally(tally) = 0;
        }

        long seed = ((long)header.SeedHigh << 32) | (header.SeedLow & 0xFFFFFFFFL);
        var key = new ReplicationKey(seed, shape.FirstReplication + (thread - (job * shape.Replications)));
        default(TBody).Run<Floats1, Ints1, DeviceMemory>(memory, key);
    }

    /// <summary>Sums each tally over each group of replications. A block of threads yields one sum.</summary>
    public static void Reduce(LaunchShape shape, ArrayView<long> tallies, ArrayView<long> sums)
    {
        int tally = Grid.IdxX % shape.TallyCount, group = Grid.IdxX / shape.TallyCount;
        int job = group / shape.GroupsPerJob, first = group % shape.GroupsPerJob * shape.GroupSize;
        int end = IntrinsicMath.Min(first + shape.GroupSize, shape.Replications);
        long sum = 0;
        for (int replication = first + Group.IdxX; replication < end; replication += Group.DimX)
        {
            sum += tallies[(tally * shape.Stride) + (job * shape.Replications) + replication];
        }

        sum = GroupExtensions.Reduce<long, AddInt64>(sum);
        if (Group.IsFirstThread)
        {
            sums[Grid.IdxX] = sum;
        }
    }
}
