using ILGPU;
using ILGPU.Runtime;
using ILGPU.Runtime.Cuda;
using OffshoreOM.Backends.Devices.Finding;
using OffshoreOM.Kernels.Launch;
using OffshoreOM.Results;

namespace OffshoreOM.Backends.Devices;

/// <summary>Runs one tile of a batch on a device, span by span. Compiled kernels, tables and buffers stay for the next.</summary>
internal sealed class DeviceLauncher(DeviceLink link, DeviceSetup setup) : IDisposable
{
    public const int WarpThreads = 32;

    private readonly Dictionary<Kernel, SimulationLaunch> compiled = [];
    private readonly DeviceTables tables = new(link.Accelerator);
    private readonly DeviceBuffer<int> parameters = new(link.Accelerator), hotState = new(link.Accelerator), state = new(link.Accelerator);
    private readonly DeviceBuffer<long> tallies = new(link.Accelerator), results = new(link.Accelerator);

    /// <summary>The tile that is under way.</summary>
    private (LaunchShape Shape, ArrayView<long> Rows, Action<PeriodSpan> Launch) current;

    private delegate void SimulationLaunch(
        AcceleratorStream stream, Index1D threads, LaunchShape shape, ArrayView<int> parameters, ArrayView<int> tables,
        ArrayView<long> order, ArrayView<int> hotState, ArrayView<int> state, ArrayView<long> tallies, ArrayView<long> results,
        PeriodSpan span);

    public WeatherOrder Order { get; } = new(link.Accelerator, setup.HasSubGroups(link.Accelerator));

    public TallySummer Summer { get; } = new(link, setup.HasSubGroups(link.Accelerator));

    public int Compilations => compiled.Count;

    public int Allocations => parameters.Allocations + tables.Allocations + Order.Allocations + hotState.Allocations + state.Allocations
        + tallies.Allocations + results.Allocations + Summer.Allocations;

    public static long BytesPerThread(int stateWords, int tallyCount) =>
        (((long)stateWords + DeviceMemory.HotWords) * sizeof(int)) + (2L * tallyCount * sizeof(long));

    /// <summary>Kernels index with 32 bits, and a launch is padded by up to a warp.</summary>
    public static long MostIndexedThreads(int stateWords, int tallyCount) =>
        (int.MaxValue / Math.Max(DeviceMemory.HotWords, Math.Max(stateWords, tallyCount))) - WarpThreads;

    /// <summary>Gives each job whole warps, unless the idle threads would be over an eighth, or need another wave.</summary>
    public static int ThreadsPerJob(Tile tile, int wave, long mostThreads)
    {
        long padded = WholeWarps(tile.Replications) * (long)tile.Jobs.Count, waves = (tile.Lifetimes + wave - 1) / wave;
        return padded <= Math.Min(tile.Lifetimes + (tile.Lifetimes / 8), Math.Min(waves * wave, mostThreads))
            ? WholeWarps(tile.Replications)
            : tile.Replications;
    }

    /// <summary>The summing kernel comes with the first, so that no later launch seems slow for compiling it.</summary>
    public void Compile(Kernel kernel, CancellationToken cancellation)
    {
        if (!compiled.ContainsKey(kernel))
        {
            compiled[kernel] = link.Compile<SimulationLaunch>(kernel.DeviceMethod!, kernel.Name, cancellation);
        }

        Summer.Compile(cancellation);
    }

    /// <summary>
    /// The tile's jobs share their kernel and number of tallies. Its spans must come in order, and the last one adds it to the output.
    /// After a failure it may be run again from its start.
    /// </summary>
    /// <returns>The time of the model's kernel alone, which is what a watchdog sees.</returns>
    public TimeSpan Launch(Batch batch, Tile tile, int stateWords, PeriodSpan span, long[] output)
    {
        if (span.First == 0)
        {
            Start(batch, tile, stateWords);
        }

        TimeSpan elapsed = LaunchTimer.Time(link.Accelerator, () => current.Launch(span));
        if (span.IsLast && batch.GroupSize == 1)
        {
            CopyRows(batch, tile, current.Rows, output);
        }
        else if (span.IsLast)
        {
            tile.AddTo(batch, output, Summer.Sum(current.Shape, current.Rows, tile.Jobs.Count));
        }

        return elapsed;
    }

