using OffshoreOM.Kernels.Launch;

namespace OffshoreOM.Backends.Devices;

/// <summary>
/// Spreads one kernel's lifetimes over launches of about a quarter of a second, so that no watchdog ends one, and progress and
/// cancellation are answered between them. Nothing is presumed of work that has not been timed: it starts with a single period.
/// </summary>
internal sealed class SpanSizer
{
    /// <summary>A span may meet work eight times as heavy as the last one's before it reaches a watchdog's two seconds.</summary>
    private static readonly WorkSizer Pace = new(TargetSeconds: 0.25, LargestGrowth: 2);

    private (long Threads, int StateWords, double SecondsPerPeriod)? latest;

    /// <summary>For work that is much heavier than what has been timed.</summary>
    public void Forget() => latest = null;

    /// <param name="launch">Simulates a span, and says how long the kernel took.</param>
    public SpanTimes Run(long threads, int stateWords, int periods, Func<PeriodSpan, TimeSpan> launch)
    {
        SpanTimes times = default;
        double length = FirstLength(threads, stateWords);
        for (int first = 0; first < periods;)
        {
            var span = new PeriodSpan(first, first + (int)Math.Clamp(length, 1, periods - first), periods);
            TimeSpan elapsed = launch(span);
            (times, length, first) = (times.With(elapsed, span.Length), Pace.NextSize(length, span.Length, elapsed), span.End);
        }

        latest = (threads, stateWords, times.Total.TotalSeconds / periods);
        return times;
    }

    /// <summary>Time is taken to grow in proportion to the threads and to their state, and not to fall with either.</summary>
    private double FirstLength(long threads, int stateWords) => latest is { } known
        ? Pace.TargetSeconds / Math.Max(known.SecondsPerPeriod, 1e-12)
            / Math.Max(1, (double)threads / known.Threads) / Math.Max(1, (double)stateWords / Math.Max(1, known.StateWords))
        : 1;
}

/// <summary>The launches that took some lifetimes from their start to their end.</summary>
/// <param name="SlowestPeriod">The most that a launch took for each of its periods.</param>
internal readonly record struct SpanTimes(int Launches, TimeSpan Total, TimeSpan Longest, TimeSpan SlowestPeriod)
{
    public SpanTimes With(TimeSpan elapsed, int periods) =>
        new(Launches + 1, Total + elapsed, Max(Longest, elapsed), Max(SlowestPeriod, elapsed / periods));

    private static TimeSpan Max(TimeSpan left, TimeSpan right) => left > right ? left : right;
}
