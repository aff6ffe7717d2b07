using System.Diagnostics;
using OffshoreOM.Backends.Devices.Finding;
using static System.FormattableString;

namespace OffshoreOM.Backends.Devices;

/// <summary>
/// Limits one kernel's threads on a GPU whose driver kills a launch after about two seconds, so that the shortest span, of one period,
/// is safe. They start few and grow only as far as measured times allow.
/// </summary>
/// <param name="hostSecondsOf">Times one lifetime on the processor, with one lane.</param>
internal sealed class Watchdog(int wave, Func<KernelJob, double>? hostSecondsOf = null)
{
    public const string Remedy = "Use --backend cpu, or a GPU that drives no display";

    /// <summary>A launch of twice the work would still survive.</summary>
    private const double SafeSeconds = 0.9, LimitSeconds = 2;

    /// <summary>
    /// An estimate of one GPU thread against one core: it waits some 6 cycles for an instruction and 100 for memory, at half the clock.
    /// </summary>
    private const double ThreadSlowdown = 100;

    /// <summary>Threads that part ways take turns, so a warp may take this many times as long as one of them.</summary>
    private const double Divergence = 10;

    /// <summary>The heaviest period of a lifetime is taken to cost so many times the mean.</summary>
    private const double Unevenness = 8;

    /// <summary>One warp on each multiprocessor, where none delays another. Fewer threads would be no quicker.</summary>
    private readonly long fewestThreads = Math.Max(1, wave / (DeviceTraits.WaveThreadsPerMultiprocessor / DeviceLauncher.WarpThreads));
    private double provenHostSeconds;

    public long MostThreads { get; private set; }

    /// <summary>Weighs a job before it is launched. What was proved safe for much lighter ones does not hold for it.</summary>
    /// <returns>Whether it is much heavier than any before it.</returns>
    public bool Admit(KernelJob job, CancellationToken cancellation = default)
    {
        // The first run compiles, and any may be held up, so a long one is not believed at once.
        const int Tries = 3;
        double seconds = double.PositiveInfinity, heaviestShare = Math.Min(1, Unevenness / job.Kernel.PeriodsOf(job));
        for (int attempt = 0; attempt < Tries && seconds > 2 * provenHostSeconds; attempt++)
        {
            // The host cannot interrupt a lifetime, but it can be left to finish alone.
            Task<double> timing = Task.Run(() => (hostSecondsOf ?? TimeOnHost)(job), cancellation);
            seconds = Math.Min(seconds, heaviestShare * timing.WaitAsync(cancellation).GetAwaiter().GetResult());
        }

        if (seconds * ThreadSlowdown > LimitSeconds)
        {
            throw new WatchdogRisk(Invariant($"would take an estimated {seconds * ThreadSlowdown:0.0} s"));
        }

        bool isHeavier = seconds > 2 * provenHostSeconds;
        if (isHeavier)
        {
            (provenHostSeconds, MostThreads) = (seconds, seconds * ThreadSlowdown * Divergence < SafeSeconds ? fewestThreads : 1);
        }

        return isHeavier;
    }

    /// <param name="elapsed">What so many threads took for one period.</param>
    public void Record(long threads, TimeSpan elapsed)
    {
        double headroom = SafeSeconds / Math.Max(elapsed.TotalSeconds, 1e-9);
        if (headroom < 1 && threads <= fewestThreads)
        {
            throw new WatchdogRisk(Invariant($"takes {elapsed.TotalSeconds:0.0} s"));
        }

        // Time grows no faster than threads do. Within a wave it hardly grows at all, so doubling is worth the margin.
        long safe = headroom < 1 ? Math.Max(1, (long)(threads * headroom))
            : Math.Max(MostThreads, Math.Max((long)(threads * Math.Min(headroom, 1e3)), Math.Min(2 * threads, wave)));
        MostThreads = safe < DeviceLauncher.WarpThreads ? safe : Math.Max(fewestThreads, BatchSizeHints.WholeWaves(safe, wave));
    }

    private static double TimeOnHost(KernelJob job)
    {
        using var core = new CpuBackend(lanes: 1, threads: 1);
        long started = Stopwatch.GetTimestamp();
        core.Run(Batch.Sample(job));
        return Stopwatch.GetElapsedTime(started).TotalSeconds;
    }
}

/// <param name="duration">Such as "takes 1.5 s".</param>
internal sealed class WatchdogRisk(string duration) : Exception(
    $"has a watchdog that kills a launch after about 2 s, and the shortest launch of this study {duration} on it");
