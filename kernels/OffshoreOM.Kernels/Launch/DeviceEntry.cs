using ILGPU;
using ILGPU.Algorithms;
using ILGPU.Algorithms.ScanReduceOperations;
using OffshoreOM.Kernels.Random;

namespace OffshoreOM.Kernels.Launch;

/// <summary>The methods that ILGPU compiles for a device. No two of a method's buffers may overlap.</summary>
internal static class DeviceEntry
{
    /// <summary>Simulates a span of each lifetime. A later span goes on from the hot state, state and tallies of the one before.</summary>
    /// <param name="order">The replication of each of a job's threads, in the low 32 bits.</param>
    /// <param name="hotState">The hot records, thread after thread.</param>
    /// <param name="tallies">Interleaved, while they are counted.</param>
    /// <param name="results">The same after the last span, replication after replication, so that the host need not rearrange them.</param>
    public static void Simulate<TBody>(
        Index1D thread, LaunchShape shape, ArrayView<int> parameters, ArrayView<int> tables, ArrayView<long> order, ArrayView<int> hotState,
        ArrayView<int> state, ArrayView<long> tallies, ArrayView<long> results, PeriodSpan span)
        where TBody : struct, IKernelBody
    {
        // Hot records are kept in registers only if their place is found before the first branch.
        ArrayView<int> ownHotState = From(hotState, thread * DeviceMemory.HotWords);
        int job = thread / shape.ThreadsPerJob, place = thread - (job * shape.ThreadsPerJob);
        if (place >= shape.Replications)
        {
            return;
        }

        int replication = shape.IsOrdered != 0 ? (int)order[place] : place;
        JobHeader header = Unsafe.As<int, JobHeader>(ref parameters[job * JobHeader.Words]);
        int tableStart = parameters[header.TableStarts + ((header.IntoFirstTable + replication) / header.ReplicationsPerTable)];
        var memory = new DeviceMemory(
            From(parameters, header.FirstParameter), From(tables, tableStart), ownHotState, From(state, thread), From(tallies, thread),
            thread, shape.Stride);
        for (int tally = 0; span.First == 0 && tally < shape.TallyCount; tally++)
        {
            memory.Tally(tally) = 0;
        }

        long seed = SplitInt64.Join(header.SeedLow, header.SeedHigh);
        var key = new ReplicationKey(seed, shape.FirstReplication + header.ReplicationOffset + replication);
        int end = IntrinsicMath.Min(span.End, default(TBody).Periods(memory));
        if (span.First < end)
        {
            default(TBody).RunPeriods(memory, key, span.First, end);
        }

        int row = ((job * shape.Replications) + replication) * shape.TallyCount;
        for (int tally = 0; span.IsLast && tally < shape.TallyCount; tally++)
        {
            results[row + tally] = memory.Tally(tally);
        }
    }

    /// <summary>
    /// Sums each tally over each group of replications, a thread for each sum. Neighbouring threads read neighbouring
    /// words and never meet, so it needs none of the sub-groups, barriers or atomics that an OpenCL device may lack.
    /// </summary>
    public static void Sum(Index1D thread, LaunchShape shape, ArrayView<long> results, ArrayView<long> sums) =>
        sums[thread] = PartOfSum(thread, shape, results, part: 0, parts: 1);

    /// <summary>The same sums for a device with sub-groups. Each takes a block of one warp, whose threads share the replications.</summary>
    public static void SumInWarps(LaunchShape shape, ArrayView<long> results, ArrayView<long> sums)
    {
        long sum = WarpExtensions.Reduce<long, AddInt64>(PartOfSum(Grid.IdxX, shape, results, Group.IdxX, Group.DimX));
        if (Group.IdxX == 0)
        {
            sums[Grid.IdxX] = sum;
        }
    }

    /// <param name="index">Of the sum: job after job, group after group, and tally after tally.</param>
    private static long PartOfSum(int index, LaunchShape shape, ArrayView<long> results, int part, int parts)
    {
        int tally = index % shape.TallyCount, group = index / shape.TallyCount;
        int job = group / shape.GroupsPerJob, first = group % shape.GroupsPerJob * shape.GroupSize;
        int end = IntrinsicMath.Min(first + shape.GroupSize, shape.Replications);
        long sum = 0;
        for (int replication = first + part; replication < end; replication += parts)
        {
            sum += results[(((job * shape.Replications) + replication) * shape.TallyCount) + tally];
        }

        return sum;
    }

    private static ArrayView<T> From<T>(ArrayView<T> view, int start)
        where T : unmanaged => view.SubView(start, view.IntLength - start);
}
