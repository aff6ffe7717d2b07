using System.Diagnostics;

namespace OffshoreOM.Running;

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
