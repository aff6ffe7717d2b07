using OffshoreOM.Bench;

return args switch
{
    [] or ["speed"] => SpeedTable.Run(),
    ["targets", .. { Length: <= 1 } yardstick] => SpeedTargets.Run(yardstick.FirstOrDefault()),
    ["sampling", string example, string seeds, string folder] when int.TryParse(seeds, out int count) =>
        SamplingBench.Run(example, count, folder),
    ["gpu-estimate"] => GpuEstimate.Run(),
    ["micro"] => HotPieces.Run(),
    ["validation"] => ValidationPage.Write(Path.Combine("docs", "validation.md")),
    ["stepping"] => HourlySteppingBench.Run(),
    ["plans"] => PlanBench.Run(),
    ["site-load"] => SiteLoad.Measure(),
    ["cluster"] => ClusterBench.Run(),
    _ => Usage(),
};

static int Usage()
{
    Console.Error.WriteLine("""
        Run from the root of the repository:
          speed         lifetimes a second on every device here, beside plain stepping (the default)
          targets [YARDSTICK]             the processor's rate, scaling and cost of weather, as ratios
          sampling EXAMPLE SEEDS FOLDER   adaptive against fixed sampling
          gpu-estimate  how busy a warp is, and the bytes that a lifetime moves
          micro         BenchmarkDotNet cases for the hot pieces
          validation    recompute the published figures and rewrite docs/validation.md
          site-load     time and memory to load thirty years of weather at 10 minutes
          stepping      time the condition-based kernel against hourly stepping
          plans         time the replacement plans, for 4 and for 80 components
          cluster       two workers against one, and what a batch costs the coordinator
        """);
    return 2;
}
