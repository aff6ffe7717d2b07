using OffshoreOM.Backends.Devices.Finding;

namespace OffshoreOM.Backends.Devices;

/// <summary>Runs kernels on a CUDA, OpenCL or emulated device, a replication to a thread.</summary>
internal sealed class IlgpuBackend : Backend
{
    private readonly BackendStatus status;
    private readonly DeviceSetup setup;
    private readonly CpuBackend host;
    private TileScheduler scheduler;
    private DeviceLauncher? launcher;

    /// <exception cref="DeviceException">It is busy, or will not start.</exception>
    public IlgpuBackend(BackendStatus status, DeviceSetup setup, int hostThreads)
    {
        (this.status, this.setup) = (status, setup);
        host = new CpuBackend(CpuBackend.WidestLanes, hostThreads);
        scheduler = new TileScheduler(setup.Traits);
        _ = Launcher;
    }

    public override string Name => status.Name;

    public override string Device => status.Device!;

    public override string Driver => status.Driver!;

    /// <summary>A failure spoils a driver's context for good, so the next use after one gets a new context.</summary>
    internal DeviceLauncher Launcher => launcher ??= new DeviceLauncher(new DeviceLink(status, setup));

    internal override int HostThreads => host.HostThreads;

    internal override int GpuThreads => status.IsGpu ? setup.Traits.Wave : 0;

    internal override bool RoundsExactly => setup.RoundsExactly;

    internal override TimeSpan? LatestLaunch => status.IsGpu ? scheduler.LatestLaunch : null;

    internal override BatchSizeHints SizeHintsFor(Kernel kernel) =>
        !RunsItself(kernel) ? host.SizeHintsFor(kernel) : status.IsGpu ? scheduler.SizeHintsFor(kernel) : base.SizeHintsFor(kernel);

    internal override bool RunsItself(Kernel kernel) => kernel.DeviceMethod is not null;

    internal override void StartRun()
    {
        scheduler = new TileScheduler(setup.Traits);
        ForgetPreparations();
    }

    internal override void Run(Batch batch, long[] output, CancellationToken cancellation)
    {
        if (!batch.Jobs.All(job => RunsItself(job.Kernel)))
        {
            host.Run(batch, output, cancellation);
            return;
        }

        try
        {
            foreach (KernelJob job in batch.Jobs)
            {
                Launcher.Compile(job.Kernel, cancellation);
            }

            scheduler.Run(batch, (tile, stateWords) => Launcher.Launch(batch, tile, stateWords, output), Launcher.FreeMemory, cancellation);
        }
        catch (WatchdogRisk risk)
        {
            throw new DeviceException(status, risk.Message);
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            Release();
            ForgetPreparations();
            throw error as DeviceException ?? new DeviceException(status, $"failed: {DeviceException.Explain(error)}", error);
        }
    }

    private protected override void Release()
    {
        launcher?.Dispose();
        launcher = null;
        host.Dispose();
    }
}
