namespace OffshoreOM.App.Tests.Cluster;

[Trait("Category", "Long")]
public class WorkerProcessTests : ToolTest
{
    private readonly int port = Loopback.FreePort().Port;

    [Fact]
    public void One_worker_is_killed_and_one_joins_late_and_the_numbers_stay_the_same()
    {
        const string Command = "simulate north-sea --replications 150000";
        int latePort = Loopback.FreePort().Port;
        ToolProcess early = Start($"worker --join 127.0.0.1:{port} {Slowly}");
        ToolProcess coordinator = Start($"{Command} --listen 127.0.0.1:{port} --json --progress json --out run").Says("\"progress\"");
        ToolProcess late = Start($"worker --join {port} --listen {latePort} --backend cpu --threads 1");

        coordinator.Says($":{latePort}\",\"lifetimes_per_second\"");
        early.Kill();

        coordinator.Exits(0).Says("dropped out");
        late.Exits(0);
        Assert.Contains(coordinator.Json["notes"].AsArray(), note => ((string)note).Contains("dropped out", StringComparison.Ordinal));
        Assert.Equal(Undisturbed(Command), coordinator.Numbers);
    }

    [SkippableFact]
    public void Compare_holds_the_cluster_against_the_processor_though_a_workers_clock_is_behind()
    {
        Programs.Require("faketime");
        Run("certificates ours");
        ToolProcess coordinator = Start($"compare north-sea --backends cpu --replications 20000 --listen {port} --tls ours --json");
        ToolProcess worker =
            Start($"worker --join {port} --tls ours {Slowly}", "FAKETIME_DONT_FAKE_MONOTONIC=1", "faketime", "-m", "-f", "-10m");

        var cluster = coordinator.Exits(0).Json["comparison"]["backends"][1];
        Assert.Equal(("cluster", "identical"), ((string)cluster["backend"], (string)cluster["verdict"]));
        Assert.DoesNotContain("warning", coordinator.Errors + worker.Exits(0).Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void A_wrong_certificate_is_refused_and_the_right_one_serves_a_search()
    {
        const string Command = "optimize north-sea --set optimize.population=12 --set optimize.generations=4 --replications 300";
        Run("certificates ours");
        Run("certificates theirs");
        ToolProcess coordinator = Start($"{Command} --listen {port} --tls ours --json --out run");

        ToolProcess bare = Start($"worker --join {port}");
        Run($"worker --join {port} --tls theirs", exitCode: 2).Says("was not signed by the authority");
        bare.Exits(2).Says("requires TLS");
        Assert.DoesNotContain("joined", coordinator.Errors, StringComparison.Ordinal);

        Run($"worker --join {port} --tls ours");
        Assert.Equal(Undisturbed(Command), coordinator.Exits(0).Numbers);
    }

    [Fact]
    [Trait("Flags", "worker --join --tls --backend --threads --stay --listen --wait")]
    [Trait("Flags", "simulate --listen --tls")]
    [Trait("Flags", "optimize --listen --tls")]
    [Trait("Flags", "sensitivity --listen --tls")]
    [Trait("Flags", "compare --listen --tls")]
    [Trait("Flags", "resume --listen --tls")]
    public void A_worker_that_stays_serves_every_command_in_turn_and_one_that_waits_gives_up()
    {
        int own = Loopback.FreePort().Port;
        Run("certificates ours");
        Start($"simulate north-sea --replications 12000 {Slowly} --out begun").Until(() => Saved("begun") >= 0, "a folder").Kill();
        ToolProcess worker = Start($"worker --join {port} --tls ours --stay --listen {own} --backend cpu-scalar --threads 3");
        string[] commands =
        [
            "simulate north-sea --replications 8", "optimize north-sea --replications 8 --set optimize.generations=1",
            "sensitivity north-sea-sensitivity --replications 1 --set sensitivity.samples=8",
            "compare north-sea --backends cpu --replications 8",
            "resume begun",
        ];

        // The worker speaks only TLS, so it could not join a run that ignored the certificates.
        Assert.All(commands, command => Assert.Matches(
            $"(?s):{own}.*joined.*3 threads", Run($"{command} --listen {port} --tls ours").Errors));
        Assert.Contains("cpu-scalar", worker.Errors);
        Run($"worker --join {Loopback.FreePort().Port} --wait 1", exitCode: 1);
    }

    [SkippableFact]
    public void A_worker_comes_back_after_its_coordinator_was_killed_and_after_it_was_suspended_itself()
    {
        const string Command = "simulate north-sea --replications 100000";
        ToolProcess worker = Start($"worker --join {port} {Slowly}");
        Start($"{Command} --listen {port} --out run").Until(() => Saved("run") > 0, "a checkpoint").Kill();

        ToolProcess second = Start($"resume run --listen {port} --progress json").Says("\"progress\"");
        worker.Says("Lost the coordinator").Signal("STOP");
        second.Says("No worker is left");
        worker.Signal("CONT");
        second.Until(() => second.Errors.Split("joined").Length > 2, "the worker's return").Signal("TERM").Exits(130);
        worker.Signal("TERM").Exits(130);

        Assert.Equal(Undisturbed(Command), Run("resume run --json").Numbers);
    }
}
