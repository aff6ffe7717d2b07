using OffshoreOM.Backends;
using OffshoreOM.Backends.Devices;
using OffshoreOM.Backends.Devices.Finding;
using OffshoreOM.Kernels.Launch;

namespace OffshoreOM.Bench.Gpu;

/// <summary>Asks for batches and cuts them into launches as a large card does, but gets its tallies from the host.</summary>
internal sealed class SimulatedGpu(Action<Batch, long[]> compute) : Backend
{
    private const int Wave = 65_536;

    private static readonly TimeSpan WaveTime = TimeSpan.FromMilliseconds(20);

    private readonly TileScheduler scheduler = new(new DeviceTraits(MemoryBytes: 6L << 30) { Wave = Wave, Capacity = 3 * Wave });

    public override string Name => "played";

    public override string Device => "a GPU, played by the host";

    public override string Driver => "none";

    /// <summary>The threads of each, counted once however many spans they take.</summary>
    public List<long> Launches { get; } = [];

    internal override int GpuThreads => Wave;

    internal override BatchSizeHints SizeHintsFor(Kernel kernel) => scheduler.SizeHintsFor(kernel);

    internal override void Run(Batch batch, long[] output, CancellationToken cancellation)
    {
        compute(batch, output);
        scheduler.Run(batch, Launch, freeMemory: () => { }, cancellation);
    }

    private TimeSpan Launch(Tile tile, int stateWords, PeriodSpan span)
    {
        Launches.AddRange(span.IsLast ? [tile.Lifetimes] : []);
        return WaveTime * Math.Ceiling((double)tile.Lifetimes / Wave) * span.Length / span.Count;
    }
}
