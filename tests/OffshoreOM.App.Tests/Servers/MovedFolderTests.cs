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
    public void Lists_patterns_and_archives_are_known_by_their_content_too()
    {
        static string Days(int year, string column, int value) =>
            string.Join('\n', Enumerable.Range(0, 365)
                .Select(day => Invariant($"{new DateTime(year, 1, 1).AddDays(day):s},{value + (day % 3)}")).Prepend($"time,{column}"));
        string[] homes = ["east", "west"];
        foreach (string home in homes)
        {
            Directory.CreateDirectory(PathOf($"{home}/waves"));
            File.WriteAllText(PathOf($"{home}/wind-2018.csv"), Days(2018, "ws (m/s)", 6));
            File.WriteAllText(PathOf($"{home}/wind-2019.csv"), Days(2019, "ws (m/s)", 9));
            File.WriteAllText(PathOf($"{home}/waves/2018.csv"), Days(2018, "hs (m)", 1));
            File.WriteAllText(PathOf($"{home}/waves/2019.csv"), Days(2019, "hs (m)", 1));
            System.IO.Compression.ZipFile.CreateFromDirectory(PathOf($"{home}/waves"), PathOf($"{home}/waves.zip"));
            File.WriteAllText(
                PathOf($"{home}/farm.yaml"), "extends: north-sea\ngrid:\n  weather.file: ['wind-*.csv', ['wind-???8.csv', waves.zip]]\n");
        }

        File.Copy(PathOf("east/waves.zip"), PathOf("west/waves.zip"), overwrite: true);
        Run("simulate east/farm.yaml --replications 600 --shard 1/2 --out a");
        Run("simulate west/farm.yaml --replications 600 --shard 2/2 --out b");
        string whole = Run("simulate east/farm.yaml --replications 600 --json").Json["results"].ToString();
        Array.ForEach(homes, home => Directory.Delete(PathOf(home), recursive: true));

        Assert.Contains("weather.file=wind-*.csv", whole);
        Assert.Equal(whole, Run("merge b a --json").Json["results"].ToString());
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
