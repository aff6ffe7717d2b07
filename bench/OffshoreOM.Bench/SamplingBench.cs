using OffshoreOM.Backends;
using OffshoreOM.Optimization;
using OffshoreOM.Results;
using OffshoreOM.Running;
using OffshoreOM.Studies;

namespace OffshoreOM.Bench;

/// <summary>Adaptive or guided against fixed sampling: the hypervolume of their fronts when both are evaluated again alike.</summary>
internal static class SamplingBench
{
    private const int JudgingReplications = 20_000;

    /// <param name="folder">Keeps each run, and spares running it again.</param>
    public static int Run(string example, int seeds, string folder, string protocol)
    {
        using Backend backend = Backend.Open();
        List<(double Volume, double Lifetimes)> ratios = [];
        for (int seed = 1; seed <= seeds; seed++)
        {
            RunResult plain = Optimised(example, "fixed", seed, folder, backend);
            RunResult raced = Optimised(example, protocol, seed, folder, backend);
            List<double[]> plainFront = Judged(example, plain, backend), racedFront = Judged(example, raced, backend);
            var box = new ObjectiveBox(plainFront);
            ratios.Add((box.ShareDominated(racedFront) / box.ShareDominated(plainFront), (double)raced.Lifetimes / plain.Lifetimes));
            Console.WriteLine(
                $"seed {seed}: {ratios[^1].Volume:P1} of the hypervolume with {ratios[^1].Lifetimes:P1} of the lifetimes "
                    + $"({racedFront.Count} points against {plainFront.Count})");
        }

        Console.WriteLine(
            $"{example}, mean of {seeds}: {ratios.Average(ratio => ratio.Volume):P1} of the hypervolume with "
                + $"{ratios.Average(ratio => ratio.Lifetimes):P1} of the lifetimes");
        return 0;
    }

    private static RunResult Optimised(string example, string sampling, int seed, string folder, Backend backend)
    {
        string file = Path.Combine(folder, $"{example}-{sampling}-{seed}", ResultFolder.ResultName);
        if (!File.Exists(file))
        {
            string search = $"optimize={{sampling: {(sampling == "fixed" ? sampling : "adaptive")}, guided: {sampling == "guided"}}}";
            RunResult result = Runner.Optimize(Study.Load(example, $"run.seed={seed}", search), backend);
            AtomicFile.Write(file, stream => ResultJson.Write(result, stream));
        }

        return ResultJson.Read(file);
    }

    /// <summary>On a seed that no search used.</summary>
    private static List<double[]> Judged(string example, RunResult result, Backend backend)
    {
        IEnumerable<string> policies = result.Front!.Select(row => $"{{\"name\": \"{row.Policy}\", {row.Settings.ToJsonString()[1..]}");
        Study study =
            Study.Load(example, "run.seed=0", $"run.replications={JudgingReplications}", $"policies=[{string.Join(", ", policies)}]");
        return Dominance.Filter<double[]>(
            [.. Runner.Simulate(study, backend).Results!.Select(row =>
                result.Search!.Objectives.Select(objective => objective.Minimised(objective.ValueOf(row))).ToArray())],
            point => point);
    }
}
