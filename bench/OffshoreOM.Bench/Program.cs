using OffshoreOM.Bench;

return args switch
{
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
          validation    recompute the published figures and rewrite docs/validation.md
          site-load     time and memory to load thirty years of weather at 10 minutes
          stepping      time the condition-based kernel against hourly stepping
          plans         time the replacement plans, for 4 and for 80 components
          cluster       two workers against one, and what a batch costs the coordinator
        """);
    return 2;
}
