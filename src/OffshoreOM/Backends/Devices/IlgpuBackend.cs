using ILGPU;
using ILGPU.Runtime;

namespace OffshoreOM.Backends;

/// <summary>Runs kernels on a CUDA, OpenCL or emulated device, a replication to a thread.</summary>
internal sealed class IlgpuBackend : Backend
{
    /// <summary>OpenCL promises single allocations of a quarter of the memory. More would not fill a device any better.</summary>
    private const int MemoryDivisor = 4;
    private const long MostGpuBytes = 4L << 30;
    private const long MostProcessorBytes = 128L << 20;

    private readonly BackendStatus status;
    private readonly Context context;
    private readonly Accelerator accelerator;
    private readonly TileScheduler scheduler;

    public IlgpuBackend(BackendStatus status, Context context, bool canReduce)
    {
        this.status = status;
        this.context = context;
        accelerator = context.Devices[0].CreateAccelerator(context);
        scheduler = new TileScheduler(Math.Min(accelerator.MemorySize / MemoryDivisor, status.IsGpu ? MostGpuBytes : MostProcessorBytes));
        Launcher = new DeviceLauncher(accelerator, canReduce);
    }

    public override string Name => status.Name;

    public override string Device => status.Device!;

    public override string Driver => status.Driver!;

    internal DeviceLauncher Launcher { get; }

    internal override void Run(Batch batch, long[] output, CancellationToken cancellation)
    {
        if (batch.Jobs.Any(job => job.Kernel.DeviceMethod is null))
        {
            new CpuBackend(CpuBackend.WidestLanes, Environment.ProcessorCount).Run(batch, output, cancellation);
            return;
        }

        foreach (Job job in batch.Jobs)
        {
            Launcher.Compile(job.Kernel);
        }

        scheduler.Run(batch, (tile, stateWords) => Launcher.Launch(batch, tile, stateWords, output), Launcher.Dispose, cancellation);
    }

    private protected override void Release()
    {
        Launcher.Dispose();
        accelerator.Dispose();
        context.Dispose();
    }
}
