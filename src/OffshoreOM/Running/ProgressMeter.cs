using OffshoreOM.Backends;
using OffshoreOM.Results;

namespace OffshoreOM.Running;

/// <summary>Reports progress a few times a second, and takes snapshots as often as costs the run next to nothing.</summary>
internal sealed class ProgressMeter(RunOptions options)
{
    private readonly Throttle reports = new(TimeSpan.FromSeconds(0.1)), snapshots = new(TimeSpan.FromSeconds(0.4));
    private (TimeSpan Elapsed, double Fraction, long Lifetimes)? first;
    private RunResult? snapshot;
    private RunProgress? latest;
    private double latestFraction;

    public void Report(
        string stage, double fraction, long lifetimes, TimeSpan elapsed, double backendRate, Backend backend, Func<RunResult?> takeSnapshot)
    {
        // Rates count from the first batch that this process ran, which leaves out compilation and restored work.
        // They start again when the share falls by half or more, as it does for the writing of samples after the simulation.
        first = first is null || fraction < latestFraction / 2 ? (elapsed, fraction, lifetimes) : first;
        latestFraction = fraction;
        if (options.Progress is not { } progress)
        {
            return;
        }

        if (options.TakesSnapshots)
        {
            snapshots.Run(() => snapshot = takeSnapshot() ?? snapshot);
        }

        (double seconds, double gained) = ((elapsed - first.Value.Elapsed).TotalSeconds, fraction - first.Value.Fraction);
        reports.Run(() => progress.Report(latest = new RunProgress
        {
            Stage = stage,
            Fraction = Math.Clamp(fraction, 0, 1),
            Lifetimes = lifetimes,
            LifetimesPerSecond = seconds > 0 ? (lifetimes - first.Value.Lifetimes) / seconds : backendRate,
            Elapsed = elapsed,
            Remaining = gained > 0 && seconds > 0.2 ? TimeSpan.FromSeconds(Math.Clamp(seconds * (1 - fraction) / gained, 0, 1e9)) : null,
            Devices = backend.Rates,
            Snapshot = snapshot,
        }));
    }

    /// <summary>A batch's lifetimes count only once it is over. Until then, the latest figures are repeated under a new stage.</summary>
    public void ReportWithinBatch(string stage, TimeSpan elapsed) => reports.Run(() => options.Progress?.Report(
        latest is null
            ? new RunProgress { Stage = stage, Fraction = 0, Lifetimes = 0, LifetimesPerSecond = 0, Elapsed = elapsed }
            : latest with { Stage = stage, Elapsed = elapsed }));
}
