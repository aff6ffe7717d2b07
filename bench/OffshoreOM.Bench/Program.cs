using OffshoreOM.Bench;
using OffshoreOM.Bench.Gpu;
using OffshoreOM.Reference.Validation;

return args switch
{
    [] or ["speed"] => SpeedTable.Run(),
    ["targets", .. { Length: <= 1 } yardstick] => SpeedTargets.Run(yardstick.FirstOrDefault()),
    ["sampling" or "guided", string example, string seeds, string folder] when int.TryParse(seeds, out int count) =>
        SamplingBench.Run(example, count, folder, args[0] == "guided" ? "guided" : "adaptive", "fixed", count),
    ["guided", string example, string seeds, string folder, "fixed" or "adaptive", string fewer]
        when int.TryParse(seeds, out int count) && int.TryParse(fewer, out int baselineSeeds) =>
        SamplingBench.Run(example, count, folder, "guided", args[4], baselineSeeds),
    ["uncertain", string released] => UncertaintyBench.Run(released, part: null),
    ["uncertain", string released, "sets" or "sensitivity" or "simulate" or "optimize"] => UncertaintyBench.Run(released, args[2]),
    ["uncertain-sets"] => UncertaintyBench.SetPhases(),
    ["gpu-counts", .. string[] examples] => StandInDriver.Profiling(args, () => KernelCounts.Run(examples)),
    ["gpu-waves", .. string[] examples] => WaveBench.Run(examples),
    ["gpu-feeding"] => FeedingBench.Run(),
    ["logistics", .. { Length: <= 2 } rest] => LogisticsBench.Run(rest.ElementAtOrDefault(0), rest.ElementAtOrDefault(1)),
    ["micro"] => HotPieces.Run(),
    ["validation"] => ValidationPage.Write(Path.Combine("docs", "models", "validation.md")),
    ["stepping"] => HourlySteppingBench.Run(),
    ["plans"] => PlanBench.Run(),
    ["wave-limits"] => WaveLimitsBench.Run(),
    ["wombat", string library] => WombatBench.Run(library),
    ["site-load"] => SiteLoad.Measure(),
    ["grid-load"] => GridLoad.Measure(),
    ["best", string study, string seeds, string folder, string judgings]
        when int.TryParse(seeds, out int count) && int.TryParse(judgings, out int runs) => LocalSearchBench.Run(study, count, folder, runs),
    ["first-answer", string study, .. { Length: > 0 } paths] => FirstAnswerBench.Run(study, paths),
    ["cluster"] => ClusterBench.Run(),
    _ => Usage(),
};

static int Usage()
{
    Console.Error.WriteLine("""
        Run from the root of the repository:
          speed         lifetimes a second on every device here, beside plain stepping (the default)
          targets [YARDSTICK]             the processor's rate, scaling and cost of weather, as ratios
          logistics [WEATHER [RIVAL]]     the logistics kernel on one core, and how its time grows with the farm
          sampling EXAMPLE SEEDS FOLDER   adaptive against fixed sampling
          guided EXAMPLE SEEDS FOLDER [fixed|adaptive SEEDS]   the guided search against fixed sampling, or so many seeds of either
          best STUDY SEEDS FOLDER JUDGINGS   what each seed of a guided search recommends, against the best of them
          first-answer STUDY PATH...      the time from a changed value in explore to its first figures
          uncertain TOOL [sets|sensitivity|simulate|optimize]   uncertain inputs and the guided search, beside the offshore-om 1.0 at TOOL
          uncertain-sets   the time and memory that each step of building a parameter set takes
          gpu-counts [EXAMPLE[:POLICY]…]  each kernel's instructions, cache misses and modelled rates, on the stand-in CUDA driver
          gpu-waves [EXAMPLE…]            the waves that a million lifetimes take there, against the fewest
          gpu-feeding   what the host's statistics cost, and how full a search's launches are
          micro         BenchmarkDotNet cases for the hot pieces
          validation    recompute the published figures and rewrite docs/models/validation.md
          wombat LIBRARY   the processor time of a lifetime of imported projects, from the folder library of WOMBAT
          wave-limits   the processor time of a sweep of 100 wave limits
          site-load     time and memory to load thirty years of weather at 10 minutes
          grid-load     time and memory to read one cell from a gigabyte of NetCDF
          stepping      time the condition-based kernel against hourly stepping
          plans         time the replacement plans, for 4 and for 80 components
          cluster       two workers against one, and what a batch costs the coordinator
        """);
    return 2;
}
