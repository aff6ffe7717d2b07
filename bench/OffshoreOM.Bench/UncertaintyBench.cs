using System.Diagnostics;
using System.Text.Json.Nodes;
using OffshoreOM.Backends;
using OffshoreOM.Basics;
using OffshoreOM.Results;
using OffshoreOM.Running;
using OffshoreOM.Running.Draws;
using OffshoreOM.Studies;

namespace OffshoreOM.Bench;

/// <summary>What uncertain inputs cost and what the guided search saves, each as a ratio within one run.</summary>
/// <remarks>On a busy machine the ratios of processor time hold, and those of wall time do not.</remarks>
internal static class UncertaintyBench
{
    private const string Sensitivity = "north-sea-sensitivity";

    private static readonly string[] Searched = ["north-sea", "north-sea-uncertain"];

    private static readonly (string Example, int Replications, string Inputs)[] Doubts =
    [
        ("north-sea", 30_000, "components.gearbox.life.scale_days: [2100, 2700], components.gearbox.life.shape: [2.5, 3.5], "
            + "components.pitch.life.scale_days: [1600, 2100], vessels.heavy_lift.day_rate: [3e4, 7e4], "
            + "maintenance.major.time_exponent: [1.7, 2.3], impacts.influential_probability: [0.01, 0.05]"),
        ("reference-farm", 500, "tasks.minor-repair.per_year: [2, 4], tasks.major-replacement.per_year: [0.05, 0.11], "
            + "tasks.annual-service.hours: [50, 70], vessels.heavy_lift.day_rate: [1e5, 2e5], "
            + "vessels.heavy_lift.lead_days: [30, 90], electricity_price_per_mwh: [60, 120]"),
    ];

    /// <param name="released">The executable of version 1.0.</param>
    /// <param name="part">One of the four measures; null takes all.</param>
    public static int Run(string released, string? part)
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("offshore-om-bench");
        try
        {
            if (part is null or "sets")
            {
                Sets(released, folder);
            }

            if (part is null or "sensitivity")
            {
                SearchOutcome large = Tool(null, folder, $"sensitivity {Sensitivity} --set sensitivity.samples=4096 --replications 64");
                Console.WriteLine(
                    $"sensitivity, 4096 samples of 64: {1 - large.BackendShare:P1} of the analysis outside the backend, and "
                        + $"{1 - (large.Elapsed * large.BackendShare / large.Wall):P1} of the whole process");
            }

            Array.ForEach(part is null or "simulate" ? Doubts : [], Simulations);
            foreach (string example in part is null or "optimize" ? Searched : [])
            {
                Searches(example, Tool(released, folder, $"optimize {example}"), Tool(null, folder, $"optimize {example}"));
            }
        }
        finally
        {
            folder.Delete(recursive: true);
        }

