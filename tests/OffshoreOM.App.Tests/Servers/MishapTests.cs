using System.Diagnostics;

namespace OffshoreOM.App.Tests.Servers;

/// <summary>Lost working files, full logs and signals cost time at most.</summary>
[Trait("Category", "Long")]
public class MishapTests : ToolTest
{
    private const string Command = "simulate north-sea --replications 12000";

    [SkippableTheory]
    [InlineData("samples.spool", -1)]
    [InlineData("samples.spool", 5000)]
    [InlineData("checkpoint.bin", -1)]
    public void The_work_of_a_missing_or_short_file_is_done_again(string name, int bytesLeft)
    {
        Start($"{Command} {Slowly} --out run --samples lives.csv --progress json").Says("\"progress\"").Signal("TERM").Exits(130);
        string path = PathOf($"run/{name}");
        byte[] bytes = File.ReadAllBytes(path);
        File.Delete(path);
        if (bytesLeft >= 0)
        {
            File.WriteAllBytes(path, bytes[..bytesLeft]);
        }

        Assert.Equal(Undisturbed($"{Command} --samples whole.csv"), Run("resume run --backend cpu --json").Numbers);
        Assert.Equal(File.ReadAllBytes(PathOf("whole.csv")), File.ReadAllBytes(PathOf("lives.csv")));
    }

    [SkippableTheory]
    [InlineData("2>/dev/full >/dev/null", 0)]
    [InlineData("2>&- >/dev/null", 0)]
    [InlineData("2>/dev/full >/dev/full", 1)]
    public void A_full_or_closed_log_costs_no_result(string redirection, int exitCode)
    {
        Skip.IfNot(File.Exists("/dev/full"), "There is no /dev/full.");
        string tool = Path.Combine(AppContext.BaseDirectory, "offshore-om.dll");
        using Process shell = Process.Start(
            "sh", ["-c", $"dotnet \"$0\" simulate north-sea --replications 64 --progress json --out \"$1\" {redirection}", tool, PathOf(
                "run")]);
        shell.WaitForExit();

        Assert.Equal(exitCode, shell.ExitCode);
        Assert.True(File.Exists(PathOf("run/result.json")));
    }

    [SkippableTheory]
    [InlineData("TERM")]
    [InlineData("USR1")]
    public void A_signal_and_its_echo_save_the_run(string signal)
    {
        Skip.IfNot(OperatingSystem.IsLinux(), "The signals are those of Linux.");
        ToolProcess run = Start($"simulate north-sea --replications 1e9 {Slowly} --out run --progress json").Says("\"progress\"");
        using Process shell = Process.Start("sh", ["-c", $"kill -{signal} $0; sleep 0.002; kill -{signal} $0", $"{run.Id}"]);

        run.Exits(130).Says("offshore-om resume run");
        Assert.True(Saved("run") > 0);
    }

    [Fact]
    public void A_plan_that_cannot_be_stored_is_printed_and_then_resumed()
    {
        Directory.CreateDirectory(PathOf("run/result.json.offshore-om-partial"));
        ToolProcess failed = Run("plan replacement-plan --failed rotor --out run --json", exitCode: 1).Says("offshore-om resume run");
        Directory.Delete(PathOf("run/result.json.offshore-om-partial"));

        Assert.Equal(failed.Numbers, Run("resume run --json").Numbers);
    }

    [SkippableFact]
    public void An_interrupted_plan_keeps_the_cases_that_it_has_solved()
    {
        File.WriteAllText(
            PathOf("ages.yaml"),
            $"extends: replacement-plan\ngrid: {{ current_month: [{string.Join(", ", Enumerable.Range(0, 60))}] }}\n");
        Start("plan ages.yaml --out run --progress json").Says("case 1 of 60").Signal("TERM").Exits(130);

        ToolProcess resumed = Run("resume run --json --progress json");

        Assert.DoesNotContain("case 1 of 60", resumed.Errors);
        Assert.Equal(Run("plan ages.yaml --json").Numbers, resumed.Numbers);
    }

    [SkippableFact]
    public void An_interrupted_batch_is_finished_by_one_resume_even_after_a_move()
    {
        string[] names = ["c", "a", "b"];
        Array.ForEach(names, name => File.WriteAllText(
            PathOf($"{name}.yaml"), $"extends: north-sea\nname: {name}\nrun: {{ replications: {(name == "a" ? 20000 : 8)} }}\n"));
        string command = $"simulate c.yaml a.yaml b.yaml {Slowly} --out night --progress json";
        Start(command).Says("\"study\":\"a\"").Signal("INT").Exits(130).Says("offshore-om resume night\"");
        Run(command, exitCode: 2).Says("offshore-om resume night");
        Directory.Move(PathOf("night"), PathOf("day"));

        ToolProcess resumed = Run("resume day --backend cpu --json");

        Assert.Equal(names, resumed.Json.AsArray().Select(result => (string)result["study"]));
        Assert.All(names, name => Assert.True(Saved($"day/{name}") < 0 && File.Exists(PathOf($"day/{name}/result.json"))));
    }
}
