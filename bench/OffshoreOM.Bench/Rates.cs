using System.Diagnostics;
using OffshoreOM.Backends;
using OffshoreOM.Reference;
using OffshoreOM.Studies;

namespace OffshoreOM.Bench;

/// <summary>Lifetimes a second, compilation apart: the best of several timings, since other work only ever slows one.</summary>
internal static class Rates
{
    private const string Policy = "compromise";
    private const int Timings = 5;
    private static readonly TimeSpan Shortest = TimeSpan.FromSeconds(0.3);

    public static KernelJob JobOf(Study study) =>
        study.Cases[0].Scenario.Pack(study.Cases[0].Policies.Single(policy => policy.Name == Policy).Section, seed: 1, replication: 0);

    public static double Of(Study study, string backendName, int? threads = null)
    {
        using Backend backend = Backend.Open(backendName, threads);
        KernelJob job = JobOf(study);
        backend.Prepare([job], default);
        return Best(count => backend.Run(new Batch([job], 0, count, groupSize: 256)));
    }

    public static double OfPlainStepping(Study study) => Best(count => PlainFarm.Lifetimes(study, Policy, seed: 1).Take(count).ToList());

    private static double Best(Func<int, object> simulate)
    {
        TimeSpan Time(int count)
        {
            long started = Stopwatch.GetTimestamp();
            simulate(count);
            return Stopwatch.GetElapsedTime(started);
        }

        int lifetimes = 32;
        while (Time(lifetimes) < Shortest)
        {
            lifetimes *= 2;
        }

        return lifetimes / Enumerable.Range(0, Timings).Min(_ => Time(lifetimes)).TotalSeconds;
    }
}
