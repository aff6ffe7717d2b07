using System.Diagnostics;
using OffshoreOM.Backends;
using OffshoreOM.Running;
using OffshoreOM.Running.Sampling;
using OffshoreOM.Studies;

namespace OffshoreOM.Bench.Gpu;

/// <summary>Whether the host could keep a GPU busy with north-sea. Each time is the least of several, since other work only adds.</summary>
internal static class FeedingBench
{
    private const int Timings = 5, RecordedReplications = 16_384;
    private const double LeastRatio = 10;

    private static readonly Study Farm = Study.Load("north-sea");

    public static int Run()
    {
        using Backend cpu = Backend.Open("cpu");
        RowGroup group = RowGroup.OfCases(Farm.Cases)[0];
        var recorded = new Batch([.. group.Trials.Select(trial => trial.Pack(0))], 0, RecordedReplications);
        long[] tallies = cpu.Run(recorded);

        var statistics = new GroupAccumulator(group, new RowDetail(HasHistograms: true));
        double seconds = Enumerable.Range(0, 20 * Timings).Min(_ => Time(() => statistics.Add(recorded, tallies, threads: 1, null)).Clock);
        Console.WriteLine($"Statistics on one thread: {1e6 * seconds / recorded.Lifetimes:F3} µs a lifetime");

        using var free = new SimulatedGpu((batch, output) => Replay(recorded, tallies, batch, output));
        (double Clock, double Processor) slow = SecondsPerLifetime(cpu, 20_000), fast = SecondsPerLifetime(free, 1_000_000);
        Console.WriteLine(
            $"simulate with a kernel that costs nothing: {1 / fast.Clock:N0} lifetimes/s, {slow.Clock / fast.Clock:F1}× the "
                + $"{1 / slow.Clock:N0} of cpu; {slow.Processor / fast.Processor:F1}× by processor time");

        using var counted = new SimulatedGpu((batch, output) => cpu.Run(batch, output, default));
        long used = Runner.Optimize(Farm, counted).Lifetimes;
        long median = counted.Launches.Order().ElementAt(counted.Launches.Count / 2);
        Console.WriteLine(
            $"optimize: {counted.Launches.Count} launches with a median of {median:N0} threads; "
                + $"{used:N0} of their {counted.Launches.Sum():N0} lifetimes were used");
        return slow.Clock >= LeastRatio * fast.Clock ? 0 : 1;
    }

    /// <summary>Copies real tallies, as from a card. Zeros would flatter the histograms.</summary>
    private static void Replay(Batch recorded, long[] tallies, Batch batch, long[] output)
    {
        for (int job = 0; job < batch.Jobs.Count; job++)
        {
            for (int first = 0; first < batch.Replications; first += RecordedReplications)
            {
                int length = Math.Min(RecordedReplications, batch.Replications - first) * batch.Jobs[job].TallyCount;
                tallies.AsSpan(recorded.OffsetOf(job), length).CopyTo(output.AsSpan(batch.OffsetOf(job, first)));
            }
        }
    }

    private static (double Clock, double Processor) SecondsPerLifetime(Backend backend, int replications)
    {
        Study study = Farm.With($"run.replications={replications}");
        long lifetimes = 0;
        (double Clock, double Processor)[] times =
            [.. Enumerable.Range(0, Timings).Select(_ => Time(() => lifetimes = Runner.Simulate(study, backend).Lifetimes))];
        return (times.Min(time => time.Clock) / lifetimes, times.Min(time => time.Processor) / lifetimes);
    }

    private static (double Clock, double Processor) Time(Action work)
    {
        (long started, TimeSpan used) = (Stopwatch.GetTimestamp(), Environment.CpuUsage.TotalTime);
        work();
        return (Stopwatch.GetElapsedTime(started).TotalSeconds, (Environment.CpuUsage.TotalTime - used).TotalSeconds);
    }
}
