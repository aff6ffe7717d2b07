using OffshoreOM.Backends;
using OffshoreOM.Running;
using OffshoreOM.Studies;
using static System.FormattableString;

namespace OffshoreOM.Bench;

/// <summary>
/// The <c>wave-limits</c> command: a sweep of 100 wave limits, each of which needs a table of its own, beside one of 100 day rates, which
/// share a table. Each case has few lifetimes, so that the tables are most of the work.
/// </summary>
internal static class WaveLimitsBench
{
    private const int Cases = 100;

    public static int Run()
    {
        using Backend backend = Backend.Open("cpu", threads: 1);
        double Seconds(string example, string key, int cases)
        {
            TimeSpan before = Environment.CpuUsage.TotalTime;
            string values = string.Join(", ", Enumerable.Range(0, cases).Select(step => Invariant($"{1.5 + (step / 100.0):0.00}")));
            Study study = Study.Load(example, "run.replications=4", $"grid={{ vessels.ctv.{key}: [{values}] }}");
            Runner.Simulate(study.With($"run.policies=[{study.PolicyNames[0]}]"), backend);
            return (Environment.CpuUsage.TotalTime - before).TotalSeconds;
        }

        // The first run compiles the code.
        Seconds("reference-farm", "max_wave_m", cases: 4);
        Console.WriteLine($"| Study | {Cases} wave limits, s | {Cases} day rates, s |\n|---|--:|--:|");
        foreach (string example in new[] { "reference-farm", "gigawatt" })
        {
            Console.WriteLine(
                Invariant($"| {example} | {Seconds(example, "max_wave_m", Cases):F1} | {Seconds(example, "day_rate", Cases):F1} |"));
        }

        return 0;
    }
}
