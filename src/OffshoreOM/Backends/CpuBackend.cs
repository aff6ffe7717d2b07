using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Random;

namespace OffshoreOM.Backends;

/// <summary>Runs kernels as ordinary .NET code: a replication to a thread, and vector lanes across its parts.</summary>
internal sealed class CpuBackend(int lanes, int threads) : Backend
{
    /// <summary>
    /// A batch is cut into about so many tasks for each thread. Small tasks let the threads finish together, and large ones keep them off
    /// each other's cache lines.
    /// </summary>
    private const int TasksPerThread = 128;
    private const int SmallestTask = 8, LargestTask = 256;
    private const int CacheLineBytes = 64;

    public static int WidestLanes =>
        Vector512.IsHardwareAccelerated ? 16 : Vector256.IsHardwareAccelerated ? 8 : Vector128.IsHardwareAccelerated ? 4 : 1;

    public override string Name => lanes == 1 ? "cpu-scalar" : "cpu";

    public override string Device =>
        $"{ProcessorName()}, {threads} {(threads == 1 ? "thread" : "threads")}, {(lanes == 1 ? "one lane" : $"{lanes * 32}-bit vectors")}";

    public override string Driver => RuntimeInformation.FrameworkDescription;

    /// <summary>4 MB, which is still in the cache when the statistics read it.</summary>
    internal override long MostOutput => 512 << 10;

    internal override int HostThreads => threads;

    internal override bool IsHost => true;

    internal override bool RoundsExactly => true;

    /// <summary>
    /// A warning for a processor without FMA. Every backend must round a multiply-add only once, which there takes a call into the C
    /// library.
    /// </summary>
    public static string? SlownessWarning => X86Base.IsSupported && !Fma.IsSupported
        ? "This processor, or the virtual machine on it, offers no AVX2 and FMA, so the cpu backend is some 30 times slower than with them."
        : null;

    public static string ProcessorName()
    {
        const int FirstBrandLeaf = unchecked((int)0x80000002);
        if (!X86Base.IsSupported)
        {
            return $"{RuntimeInformation.ProcessArchitecture} processor";
        }

        Span<(int, int, int, int)> brand =
            [X86Base.CpuId(FirstBrandLeaf, 0), X86Base.CpuId(FirstBrandLeaf + 1, 0), X86Base.CpuId(FirstBrandLeaf + 2, 0)];
        return System.Text.Encoding.ASCII.GetString(MemoryMarshal.AsBytes(brand)).Trim('\0', ' ');
    }

    /// <summary>A model in ordinary C# has no lanes.</summary>
    internal override bool RunsItself(Kernel kernel) => lanes == WidestLanes || kernel.DeviceMethod is not null;

    internal override void Run(Batch batch, long[] output, CancellationToken cancellation)
    {
        var taken = new StrongBox<long>();
        int workers = (int)Math.Min(threads, (long)batch.Jobs.Count * TasksPerJob(batch));
        if (workers <= 1)
        {
            Work(batch, output, taken, cancellation);
        }
        else
        {
            Parallel.For(0, workers, _ => Work(batch, output, taken, cancellation));
        }

        cancellation.ThrowIfCancellationRequested();
    }

    /// <summary>The replications that a thread takes at a time.</summary>
    private int TaskSize(Batch batch) =>
        1 << (int)long.Log2(Math.Clamp(batch.Lifetimes / threads / TasksPerThread, SmallestTask, LargestTask));

    private int TasksPerJob(Batch batch) => (batch.Replications + TaskSize(batch) - 1) / TaskSize(batch);

    private unsafe void Work(Batch batch, long[] output, StrongBox<long> taken, CancellationToken cancellation)
    {
        int stateWords = 0, tasksPerJob = TasksPerJob(batch);
        foreach (KernelJob job in batch.Jobs)
        {
            stateWords = Math.Max(stateWords, job.StateWords);
        }

        int* block = (int*)NativeMemory.AlignedAlloc(((nuint)stateWords + HostMemory.HeaderWords) * sizeof(int), CacheLineBytes);
        int* state = block + HostMemory.HeaderWords;
        try
        {
            for (long task; (task = Interlocked.Increment(ref taken.Value) - 1) < (long)batch.Jobs.Count * tasksPerJob;)
            {
                RunTask(batch, (int)(task / tasksPerJob), (int)(task % tasksPerJob) * TaskSize(batch), state, output, cancellation);
                if (cancellation.IsCancellationRequested)
                {
                    return;
                }
            }
        }
        finally
        {
            NativeMemory.AlignedFree(block);
        }
    }

    private unsafe void RunTask(Batch batch, int jobIndex, int first, int* state, long[] output, CancellationToken cancellation)
    {
        // A task may straddle two blocks, each with its own table.
        int perBlock = batch.Jobs[jobIndex].Blocks?.ReplicationsPerBlock ?? int.MaxValue;
        for (int end = Math.Min(first + TaskSize(batch), batch.Replications), stop; first < end; first = stop)
        {
            stop = (int)Math.Min(end, (long)first + perBlock - ((batch.FirstReplication + first) % perBlock));
            RunReplications(batch, jobIndex, first, stop, state, output, cancellation);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private unsafe void RunReplications(
        Batch batch, int jobIndex, int first, int end, int* state, long[] output, CancellationToken cancellation)
    {
        KernelJob job = batch.Jobs[jobIndex];
        Kernel kernel = job.Kernel.For(job, cancellation);
        int count = job.TallyCount, jobLanes = kernel.LanesFor(job, lanes);
        long origin = batch.FirstReplication + job.ReplicationOffset;
        long* tallies = stackalloc long[count], sums = stackalloc long[count];
        fixed (int* parameters = job.Parameters, table = job.TableFor(batch.FirstReplication + first).Words)
        {
            var memory = new HostMemory(parameters, table, state, tallies);
            for (int replication = first; replication < end && !cancellation.IsCancellationRequested; replication++)
            {
                kernel.RunOnHost(jobLanes, memory, new ReplicationKey(job.Seed, origin + replication));
                if (batch.GroupSize == 1)
                {
                    new Span<long>(tallies, count).CopyTo(output.AsSpan(batch.OffsetOf(jobIndex, replication)));
                    new Span<long>(tallies, count).Clear();
                    continue;
                }

                for (int tally = 0; tally < count; tally++)
                {
                    sums[tally] += tallies[tally];
                    tallies[tally] = 0;
                }

                if (replication + 1 == end || (replication + 1) % batch.GroupSize == 0)
                {
                    AddToGroup(new Span<long>(sums, count), output.AsSpan(batch.OffsetOf(jobIndex, replication / batch.GroupSize)));
                }
            }
        }
    }

    // Other threads may be adding to the same group.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddToGroup(Span<long> sums, Span<long> group)
    {
        for (int tally = 0; tally < sums.Length; tally++)
        {
            if (sums[tally] != 0)
            {
                Interlocked.Add(ref group[tally], sums[tally]);
                sums[tally] = 0;
            }
        }
    }
}
