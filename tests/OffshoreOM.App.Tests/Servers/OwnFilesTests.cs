namespace OffshoreOM.App.Tests.Servers;

/// <summary>The tool replaces or deletes only what it wrote, and an old result only when the new one is ready.</summary>
public class OwnFilesTests : ToolTest
{
    private const string Quick = "simulate north-sea --replications 64";
    private const string Search = "optimize north-sea --replications 64 --set optimize.population=8 --set optimize.generations=2";

    [Fact]
    public void A_search_can_be_held_against_the_run_that_it_replaces()
    {
        int points = Run($"{Search} --out run --json").Json["front"].AsArray().Count;

        ToolProcess again = Run($"{Search} --seed 5 --against run --out run --force --json");

        Assert.Equal(points, again.Json["against"]["front"].AsArray().Count);
        Assert.False(File.Exists(PathOf("run/against.json")));
    }

    [SkippableFact]
    public void An_old_result_is_whole_while_its_successor_is_unfinished()
    {
        Run($"{Search} --out run");
        string[] before = Contents("run").Where(file => !file.Contains(".offshore-om")).ToArray();

        Start($"simulate north-sea --replications 20000 {Slowly} --out run --force --progress json")
            .Says("\"progress\"").Signal("TERM").Exits(130);

        Assert.Empty(before.Except(Contents("run")));
        Assert.Equal("simulate", (string)Run("resume run --backend cpu --json").Json["command"]);
        Assert.False(File.Exists(PathOf("run/front.csv")) || File.Exists(PathOf("run/charts/front.svg")));
    }

    [Theory]
    [InlineData("study.yaml", Quick + " --out .")]
    [InlineData("results.csv", Quick + " --out .")]
    [InlineData("result.json", Quick + " --out .")]
    [InlineData("mine.csv", Quick + " --samples mine.csv")]
    [InlineData("mine.yaml", "init north-sea mine.yaml")]
    [InlineData("mine.lp", "plan replacement-plan --export-lp mine.lp")]
    public void Not_even_force_replaces_a_file_of_the_user(string name, string command)
    {
        File.WriteAllText(PathOf(name), "extends: north-sea\n");
        string[] before = Contents("");

        Run($"{command} --force", exitCode: 2).Says(name);

        Assert.Equal(before, Contents(""));
    }

    [Fact]
    public void The_users_files_in_a_results_folder_outlive_every_run_and_report()
    {
        Directory.CreateDirectory(PathOf("run/charts"));
        string[] mine = ["run/front.csv", "run/charts/histogram.svg", "run/charts/logo.svg", "page.html"];
        Array.ForEach(mine, name => File.WriteAllText(PathOf(name), "mine"));

        Run($"{Quick} --out run").Says("histogram.svg was not written by offshore-om");
        File.WriteAllText(PathOf("run/charts/joint.svg"), "mine");
        Run($"{Quick} --out run --force");
        Run("report run");
        Run("report run --out page.html --force", exitCode: 2);

        Assert.All(mine.Append("run/charts/joint.svg"), name => Assert.Equal("mine", File.ReadAllText(PathOf(name))));
    }

    [Fact]
    public void A_file_with_the_name_of_the_charts_folder_costs_only_the_charts()
    {
        File.WriteAllText(PathOf("charts"), "mine");

        Run($"{Quick} --out .").Says("never replaced");

        Assert.Equal("mine", File.ReadAllText(PathOf("charts")));
        Run("plan replacement-plan --out run --export-lp run/charts", exitCode: 2).Says("needs for itself");
    }

    [Fact]
    public void Force_replaces_the_tools_own_files_even_without_their_record()
    {
        Run($"{Quick} --out run --samples lives.parquet");
        File.Delete(PathOf("run/.offshore-om"));

        Run("plan replacement-plan --out run --force --export-lp plan.lp");
        Run("plan replacement-plan --out run --force --export-lp plan.lp --set window_months=30");
        Run($"{Quick} --samples lives.parquet --force");

        Assert.False(File.Exists(PathOf("run/charts/joint.svg")));
    }

    [Fact]
    public void A_samples_file_that_cannot_be_had_is_refused_at_the_start()
    {
        Directory.CreateDirectory(PathOf("folder.csv"));
        Run($"{Quick} --samples folder.csv --force", exitCode: 2).Says("is a folder");
        Run($"{Quick} --out run --samples run/results.csv", exitCode: 2).Says("needs for itself");

        Start($"simulate north-sea --replications 1e9 {Slowly} --out first --samples lives.csv")
            .Until(() => Saved("first") >= 0, "a start");
        Run($"{Quick} --samples lives.csv --force", exitCode: 2).Says("another run is going to write");
    }

    [Fact]
    public void Samples_that_cannot_be_written_at_the_end_cost_no_result()
    {
        Directory.CreateDirectory(PathOf("lives.csv.offshore-om-partial"));

        ToolProcess failed = Run($"{Quick} --out run --samples lives.csv --json", exitCode: 1).Says("offshore-om resume run");

        Assert.True(File.Exists(PathOf("run/result.json")));
        Assert.Equal(failed.Numbers, Run("resume run --samples other.csv --json").Numbers);
        Assert.Equal(1 + (3 * 64), File.ReadLines(PathOf("other.csv")).Count());
    }
}
