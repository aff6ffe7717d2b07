using OffshoreOM.Bench;

return args switch
{
    ["validation"] => ValidationPage.Write(Path.Combine("docs", "validation.md")),
    _ => Usage(),
};

static int Usage()
{
    Console.Error.WriteLine("""
        Run from the root of the repository:
          validation    recompute the published figures and rewrite docs/validation.md
        """);
    return 2;
}
