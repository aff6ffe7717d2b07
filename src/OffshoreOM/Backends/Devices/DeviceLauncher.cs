using System.Diagnostics;
using ILGPU;
using ILGPU.Runtime;
using OffshoreOM.Kernels.Launch;

namespace OffshoreOM.Backends.Devices;

/// <summary>Runs one tile of a batch on a device. Compiled kernels, tables and buffers stay for the next.</summary>
internal sealed class DeviceLauncher(DeviceLink link) : IDisposable
{
    public const int WarpThreads = 32;

    private readonly Dictionary<Kernel, SimulationLaunch> compiled = [];
    private readonly DeviceTables tables = new(link.Accelerator);
    private readonly DeviceBuffer<int> parameters = new(link.Accelerator), state = new(link.Accelerator);
    private readonly DeviceBuffer<long> tallies = new(link.Accelerator), results = new(link.Accelerator), sums = new(link.Accelerator);
    private SummationLaunch? summer;
    private long[] copied = [];

    private delegate void SimulationLaunch(
        AcceleratorStream stream, Index1D threads, LaunchShape shape,
        ArrayView<int> parameters, ArrayView<int> tables, ArrayView<int> state, ArrayView<long> tallies, ArrayView<long> results);

    private delegate void SummationLaunch(
        AcceleratorStream stream, Index1D threads, LaunchShape shape, ArrayView<long> results, ArrayView<long> sums);

    public int Compilations => compiled.Count;

    public int Allocations =>
        parameters.Allocations + tables.Allocations + state.Allocations + tallies.Allocations + results.Allocations + sums.Allocations;

    public static long BytesPerThread(int stateWords, int tallyCount) =>
        ((long)stateWords * sizeof(int)) + (2L * tallyCount * sizeof(long));

    /// <summary>The summing kernel comes with the first, so that no later launch seems slow for compiling it.</summary>
    public void Compile(Kernel kernel, CancellationToken cancellation)
    {
        if (!compiled.ContainsKey(kernel))
        {
            compiled[kernel] = link.Compile<SimulationLaunch>(kernel.DeviceMethod!, kernel.Name, cancellation);
        }

        summer ??= link.Compile<SummationLaunch>(typeof(DeviceEntry).GetMethod(nameof(DeviceEntry.Sum))!, "summing", cancellation);
    }

    /// <summary>The tile's jobs share their kernel and number of tallies. After a failure it may be run again.</summary>
    /// <returns>The time of the model's kernel alone, which is what a watchdog sees.</returns>
    public TimeSpan Launch(Batch batch, Tile tile, int stateWords, long[] output)
    {
        KernelJob first = batch.Jobs[tile.Jobs[0]];
        var shape = new LaunchShape
        {
            FirstReplication = batch.FirstReplication + tile.First,
            Replications = tile.Replications,
            Stride = ((int)tile.Lifetimes + WarpThreads - 1) & -WarpThreads,
            TallyCount = first.TallyCount,
            GroupSize = batch.GroupSize,
            GroupsPerJob = (tile.Replications + batch.GroupSize - 1) / batch.GroupSize,
        };
        ArrayView<int> held = tables.Hold([.. tile.Tables(batch)]), packed = parameters.Upload(Pack(batch, tile));
        ArrayView<int> scratch = state.Reserve((long)shape.Stride * Math.Max(1, stateWords));
        ArrayView<long> counters = tallies.Reserve((long)shape.Stride * shape.TallyCount);
        ArrayView<long> rows = results.Reserve(tile.Lifetimes * shape.TallyCount);
        long started = Stopwatch.GetTimestamp();
        compiled[first.Kernel](link.Accelerator.DefaultStream, (int)tile.Lifetimes, shape, packed, held, scratch, counters, rows);
        link.Accelerator.Synchronize();
        TimeSpan elapsed = Stopwatch.GetElapsedTime(started);
        if (batch.GroupSize == 1)
        {
            CopyRows(batch, tile, rows, output);
        }
        else
        {
            tile.AddTo(batch, output, Sum(shape, rows, tile.Jobs.Count));
        }

        return elapsed;
    }

    /// <summary>The next launch takes what it needs.</summary>
    public void FreeMemory() => Array.ForEach<IDisposable>([parameters, tables, state, tallies, results, sums], buffer => buffer.Dispose());

    public void Dispose()
    {
        FreeMemory();
        link.Dispose();
    }

    private int[] Pack(Batch batch, Tile tile)
    {
        long first = batch.FirstReplication + tile.First;
        var writer = new ParameterWriter();
        writer.Append<JobHeader>(new JobHeader[tile.Jobs.Count]);
        for (int index = 0; index < tile.Jobs.Count; index++)
        {
            KernelJob job = batch.Jobs[tile.Jobs[index]];
            var header = new JobHeader
            {
                FirstParameter = writer.Append<int>(job.Parameters),
                SeedLow = (int)job.Seed,
                SeedHigh = (int)(job.Seed >> 32),
                ReplicationOffset = job.ReplicationOffset,
                TableStarts = writer.Append<int>([.. job.TablesFor(first, tile.Replications).Select(tables.StartOf)]),
                ReplicationsPerTable = job.Blocks?.ReplicationsPerBlock ?? int.MaxValue,
                IntoFirstTable = (int)(first % (job.Blocks?.ReplicationsPerBlock ?? 1)),
            };
            writer.Replace(index * JobHeader.Words, header);
        }

        return writer.ToArray();
    }

    /// <summary>Straight into the output, in one copy for each run of jobs that lie together there.</summary>
    private static void CopyRows(Batch batch, Tile tile, ArrayView<long> rows, long[] output)
    {
        int perJob = rows.IntLength / tile.Jobs.Count;
        for (int job = 0, together; job < tile.Jobs.Count; job += together)
        {
            int start = batch.OffsetOf(tile.Jobs[job], tile.First);
            together = 1;
            while (job + together < tile.Jobs.Count && batch.OffsetOf(tile.Jobs[job + together], tile.First) == start + (together * perJob))
            {
                together++;
            }

            rows.SubView(job * perJob, together * perJob).CopyToCPU(output.AsSpan(start, together * perJob));
        }
    }

    private Span<long> Sum(LaunchShape shape, ArrayView<long> rows, int jobs)
    {
        ArrayView<long> summed = sums.Reserve((long)jobs * shape.GroupsPerJob * shape.TallyCount);
        summer!(link.Accelerator.DefaultStream, summed.IntLength, shape, rows, summed);
        copied = copied.Length < summed.Length ? new long[summed.Length] : copied;
        link.Accelerator.Synchronize();
        summed.CopyToCPU(copied.AsSpan(0, summed.IntLength));
        return copied.AsSpan(0, summed.IntLength);
    }
}
