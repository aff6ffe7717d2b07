using OffshoreOM.Backends;
using OffshoreOM.Backends.Devices;
using OffshoreOM.Kernels.Launch;
using OffshoreOM.Running.Sampling;
using OffshoreOM.Studies;

namespace OffshoreOM.Bench.Gpu;

/// <summary>
/// What a lifetime costs a GPU, counted by the stand-in driver as it executes one warp of a full launch, and the rates that the driver's
/// model of two cards makes of that. Each example gives its first case, under its first policy or the one named after a colon.
/// </summary>
internal static class KernelCounts
{
    private const int FullLaunch = 65_536;

    private static readonly string[] Examples =
        ["north-sea", "north-sea-uncertain", "condition-based", "blade-damage", "reference-farm:failures-first", "gigawatt"];

    public static int Run(string[] examples)
    {
        Console.WriteLine(
            "| Study | Instructions | SIMT efficiency | Warp instructions | Sectors | Missing 32 kB | State, kB | Registers "
            + "| Workstation's wave, s | Workstation, /s | Server, /s | One core, /s |\n|---|--:|--:|--:|--:|--:|--:|--:|--:|--:|--:|--:|");
        using var cuda = (IlgpuBackend)Backend.Open("cuda");
        bool[] areSame = Array.ConvertAll(examples.Length > 0 ? examples : Examples, example => Count(example, cuda.Launcher));
        return areSame.Contains(false) ? 1 : 0;
    }

    /// <summary>Prints a row. False if the numbers are not the processor's.</summary>
    private static bool Count(string example, DeviceLauncher launcher)
    {
        StudyCase first = Study.Load(example.Split(':')[0]).Cases[0];
        KernelJob job = new Trial(first, first.Policies.First(policy => example.Split(':') is not [_, string name] || policy.Name == name))
            .Pack(0);
        (int periods, int stateWords) = (job.Kernel.PeriodsOf(job), job.Kernel.DeviceStateWords(job));
        Batch warp = FirstWarpOf(job);
        long[] output = new long[warp.OutputLength];
        File.WriteAllText(StandInDriver.OwnLog, "");
        launcher.Compile(job.Kernel, CancellationToken.None);
        launcher.Launch(warp, Tile.AllOf(warp), stateWords, new PeriodSpan(0, periods, periods), output);
        using Backend core = Backend.Open("cpu", threads: 1);
        bool isSame = output.SequenceEqual(core.Run(warp));
        Dictionary<string, double> profile = StandInDriver.Read(StandInDriver.OwnLog, "profile").Single();
        double Each(string count) => profile[count] / warp.Lifetimes;

        Console.WriteLine(
            $"| {example} | {Each("instructions"):N0} | {profile["simt_efficiency"]:P0} | {Each("warp_instructions"):N0} | "
            + $"{Each("sectors"):N0} | {Each("misses"):N0} | {stateWords * sizeof(int) / 1e3:F1} | {profile["registers"]} | "
            + $"{profile["workstation_longest_warp_seconds"]:G2} | {1 / Each("workstation_seconds"):N0} | "
            + $"{1 / Each("server_seconds"):N0} | {RateOf(core, job):N0} |{(isSame ? "" : " NOT the processor's numbers")}");
        return isSame;
    }

    /// <summary>A job for each thread. They share one copy of their parameters, as the threads of one job do.</summary>
    private static Batch FirstWarpOf(KernelJob job)
    {
        IEnumerable<int> replications = job.Kernel.IsWeatherDriven
            ? job.Kernel.WeatherEntries(job, first: 0, FullLaunch).Order().Select(entry => (int)entry)
            : Enumerable.Range(0, FullLaunch);
        return new Batch([.. replications.Take(DeviceLauncher.WarpThreads).Select(each => job with { ReplicationOffset = each })], 0, 1);
    }

    /// <summary>By processor time, which other programs disturb less than they do the clock.</summary>
    private static double RateOf(Backend core, KernelJob job)
    {
        var batch = new Batch([job], 0, 256, groupSize: 256);
        (TimeSpan started, long lifetimes) = (Environment.CpuUsage.UserTime, 0);
        for (; Environment.CpuUsage.UserTime - started < TimeSpan.FromSeconds(1); lifetimes += batch.Lifetimes)
        {
            core.Run(batch);
        }

        return lifetimes / (Environment.CpuUsage.UserTime - started).TotalSeconds;
    }
}
