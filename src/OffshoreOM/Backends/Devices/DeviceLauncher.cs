using ILGPU;
using ILGPU.Runtime;
using OffshoreOM.Kernels.Launch;

namespace OffshoreOM.Backends;

/// <summary>Runs one tile of a batch on an accelerator. Compiled kernels, tables and buffers stay for the next.</summary>
internal sealed class DeviceLauncher(Accelerator accelerator, bool canReduce) : IDisposable
{
    public const int WarpThreads = 32;
    private const int BlockThreads = 128;

    /// <summary>Smaller groups are cheaper to copy back than to give a block of threads each.</summary>
    private const int SmallestReducedGroup = 16;

    private readonly Dictionary<Kernel, Launcher> compiled = [];
    private readonly DeviceBuffer<int> parameters = new(accelerator), table = new(accelerator), state = new(accelerator);
    private readonly DeviceBuffer<long> tallies = new(accelerator), sums = new(accelerator);
    private Action<KernelConfig, LaunchShape, ArrayView<long>, ArrayView<long>>? reduce;
    private SharedTable? uploadedTable;
    private long[] copied = [];

    private delegate void Launcher(
        AcceleratorStream stream, Index1D threads, LaunchShape shape,
        ArrayView<int> parameters, ArrayView<int> table, ArrayView<int> state, ArrayView<long> tallies);

    public int Compilations => compiled.Count;

    public int Allocations => parameters.Allocations + table.Allocations + state.Allocations + tallies.Allocations + sums.Allocations;

    public void Compile(Kernel kernel)
    {
        if (!compiled.ContainsKey(kernel))
        {
            compiled[kernel] = accelerator
                .LoadImplicitlyGroupedKernel(kernel.DeviceMethod!, Math.Min(BlockThreads, accelerator.MaxNumThreadsPerGroup))
                .CreateLauncherDelegate<Launcher>();
        }
    }

    /// <summary>The tile's jobs share their kernel, table and number of tallies. Nothing is added to the output if it fails.</summary>
    public void Launch(Batch batch, Tile tile, int stateWords, long[] output)
    {
        Job first = batch.Jobs[tile.Jobs[0]];
        var shape = new LaunchShape
        {
            FirstReplication = batch.FirstReplication + tile.First,
            Replications = tile.Replications,
            Stride = ((int)tile.Lifetimes + WarpThreads - 1) & -WarpThreads,
            TallyCount = first.TallyCount,
            GroupSize = batch.GroupSize,
            GroupsPerJob = (tile.Replications + batch.GroupSize - 1) / batch.GroupSize,
        };
        ArrayView<long> results = tallies.Reserve((long)shape.Stride * shape.TallyCount);
        compiled[first.Kernel](
            accelerator.DefaultStream,
            (int)tile.Lifetimes,
            shape,
            parameters.Upload(Pack(batch, tile)),
            TableView(first.Table),
            state.Reserve((long)shape.Stride * stateWords),
            results);
        if (canReduce && batch.GroupSize >= SmallestReducedGroup)
        {
            ReduceOnDevice(batch, tile, shape, results, output);
        }
        else
        {
            ReduceOnHost(batch, tile, shape, CopyBack(results), output);
        }
    }

    /// <summary>Frees the device's memory. The next launch takes what it needs.</summary>
    public void Dispose()
    {
        uploadedTable = null;
        Array.ForEach<IDisposable>([parameters, table, state, tallies, sums], buffer => buffer.Dispose());
    }

    private static int[] Pack(Batch batch, Tile tile)
    {
        var writer = new ParameterWriter();
        writer.Append<JobHeader>(new JobHeader[tile.Jobs.Count]);
        for (int index = 0; index < tile.Jobs.Count; index++)
        {
            Job job = batch.Jobs[tile.Jobs[index]];
            var header = new JobHeader
            {
                FirstParameter = writer.Append<int>(job.Parameters),
                SeedLow = (int)job.Seed,
                SeedHigh = (int)(job.Seed >> 32),
            };
            writer.Replace(index * JobHeader.Words, header);
        }

        return writer.ToArray();
    }

    private static void ReduceOnHost(Batch batch, Tile tile, LaunchShape shape, ReadOnlySpan<long> interleaved, long[] output)
    {
        for (int job = 0, thread = 0; job < tile.Jobs.Count; job++)
        {
            for (int replication = tile.First; replication < tile.First + tile.Replications; replication++, thread++)
            {
                Span<long> group = output.AsSpan(batch.OffsetOf(tile.Jobs[job], replication / batch.GroupSize), shape.TallyCount);
                for (int tally = 0; tally < group.Length; tally++)
                {
                    group[tally] += interleaved[(tally * shape.Stride) + thread];
                }
            }
        }
    }

    private void ReduceOnDevice(Batch batch, Tile tile, LaunchShape shape, ArrayView<long> results, long[] output)
    {
        reduce ??= accelerator.LoadStreamKernel<LaunchShape, ArrayView<long>, ArrayView<long>>(DeviceEntry.Reduce);
        int perJob = shape.GroupsPerJob * shape.TallyCount;
        ArrayView<long> reduced = sums.Reserve((long)tile.Jobs.Count * perJob);
        reduce((reduced.IntLength, Math.Min(accelerator.WarpSize, accelerator.MaxNumThreadsPerGroup)), shape, results, reduced);
        tile.AddTo(batch, output, CopyBack(reduced));
    }

    private ArrayView<int> TableView(SharedTable shared)
    {
        if (uploadedTable != shared)
        {
            uploadedTable = null;
            table.Upload(shared.Words);
            uploadedTable = shared;
        }

        return table.Reserve(shared.Words.Length);
    }

    private Span<long> CopyBack(ArrayView<long> view)
    {
        if (copied.Length < view.Length)
        {
            copied = new long[view.Length];
        }

        Span<long> values = copied.AsSpan(0, view.IntLength);
        accelerator.Synchronize();
        view.CopyToCPU(values);
        return values;
    }
}
