using System.Diagnostics;
using OffshoreOM.Backends;
using OffshoreOM.Models.ConditionBased;
using OffshoreOM.Reference;
using OffshoreOM.Studies;

namespace OffshoreOM.Bench;

/// <summary>
/// The <c>stepping</c> command: the condition-based kernel against the paper's hourly Euler steps, on one core and on weather
/// made beforehand.
/// </summary>
internal static class HourlySteppingBench
{
    private const int KernelLives = 256;
    private const int SteppedLives = 32;
    private const double Target = 100;

    /// <summary>Returns the exit code: 1 if the kernel misses its target.</summary>
    public static int Run()
    {
        Study study = Study.Load("condition-based");
        var file = (ConditionBasedStudy)study.File;
        using Backend backend = Backend.Open("cpu", threads: 1);
        PlainWeather[] weather = [PlainSeries.Of(study, 0), PlainSeries.Of(study, 1)];
        var random = new Random(1);
        Console.WriteLine($"{backend.Device}\n\n| Policy | Hourly steps, µs a life | Kernel, µs a life | Ratio |\n|---|---|---|---|");
        double least = double.PositiveInfinity;
        foreach (ConditionPolicy policy in file.Policies)
        {
            var plain = new PlainTurbine(file, policy, isEuler: true);
            var batch = new Batch([study.BaseCase.Scenario.Pack(policy, file.Run.Seed, replication: 0)], firstReplication: 0, KernelLives);
            double kernel = Microseconds(20, _ => backend.Run(batch)) / KernelLives;
            double stepped =
                Microseconds(SteppedLives, life => plain.Live(weather[life % 2], (_, _, _) => -Math.Log(1 - random.NextDouble())));
            Console.WriteLine($"| {policy.Name} | {stepped:F0} | {kernel:F1} | {stepped / kernel:F0} |");
            least = Math.Min(least, stepped / kernel);
        }

        double block = Microseconds(4, index => study.BaseCase.Scenario.Pack(file.Policies[0], file.Run.Seed, (index + 2L) * KernelLives));
        Console.WriteLine(
            $"\nMaking the weather and its table takes {block / KernelLives:F0} µs a life, once for all policies. "
                + "Times are processor time.");
        return least >= Target ? 0 : 1;
    }

    /// <summary>The mean over at least half a second, after a warm-up.</summary>
    private static double Microseconds(int leastRuns, Action<int> run)
    {
        run(0);
        TimeSpan before = Environment.CpuUsage.TotalTime;
        int runs = 0;
        for (var watch = Stopwatch.StartNew(); runs < leastRuns || watch.ElapsedMilliseconds < 500;)
        {
            run(++runs);
        }

        return (Environment.CpuUsage.TotalTime - before).TotalMicroseconds / runs;
    }
}
