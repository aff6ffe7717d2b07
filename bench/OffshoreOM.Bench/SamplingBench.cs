using OffshoreOM.Backends;
using OffshoreOM.Optimization;
using OffshoreOM.Results;
using OffshoreOM.Running;
using OffshoreOM.Storage;
using OffshoreOM.Studies;

namespace OffshoreOM.Bench;

/// <summary>Adaptive or guided against fixed sampling: the hypervolume of their fronts when both are evaluated again alike.</summary>
internal static class SamplingBench
{
    /// <summary>A front is judged on so many times the study's own replications.</summary>
    private const int JudgingPerStudyReplication = 4;

    /// <param name="folder">Keeps each run and its judged front, and spares making them again.</param>
    /// <param name="baseline">The protocol to hold the other against.</param>
    /// <param name="baselineSeeds">Its runs are long, so fewer may serve in turn.</param>
    public static int Run(string example, int seeds, string folder, string protocol, string baseline, int baselineSeeds)
    {
        using Backend backend = Backend.Open();
        List<(double Volume, double Lifetimes)> ratios = [];
        for (int seed = 1; seed <= seeds; seed++)
        {
            (long Lifetimes, List<double[]> Front) Searched(string sampling, int own)
            {
                string home = Path.Combine(folder, $"{example}-{sampling}-{own}");
                RunResult found = Kept(Path.Combine(home, ResultFolder.ResultName), () => Optimised(example, sampling, own, backend));
                RunResult judged = Kept(Path.Combine(home, "judged.json"), () => Judged(example, found, backend));
                double[] PointOf(ResultRow row) => [.. found.Search!.Objectives.Select(goal => goal.Minimised(goal.ValueOf(row)))];
                return (found.Lifetimes, Dominance.Filter<double[]>([.. judged.Results!.Select(PointOf)], point => point));
            }

            (long plainLifetimes, List<double[]> plain) = Searched(baseline, 1 + ((seed - 1) % baselineSeeds));
            (long lifetimes, List<double[]> front) = Searched(protocol, seed);
            var box = new ObjectiveBox(plain);
            ratios.Add((box.ShareDominated(front) / box.ShareDominated(plain), (double)lifetimes / plainLifetimes));
            Console.WriteLine(
                $"seed {seed}: {ratios[^1].Volume:P1} of the hypervolume with {ratios[^1].Lifetimes:P1} of the lifetimes "
                    + $"({front.Count} points against {plain.Count})");
        }

        Console.WriteLine(
            $"{example}, {protocol} against {baseline}, mean of {seeds}: {ratios.Average(ratio => ratio.Volume):P1} of the hypervolume "
                + $"with {ratios.Average(ratio => ratio.Lifetimes):P1} of the lifetimes");
        return 0;
    }

    private static RunResult Kept(string file, Func<RunResult> run)
    {
        if (!File.Exists(file))
        {
            RunResult result = run();
            AtomicFile.Write(file, stream => ResultJson.Write(result, stream));
        }

        return ResultJson.Read(file);
    }

    private static RunResult Optimised(string example, string sampling, int seed, Backend backend)
    {
        string search = $"optimize={{sampling: {(sampling == "fixed" ? sampling : "adaptive")}, guided: {sampling == "guided"}}}";
        return Runner.Optimize(Study.Load(example, $"run.seed={seed}", search), backend);
    }

    /// <summary>On a seed that no search used.</summary>
    private static RunResult Judged(string example, RunResult result, Backend backend)
    {
        IEnumerable<string> policies = result.Front!.Select(row => $"{{\"name\": \"{row.Policy}\", {row.Settings.ToJsonString()[1..]}");
        long replications = JudgingPerStudyReplication * result.Front![0].Replications;
        string[] changes = ["run.seed=0", $"run.replications={replications}", $"policies=[{string.Join(", ", policies)}]", "optimize=null"];
        return Runner.Simulate(Study.Load(example, changes), backend);
    }
}
