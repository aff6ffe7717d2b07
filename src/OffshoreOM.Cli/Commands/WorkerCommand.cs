using System.CommandLine;
using System.Net;
using OffshoreOM.Backends;
using OffshoreOM.Cli.Hosting;
using OffshoreOM.Cluster.Hosting;
using OffshoreOM.Cluster.Working;
using OffshoreOM.Studies;

namespace OffshoreOM.Cli.Commands;

internal sealed class WorkerCommand : ToolCommand
{
    private const int DefaultWaitSeconds = 120;

    private readonly Option<string> join, listen, tls;
    private readonly Option<int?> wait;
    private readonly Option<bool> stay;
    private readonly BackendOptions backendOptions;

    public WorkerCommand()
        : base(
            "worker",
            "Lends this machine's devices to a run that was started with --listen.",
            "--join head-node:7400 --tls certificates --backend all")
    {
        join = Added(new Option<string>("--join")
        {
            Description = "The coordinator's address. A port alone means loopback.",
            HelpName = "HOST:PORT",
            Required = true,
        });
        tls = Added(ClusterOptions.TlsOption());
        backendOptions = new BackendOptions(this, mayCoordinate: false);
        wait = Added(new Option<int?>("--wait")
        {
            Description = $"Gives up after so long without a coordinator. By default {DefaultWaitSeconds}, and never with --stay.",
            HelpName = "SECONDS",
        });
        stay = Added(new Option<bool>("--stay") { Description = "Waits for the next run when one is over." });
        listen = Added(new Option<string>("--listen")
        {
            Description = "This worker's own address, for a firewall. By default any free port.",
            HelpName = "HOST:PORT",
        });
    }

    protected override int Execute(ParseResult parsed)
    {
        string? folder = parsed.GetValue(tls);
        IPEndPoint coordinator = ClusterAddress.Parse(parsed.GetRequiredValue(join), join.Name, hasTls: folder is not null);
        IPEndPoint? own = parsed.GetValue(listen) is { } text
            ? ClusterAddress.Claim(ClusterAddress.Parse(text, listen.Name, hasTls: folder is not null))
            : null;
        ClusterCertificates? certificates = folder is null ? null : ClusterCertificates.Load(folder);
        int? seconds = parsed.GetValue(wait) ?? (parsed.GetValue(stay) ? null : DefaultWaitSeconds);
        if (seconds < 0)
        {
            throw new InputException("expected 0 or more seconds", wait.Name);
        }

        using var interruption = new Interruption();
        using Backend backend = backendOptions.Open(backendOptions.NameGiven(parsed) ?? "auto", parsed, interruption.Token);
        var worker = new Worker(backend, coordinator, certificates, Output.Notice)
        {
            Address = own,
            Patience = seconds is null ? null : TimeSpan.FromSeconds(seconds.Value),
            Stays = parsed.GetValue(stay),
        };
        worker.Serve(interruption.Token).GetAwaiter().GetResult();
        return ExitCode.Done;
    }
}
