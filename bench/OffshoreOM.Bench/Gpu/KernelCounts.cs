using OffshoreOM.Backends;
using OffshoreOM.Backends.Devices;
using OffshoreOM.Running.Sampling;
using OffshoreOM.Studies;

namespace OffshoreOM.Bench.Gpu;

/// <summary>What a lifetime costs a GPU, counted by the stand-in driver as it executes the PTX.</summary>
internal static class KernelCounts
{
    public const string Header =
        "| Study | Instructions | SIMT efficiency | Warp instructions | Global accesses | Traffic, kB | State, kB | Live registers |\n"
        + "|---|--:|--:|--:|--:|--:|--:|--:|";

    private const int SectorBytes = 32;

    private static readonly string[] Examples =
        ["north-sea", "north-sea-uncertain", "condition-based", "blade-damage", "reference-farm"];

    public static int Run(string[] examples)
    {
        Console.WriteLine(Header);
        return Array.ConvertAll(examples.Length > 0 ? examples : Examples, CountThreads).Contains(false) ? 1 : 0;
    }

    /// <summary>One job for each policy of the example's first case.</summary>
    public static KernelJob[] JobsOf(string example)
    {
        StudyCase first = Study.Load(example).Cases[0];
        return [.. first.Policies.Select(policy => new Trial(first, policy).Pack(0))];
    }

    /// <summary>Prints the counts of a thread for each lifetime. False if its numbers are not the processor's.</summary>
    public static bool CountThreads(string example)
    {
        int warps = Study.Load(example).Cases[0].Scenario.Replications.AreCostly ? 1 : 2;
        var batch = new Batch(JobsOf(example), 0, warps * DeviceLauncher.WarpThreads);
        using Backend cuda = Backend.Open("cuda");
        return Count(example, batch, batch.Jobs.Max(job => job.Kernel.DeviceStateWords(job)), () => cuda.Run(batch));
    }

    /// <param name="launch">Loads the model's kernel before any other, and runs the batch.</param>
    public static bool Count(string name, Batch batch, int stateWords, Func<long[]> launch)
    {
        File.WriteAllText(StandInDriver.OwnLog, "");
        using Backend cpu = Backend.Open("cpu");
        bool isSame = launch().SequenceEqual(cpu.Run(batch));
        List<Dictionary<string, double>> profiles = StandInDriver.Read(StandInDriver.OwnLog, "profile");
        double Each(string count) => profiles.Sum(profile => profile[count]) / batch.Lifetimes;

        Console.WriteLine(
            $"| {name} | {Each("instructions"):N0} | {Each("instructions") / DeviceLauncher.WarpThreads / Each("warp_instructions"):P0} | "
                + $"{Each("warp_instructions"):N0} | {Each("accesses"):N0} | {Each("sectors") * SectorBytes / 1e3:N1} | "
                + $"{stateWords * sizeof(int) / 1e3:F1} | {StandInDriver.Read(StandInDriver.OwnLog, "load")[0]["live_registers"]} |"
                + (isSame ? "" : " NOT the processor's numbers"));
        return isSame;
    }
}
