namespace OffshoreOM.App.Tests.Servers;

public class ResumeTests : ToolTest
{
    [Fact]
    public void A_small_run_that_was_killed_resumes_to_the_same_numbers()
    {
        const string Command = "simulate north-sea --replications 30000";
        Start($"{Command} {Slowly} --out run").Until(() => Saved("run") > 0, "a checkpoint with work in it").Kill();

        Assert.Equal(Undisturbed(Command), Run("resume run --backend cpu --json").Numbers);
    }

    [Theory]
    [InlineData("simulate north-sea --replications 60000", 1)]
    [InlineData("optimize north-sea --set optimize.population=20 --set optimize.generations=30 --replications 2000", 2)]
    [InlineData("sensitivity north-sea-sensitivity --set sensitivity.samples=512 --replications 48", 3)]
    [InlineData("simulate reference-farm --set farm.turbines=20 --set farm.life_years=2 --replications 20000", 4)]
    [Trait("Category", "Long")]
    public void A_run_killed_at_random_moments_ends_with_the_same_numbers_on_another_backend(string command, int seed)
    {
        var random = new Random(seed);
        for (int kill = 0; kill < 3; kill++)
        {
            // The first kill comes before any work is saved, and each later one after some more has been.
            long before = Saved("run");
            ToolProcess victim = Start(kill == 0 ? $"{command} {Slowly} --out run" : $"resume run {Slowly}")
                .Until(() => Saved("run") > before, "a checkpoint");
            Thread.Sleep(random.Next(700));
            victim.Kill();
        }

        Assert.True(Saved("run") > 0);
        Assert.Equal(Undisturbed(command), Run("resume run --backend cpu --json").Numbers);
        Assert.Equal(
            Directory.GetFiles(PathOf("undisturbed")).Select(Path.GetFileName).Order(),
            Directory.GetFiles(PathOf("run")).Select(Path.GetFileName).Order());
        Assert.All(
            Directory.GetFiles(PathOf("undisturbed"), "*.csv"),
            table => Assert.Equal(File.ReadAllText(table), File.ReadAllText(PathOf($"run/{Path.GetFileName(table)}"))));
        Run("resume run").Says("already finished");
    }

    [SkippableFact]
    public void SIGINT_and_SIGTERM_save_the_run_and_exit_130()
    {
        const string Command = "simulate north-sea --replications 30000";
        string[] signals = ["INT", "TERM"];
        foreach (string signal in signals)
        {
            long before = Math.Max(0, Saved("run"));
            string start = before == 0 ? $"{Command} --out run --samples resumed.csv" : "resume run";
            Start($"{start} {Slowly} --progress json").Says("\"progress\"").Signal(signal).Exits(130).Says("offshore-om resume run");
            Assert.True(Saved("run") > before);
        }

        Assert.Equal(Undisturbed($"{Command} --samples whole.csv"), Run("resume run --backend cpu --json").Numbers);
        Assert.Equal(File.ReadAllBytes(PathOf("whole.csv")), File.ReadAllBytes(PathOf("resumed.csv")));
    }
}