        return 0;
    }

    public static int SetPhases()
    {
        Study study = Study.Load("north-sea", $"uncertain_inputs={{{Doubts[0].Inputs}}}");
        CaseDraws draws = DrawPlan.ForSimulation(study, default)!.Draws[0];
        (string Name, Action<int> Build)[] phases =
        [
            ("draw the values", draw => draws.ValuesOf(draw)),
            ("and check them", draw => draws.At(draw)),
            ("and pack a job", draw => Packed(draws.At(draw))),
            ("and make two metrics", draw => _ = Packed(draws.At(draw)).Metrics.Take(2).ToList()),
            ("and all other formulas", draw => _ = Packed(draws.At(draw)) is var set
                ? set.Metrics.ToList().Count + set.CostShares.Count
                : 0),
        ];
        foreach ((int index, (string name, Action<int> build)) in phases.Concat(phases).Index())
        {
            const int Count = 40_000;
            (long bytes, TimeSpan before) = (GC.GetAllocatedBytesForCurrentThread(), Environment.CpuUsage.TotalTime);
            InParallel.For(Count, threads: 1, build);
            if (index >= phases.Length)
            {
                Console.WriteLine(
                    $"{name,-24}{(Environment.CpuUsage.TotalTime - before).TotalMicroseconds / Count,6:F1} µs"
                        + $"{(GC.GetAllocatedBytesForCurrentThread() - bytes) / Count,8} bytes");
            }
        }

        return 0;
    }

    private static void Searches(string example, SearchOutcome before, SearchOutcome now) => Console.WriteLine(
        $"optimize {example}: {now.Processor / before.Processor:F2} of the processor time and {now.Wall / before.Wall:F2} of the wall "
            + $"time ({now.Wall:F1} s against {before.Wall:F1} s; {now.Wall - (now.Elapsed * now.BackendShare):F1} s outside the backend "
            + $"against {before.Wall - (before.Elapsed * before.BackendShare):F1} s)");

    private static Models.Scenario Packed(StudyCase set)
    {
        set.Scenario.Pack(set.Policies[0].Section, seed: 1, replication: 0);
        return set.Scenario;
    }

    /// <summary>
    /// What a further set costs: to build and check, and then with all else outside the backend, such as packing and its part of the
    /// statistics. A run of few sets takes the start of the process off.
    /// </summary>
    private static void Sets(string released, DirectoryInfo folder)
    {
        const int SetsPerSample = 9, Few = 512;
        double Rate(int samples, Func<string, double> seconds)
        {
            double Of(int count) => seconds($"{Sensitivity} --set sensitivity.samples={count}");

            return samples * SetsPerSample / (Of(samples + Few) - Of(Few));
        }

        double Building(string? tool, string study) => Timed(tool, folder, $"check {study}", processors: 1).Processor;

        double Outside(string? tool, string study) =>
            Tool(tool, folder, $"sensitivity {study} --set farm.turbines=1 --replications 1 --threads 1") is var run
                ? run.Processor * (1 - run.BackendShare)
                : 0;

        static void Print(string what, double now, double before) =>
            Console.WriteLine($"sets {what} a second on one core: {now:N0} against {before:N0}, {now / before:F1} times as many");

        Print("built", Rate(98_304, study => Building(null, study)), Rate(8192, study => Building(released, study)));
        Print("built, packed and analysed", Rate(32_768, study => Outside(null, study)), Rate(2048, study => Outside(released, study)));
        double onAll = Rate(98_304, study => Timed(null, folder, $"check {study}").Wall);
        Console.WriteLine($"sets built a second on {Environment.ProcessorCount} cores, by the clock: {onAll:N0}");
    }

    private static void Simulations((string Example, int Replications, string Inputs) doubt)
    {
        using Backend cpu = Backend.Open("cpu");
        double Seconds(params string[] more)
        {
            TimeSpan before = Environment.CpuUsage.TotalTime;
            RunResult _ = Runner.Simulate(Study.Load(doubt.Example, [$"run.replications={doubt.Replications}", .. more]), cpu);
            return (Environment.CpuUsage.TotalTime - before).TotalSeconds;
        }

        // The first pairs pay for compiling.
        double[] ratios =
            [.. Enumerable.Range(0, 7).Select(_ => Seconds() / Seconds($"uncertain_inputs={{{doubt.Inputs}}}")).ToList().Skip(2).Order()];
        Console.WriteLine(
            $"simulate {doubt.Example} with six uncertain inputs: {ratios[2]:F2} of the rate ({ratios[0]:F2} to {ratios[^1]:F2})");
    }

    private static SearchOutcome Tool(string? tool, DirectoryInfo folder, string arguments)
    {
        (string printed, double wall, double processor) = Timed(tool, folder, $"{arguments} --json --out {Guid.NewGuid()}");
        JsonNode result = JsonNode.Parse(printed)!;
        double elapsed = (double)result["elapsed_seconds"]!;
        return new SearchOutcome(wall, processor, elapsed, (double)result["simulation_seconds"]! / elapsed);
    }

    /// <param name="tool">Null is the one that is built here.</param>
    /// <param name="processors">How many the tool is to see; null is all.</param>
    private static (string Printed, double Wall, double Processor) Timed(
        string? tool, DirectoryInfo folder, string arguments, int? processors = null)
    {
        string[] words = [.. tool is null ? ToolRun.Command : [Path.GetFullPath(tool)], .. arguments.Split(' ')];
        var start = new ProcessStartInfo("bash", ["-c", "TIMEFORMAT='%R %U %S'; time \"$@\" 2>messages.txt", "bash", .. words])
        {
            WorkingDirectory = folder.FullName,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["DOTNET_PROCESSOR_COUNT"] = $"{processors ?? Environment.ProcessorCount}", ["LC_ALL"] = "C" },
        };
        using Process process = Process.Start(start)!;
        string printed = process.StandardOutput.ReadToEnd();
        double[] times = Array.ConvertAll(process.StandardError.ReadToEnd().Split(' '), double.Parse);
        process.WaitForExit();
        return process.ExitCode == 0
            ? (printed, times[0], times[1] + times[2])
            : throw new InvalidOperationException(File.ReadAllText(Path.Combine(folder.FullName, "messages.txt")));
    }

    /// <param name="Elapsed">The wall time of the analysis alone.</param>
    private sealed record SearchOutcome(double Wall, double Processor, double Elapsed, double BackendShare);
}
