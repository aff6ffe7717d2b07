using OffshoreOM.Bench;

return args switch
{
    ["validation"] => ValidationPage.Write(Path.Combine("docs", "validation.md")),
    ["stepping"] => HourlySteppingBench.Run(),
    _ => Usage(),
};

static int Usage()
{
    Console.Error.WriteLine("""
        Run from the root of the repository:
          validation    recompute the published figures and rewrite docs/validation.md
          stepping      time the condition-based kernel against hourly stepping
        """);
    return 2;
}
