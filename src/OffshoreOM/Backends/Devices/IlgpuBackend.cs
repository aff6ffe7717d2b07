using System.Collections.Immutable;
using OffshoreOM.Backends.Devices.Finding;
using OffshoreOM.Kernels.Launch;
using OffshoreOM.Results;
using static System.FormattableString;

namespace OffshoreOM.Backends.Devices;

/// <summary>Runs kernels on a CUDA, OpenCL or emulated device, a replication to a thread.</summary>
internal sealed class IlgpuBackend : Backend
{
    /// <summary>A quicker batch is over before its progress could be read.</summary>
    private static readonly TimeSpan QuietTime = TimeSpan.FromSeconds(0.5);

    private readonly BackendStatus status;
    private readonly DeviceSetup setup;
    private readonly CpuBackend host;
    private TileScheduler scheduler;
    private DeviceLauncher? launcher;

    /// <summary>Kernels of which even one period could outlast the watchdog in this run. A pool reads it from another thread.</summary>
    private volatile ImmutableHashSet<Kernel> leftToHost = [];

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
    internal DeviceLauncher Launcher => launcher ??= new DeviceLauncher(new DeviceLink(status, setup), setup);

    internal override int HostThreads => host.HostThreads;

    internal override int GpuThreads => status.IsGpu ? setup.Traits.Wave : 0;

    internal override bool RoundsExactly => setup.RoundsExactly;

    internal override TimeSpan? LatestLaunch => status.IsGpu ? scheduler.LatestLaunch : null;

    internal override DeviceReport? Report => launcher?.Describe([.. scheduler.Timings]);

    internal override BatchSizeHints SizeHintsFor(Kernel kernel) =>
        !RunsItself(kernel) ? host.SizeHintsFor(kernel) : status.IsGpu ? scheduler.SizeHintsFor(kernel) : base.SizeHintsFor(kernel);

    internal override bool RunsItself(Kernel kernel) => kernel.DeviceMethod is not null && !leftToHost.Contains(kernel);

    internal override void StartRun()
    {
        (scheduler, leftToHost) = (new TileScheduler(setup.Traits), []);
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

            RunTiles(batch, output, cancellation);
        }
        catch (WatchdogRisk risk)
        {
            leftToHost = leftToHost.Union(batch.Jobs.Select(job => job.Kernel));
            Notify(new Notice($"{Name} ({Device}) {risk.Message}, so the processor runs it.", IsWarning: true));
            Array.Clear(output, 0, batch.OutputLength);
            host.Run(batch, output, cancellation);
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

    private void RunTiles(Batch batch, long[] output, CancellationToken cancellation)
    {
        (TimeSpan spent, long finished) = (TimeSpan.Zero, 0);
        TimeSpan Launch(Tile tile, int stateWords, PeriodSpan span)
        {
            TimeSpan elapsed = Launcher.Launch(batch, tile, stateWords, span, output);
            double percent = Math.Floor(100 * (finished + ((double)tile.Lifetimes * span.End / span.Count)) / batch.Lifetimes);
            (spent, finished) = (spent + elapsed, span.IsLast ? finished + tile.Lifetimes : finished);
            if (spent > QuietTime && finished < batch.Lifetimes)
            {
                Notify(new Notice(Invariant($"{Name} is {percent} % through a batch of {batch.Lifetimes:N0}")) { IsProgress = true });
            }

            return elapsed;
        }

        scheduler.Run(batch, Launch, Launcher.FreeMemory, cancellation);
    }
}
