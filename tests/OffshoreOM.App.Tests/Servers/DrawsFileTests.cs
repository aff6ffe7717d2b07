namespace OffshoreOM.App.Tests.Servers;

/// <summary>A file of draws is a data file like any other, and decisions survive all that rows do.</summary>
public class DrawsFileTests : ToolTest
{
    private const string Draws = "shape,scale_days\n2,1800\n3,2400\n4,3300\n";

    [SkippableFact]
    public void Shards_and_an_interrupted_run_end_with_the_same_decisions_wherever_the_file_lies()
    {
        Array.ForEach(["east", "west"], MakeProject);
        ToolProcess whole = Run("simulate east/farm.yaml --json --out whole");
        ToolProcess[] shards = [Start("simulate east/farm.yaml --shard 1/2 --out a"), Start("simulate west/farm.yaml --shard 2/2 --out b")];
        Array.ForEach(shards, shard => shard.Exits(0));
        Start($"simulate west/farm.yaml {Slowly} --out west/run --progress json").Says("\"progress\"").Signal("TERM").Exits(130);
        Directory.Move(PathOf("west"), PathOf("moved"));

        Assert.True((double)whole.Json["decisions"][0]["value_of_information"]["all"] > 0);
        foreach (ToolProcess other in new[] { Run("merge b a --json --out merged"), Run("resume moved/run --backend cpu --json") })
        {
            Assert.Equal(whole.Json["results"].ToString(), other.Json["results"].ToString());
            Assert.Equal(whole.Json["decisions"].ToString(), other.Json["decisions"].ToString());
        }

        File.WriteAllText(PathOf("moved/gearbox.csv"), Draws + "5,4000\n");
        Run("simulate moved/farm.yaml --shard 2/2 --out changed");
        Run("merge a changed --out refused", exitCode: 2).Says("does not match");
    }

    private void MakeProject(string home)
    {
        Directory.CreateDirectory(PathOf(home));
        File.WriteAllText(PathOf($"{home}/gearbox.csv"), Draws);
        File.WriteAllText(PathOf($"{home}/farm.yaml"), """
            extends: north-sea
            uncertain_inputs:
              components.gearbox.life: { draws: gearbox.csv }
              electricity_price_per_mwh: [20, 900]
            run: { replications: 9000 }
            """);
    }
}
