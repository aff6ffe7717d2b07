using System.Diagnostics;
using OffshoreOM.Backends;
using OffshoreOM.Results;

namespace OffshoreOM.Running;

/// <summary>Reports progress a few times a second, and takes snapshots as often as costs the run next to nothing.</summary>
internal sealed class ProgressMeter(RunOptions options)
{
    private readonly Throttle reports = new(TimeSpan.FromSeconds(0.1)), snapshots = new(TimeSpan.FromSeconds(0.4));
    private (TimeSpan Elapsed, double Fraction, long Lifetimes)? first;
    private RunResult? snapshot;

    public void Report(string stage, double fraction, long lifetimes, TimeSpan elapsed, double backendRate, Backend backend, Func<RunResult?> takeSnapshot)
    {
        // Rates count from the first batch that this process ran, which leaves out compilation and restored work.
        first ??= (elapsed, fraction, lifetimes);
        if (options.Progress is not { } progress)
        {
            return;
        }

        if (options.TakesSnapshots)
        {
            snapshots.Run(() => snapshot = takeSnapshot() ?? snapshot);
        }

        (double seconds, double gained) = ((elapsed - first.Value.Elapsed).TotalSeconds, fraction - first.Value.Fraction);
        reports.Run(() => progress.Report(new RunProgress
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
}

/// <summary>Runs a chore at most once in an interval, and more rarely if it would take over 2 % of the time.</summary>
internal sealed class Throttle(TimeSpan interval)
{
    private const int TimeBetweenPerTimeSpent = 50;

    /// <summary>Compiling makes a chore slow the first time, which must not silence it for long.</summary>
    private const int LongestWaitInIntervals = 10;

    private long lastEnded = Stopwatch.GetTimestamp();
    private TimeSpan? wait;

    public void Run(Action chore)
    {
        if (Stopwatch.GetElapsedTime(lastEnded) >= (wait ?? interval))
        {
            long started = Stopwatch.GetTimestamp();
            chore();
            TimeSpan earned = wait is null ? interval : Stopwatch.GetElapsedTime(started) * TimeBetweenPerTimeSpent;
            wait = TimeSpan.FromTicks(Math.Clamp(earned.Ticks, interval.Ticks, LongestWaitInIntervals * interval.Ticks));
            lastEnded = Stopwatch.GetTimestamp();
        }
    }
}
