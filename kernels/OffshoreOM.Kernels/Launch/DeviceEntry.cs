using ILGPU;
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

/// <summary>The methods that ILGPU compiles for a device.</summary>
internal static class DeviceEntry
{
    /// <param name="tallies">Interleaved, while they are counted.</param>
    /// <param name="results">The same, replication after replication, so that the host need not rearrange them.</param>
    public static void Simulate<TBody>(
        Index1D thread, LaunchShape shape, ArrayView<int> parameters, ArrayView<int> tables, ArrayView<int> state, ArrayView<long> tallies,
        ArrayView<long> results)
        where TBody : struct, IKernelBody
    {
        int job = thread / shape.Replications, replication = thread - (job * shape.Replications);
        JobHeader header = Unsafe.As<int, JobHeader>(ref parameters[job * JobHeader.Words]);
        int tableStart = parameters[header.TableStarts + ((header.IntoFirstTable + replication) / header.ReplicationsPerTable)];
        var memory = new DeviceMemory(
            From(parameters, header.FirstParameter), From(tables, tableStart), From(state, thread), From(tallies, thread),
            thread, shape.Stride);
        for (int tally = 0; tally < shape.TallyCount; tally++)
        {
            memory.Tally(tally) = 0;
        }

        long seed = ((long)header.SeedHigh << 32) | (header.SeedLow & 0xFFFFFFFFL);
        var key = new ReplicationKey(seed, shape.FirstReplication + header.ReplicationOffset + replication);
        default(TBody).Run<Floats1, Ints1, DeviceMemory>(memory, key);
        for (int tally = 0; tally < shape.TallyCount; tally++)
        {
            results[(thread * shape.TallyCount) + tally] = memory.Tally(tally);
        }
    }

    /// <summary>
    /// Sums each tally over each group of replications, a thread for each sum. Neighbouring threads read neighbouring
    /// words and never meet, so it needs none of the sub-groups, barriers or atomics that an OpenCL device may lack.
    /// </summary>
    public static void Sum(Index1D thread, LaunchShape shape, ArrayView<long> results, ArrayView<long> sums)
    {
        int tally = thread % shape.TallyCount, group = thread / shape.TallyCount;
        int job = group / shape.GroupsPerJob, first = group % shape.GroupsPerJob * shape.GroupSize;
        int end = IntrinsicMath.Min(first + shape.GroupSize, shape.Replications);
        long sum = 0;
        for (int replication = first; replication < end; replication++)
        {
            sum += results[(((job * shape.Replications) + replication) * shape.TallyCount) + tally];
        }

        sums[thread] = sum;
    }

    private static ArrayView<T> From<T>(ArrayView<T> view, int start)
        where T : unmanaged => view.SubView(start, view.IntLength - start);
}
