using OffshoreOM.Results;

namespace OffshoreOM.Backends;

/// <summary>Somewhere to run lifetimes. Every backend gives the same numbers. Use one from one thread at a time.</summary>
public abstract class Backend : IDisposable
{
    private readonly HashSet<Kernel> prepared = [];
    private Action<Notice>? listeners;

    private protected Backend()
    {
    }

    /// <summary>As <c>--backend</c> takes it, such as "cpu" or "cuda:0".</summary>
    public abstract string Name { get; }

    public abstract string Device { get; }

    public abstract string Driver { get; }

    /// <summary>The speed of each device, where several share the work.</summary>
    internal virtual IReadOnlyList<DeviceRate> Rates => [];

    /// <summary>The tallies that one batch should yield at most: 64 MB.</summary>
    internal virtual long MostOutput => 8 << 20;

    /// <summary>The threads that the host may use for statistics between batches.</summary>
    internal virtual int HostThreads => Environment.ProcessorCount;

    /// <summary>The threads that its GPUs run side by side; 0 without any.</summary>
    internal virtual int GpuThreads => 0;

    /// <summary>Whether the host's cores are free, while a batch runs, for the statistics of the one before.</summary>
    internal virtual bool LeavesHostIdle => GpuThreads > 0;

    /// <summary>Warnings that hold for every run on it, as whole sentences.</summary>
    internal IReadOnlyList<string> Caveats { get; set; } = [];

    /// <summary>What its work is timed by.</summary>
    internal virtual TimeProvider Clock => TimeProvider.System;

    /// <summary>How long a GPU's kernel took for its latest lifetimes, over all their spans; null for anything else.</summary>
    internal virtual TimeSpan? LatestLaunch => null;

    /// <summary>What one CUDA, OpenCL or emulated device is, and its launches in this run; null for anything else.</summary>
    internal virtual DeviceReport? Report => null;

    /// <summary>Whether it is this machine's processor, which starts at no cost and stops as soon as it is told to.</summary>
    internal virtual bool IsHost => false;

    /// <summary>Whether its maker promises every bit of the kernels' arithmetic. OpenCL lets a device flush tiny values to zero.</summary>
    internal virtual bool RoundsExactly => false;

    /// <param name="name">auto, cpu, cpu-scalar, ilgpu-cpu, cuda[:N] or opencl[:N]; several of them with commas between; or all.</param>
    /// <param name="threads">For the processor's backends; all cores by default.</param>
    /// <exception cref="Studies.InputException">There is no such backend here. Another never stands in for it.</exception>
    public static Backend Open(string name = "auto", int? threads = null) => BackendCatalog.Open(name, threads);

    /// <summary>Every backend and device, and why any cannot be used.</summary>
    public static IReadOnlyList<BackendStatus> List() => BackendCatalog.List();

    public void Dispose()
    {
        Release();
        GC.SuppressFinalize(this);
    }

    /// <summary>The sizes of batch that suit it. They are more exact once the kernel has been prepared.</summary>
    internal virtual BatchSizeHints SizeHintsFor(Kernel kernel) => new(MostOutput);

    /// <summary>False if it would hand this kernel over to the <c>cpu</c> backend.</summary>
    internal virtual bool RunsItself(Kernel kernel) => true;

    /// <summary>Whether one wave would be over sooner than so many lifetimes, if they came in several small batches.</summary>
    internal virtual bool PrefersWaveTo(double lifetimes, KernelJob job) => SizeHintsFor(job.Kernel).Wave > 1;

    /// <summary>Forgets the last run: a device that failed is tried again, and speeds are measured afresh.</summary>
    internal virtual void StartRun()
    {
    }

    /// <summary>
    /// Compiles what these jobs need, so that compilation stays out of measured rates. Drivers finish at the first launch.
    /// </summary>
    internal virtual void Prepare(IReadOnlyList<KernelJob> jobs, CancellationToken cancellation)
    {
        foreach (KernelJob job in jobs)
        {
            if (!prepared.Contains(job.Kernel))
            {
                Run(Batch.Sample(job), cancellation);
                prepared.Add(job.Kernel);
            }
        }
    }

    /// <summary>Passes on notices, on the thread that runs the batches, until the result is disposed of.</summary>
    internal IDisposable Listen(Action<Notice> listener, bool hearsProgress = false)
    {
        void Hear(Notice notice)
        {
            if (hearsProgress || !notice.IsProgress)
            {
                listener(notice);
            }
        }

        Action<Notice> hear = Hear;
        listeners += hear;
        return new NoticeSubscription(this, hear);
    }

    internal long[] Run(Batch batch, CancellationToken cancellation = default)
    {
        long[] output = new long[batch.OutputLength];
        Run(batch, output, cancellation);
        return output;
    }

    /// <summary>Adds the batch's tallies to <paramref name="output"/>, which starts as zeros.</summary>
    internal abstract void Run(Batch batch, long[] output, CancellationToken cancellation);

    private protected void Notify(Notice notice) => listeners?.Invoke(notice);

    private protected void ForgetPreparations() => prepared.Clear();

    private protected virtual void Release()
    {
    }

    private sealed class NoticeSubscription(Backend backend, Action<Notice> listener) : IDisposable
    {
        public void Dispose() => backend.listeners -= listener;
    }
}

/// <param name="Problem">Why it cannot be used; null if it can.</param>
public sealed record BackendStatus(string Name, string? Device, string? Driver, string? Problem, bool IsGpu = false)
{
    public bool IsAvailable => Problem is null;

    /// <summary>A GPU that shares the processor's memory and power.</summary>
    internal bool IsIntegrated { get; init; }

    /// <summary>Whether <c>auto</c> would use it.</summary>
    internal bool IsDiscreteGpu => IsAvailable && IsGpu && !IsIntegrated;
}
