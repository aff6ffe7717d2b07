using static System.FormattableString;

namespace OffshoreOM.App.Tests.Servers;

/// <summary>A results folder stands on its own.</summary>
public class MovedFolderTests : ToolTest
{
    [SkippableFact]
    public void A_project_that_has_moved_resumes_and_its_samples_move_with_it()
    {
        MakeProject("old");
        Start($"simulate old/farm.yaml --replications 12000 {Slowly} --out old/out/run --samples old/lives.csv --progress json")
            .Says("\"progress\"").Signal("TERM").Exits(130);
        Directory.Move(PathOf("old"), PathOf("new"));

        ToolProcess resumed = Run("resume new/out/run --backend cpu --json");

        ToolProcess whole = Run("simulate new/farm.yaml --replications 12000 --samples whole.csv --json");
        Assert.Equal(whole.Json["results"].ToString(), resumed.Json["results"].ToString());
        Assert.Equal(File.ReadAllBytes(PathOf("whole.csv")), File.ReadAllBytes(PathOf("new/lives.csv")));
        Assert.False(Path.Exists(PathOf("old")));

        Directory.Move(PathOf("new"), PathOf("newer"));
        Run("check newer/out/run/study.yaml");
    }

    [Fact]
    public void Shards_from_equal_copies_of_the_weather_merge_without_any_of_them()
    {
        string[] homes = ["east", "west"];
        Array.ForEach(homes, MakeProject);
        Run("simulate east/farm.yaml --replications 600 --shard 1/2 --out parts/a");
        Run("simulate west/farm.yaml --replications 600 --shard 2/2 --out parts/b");
        string whole = Run("simulate east/farm.yaml --replications 600 --json").Json["results"].ToString();
        Array.ForEach(homes, home => Directory.Delete(PathOf(home), recursive: true));

        Run("merge parts/b parts/a --out parts/a --force", exitCode: 2).Says("holds one of the shards");
        Assert.Equal(whole, Run("merge parts --json").Json["results"].ToString());
    }

    [Fact]
    public void The_odd_shard_is_blamed_even_when_it_comes_first()
    {
        string[] shards = ["1/3 --out odd --seed 9", "2/3 --out b", "3/3 --out c"];
        Array.ForEach(shards, shard => Run($"simulate north-sea --replications 800 --shard {shard}"));

        string errors = Run("merge odd b c", exitCode: 2).Says("odd: shard 1/3 does not match b").Errors;

        Assert.DoesNotContain("shard 2/3", errors);
    }

    private void MakeProject(string folder)
    {
        Directory.CreateDirectory(PathOf($"{folder}/site"));
        File.WriteAllLines(
            PathOf($"{folder}/site/mast.csv"),
            Enumerable.Range(0, 8760).Select(hour => Invariant($"{new DateTime(2019, 1, 1).AddHours(hour):s},{4 + (hour * 7 % 13)}"))
                .Prepend("time,wind speed (m/s)"));
        File.WriteAllText(PathOf($"{folder}/farm.yaml"), "extends: north-sea\nweather: { file: site/mast.csv, height_m: 80 }\n");
    }
}