    public DeviceReport Describe(IReadOnlyList<LaunchTiming> launches)
    {
        var card = link.Accelerator.Device as CudaDevice;
        return new DeviceReport
        {
            Multiprocessors = link.Accelerator.NumMultiprocessors,
            MemoryBytes = link.Accelerator.MemorySize,
            Architecture = card?.Architecture?.ToString(),
            ClockMhz = card?.ClockRate,
            MemoryClockMhz = card?.MemoryClockRate,
            MemoryBusBits = card?.MemoryBusWidth,
            L2CacheBytes = card?.L2CacheSize,
            HasWatchdog = setup.Traits.HasWatchdog,
            WaveThreads = setup.Traits.Wave,
            SumsInWarps = Summer.SumsInWarps,
            SortsOnDevice = Order.SortsOnDevice,
            Launches = launches,
        };
    }

    /// <summary>The next launch takes what it needs.</summary>
    public void FreeMemory() =>
        Array.ForEach<IDisposable>([parameters, tables, Order, hotState, state, tallies, results, Summer], buffer => buffer.Dispose());

    public void Dispose()
    {
        FreeMemory();
        link.Dispose();
    }

    private static int WholeWarps(int threads) => (threads + WarpThreads - 1) & -WarpThreads;

    private void Start(Batch batch, Tile tile, int stateWords)
    {
        KernelJob first = batch.Jobs[tile.Jobs[0]];
        int perJob = ThreadsPerJob(tile, setup.Traits.Wave, MostIndexedThreads(stateWords, first.TallyCount));
        int threads = perJob * tile.Jobs.Count;
        var shape = new LaunchShape
        {
            FirstReplication = batch.FirstReplication + tile.First,
            Replications = tile.Replications,
            ThreadsPerJob = perJob,
            IsOrdered = first.Kernel.IsWeatherDriven ? 1 : 0,
            Stride = WholeWarps(threads),
            TallyCount = first.TallyCount,
            GroupSize = batch.GroupSize,
            GroupsPerJob = (tile.Replications + batch.GroupSize - 1) / batch.GroupSize,
        };
        ArrayView<int> held = tables.Hold([.. tile.Tables(batch)]), packed = parameters.Upload(Pack(batch, tile));
        ArrayView<int> hot = hotState.Reserve((long)shape.Stride * DeviceMemory.HotWords);
        ArrayView<int> scratch = state.Reserve((long)shape.Stride * Math.Max(1, stateWords));
        ArrayView<long> order = Order.Of(first, shape.FirstReplication, tile.Replications);
        ArrayView<long> counters = tallies.Reserve((long)shape.Stride * shape.TallyCount);
        ArrayView<long> rows = results.Reserve(tile.Lifetimes * shape.TallyCount);
        (SimulationLaunch simulate, AcceleratorStream stream) = (compiled[first.Kernel], link.Accelerator.DefaultStream);
        current = (shape, rows, span => simulate(stream, threads, shape, packed, held, order, hot, scratch, counters, rows, span));

        // Or the time of the sort would count as the first span's.
        link.Accelerator.Synchronize();
    }

    /// <summary>Jobs that differ only in their replications share one copy of their parameters.</summary>
    private int[] Pack(Batch batch, Tile tile)
    {
        long first = batch.FirstReplication + tile.First;
        var writer = new ParameterWriter();
        Dictionary<int[], int> starts = [];
        writer.Append<JobHeader>(new JobHeader[tile.Jobs.Count]);
        for (int index = 0; index < tile.Jobs.Count; index++)
        {
            KernelJob job = batch.Jobs[tile.Jobs[index]];
            var header = new JobHeader
            {
                FirstParameter = starts.TryGetValue(job.Parameters, out int start)
                    ? start
                    : starts[job.Parameters] = writer.Append<int>(job.Parameters),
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
}
