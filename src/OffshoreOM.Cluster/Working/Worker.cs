using System.Diagnostics;
using System.Net;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using OffshoreOM.Backends;
using OffshoreOM.Cluster.Calls;
using OffshoreOM.Cluster.Hosting;
using OffshoreOM.Studies;

namespace OffshoreOM.Cluster.Working;

/// <summary>
/// Lends a backend to a coordinator. It may start before the coordinator, and it outlasts one that is killed and resumed.
/// </summary>
internal sealed record Worker(Backend Backend, IPEndPoint Coordinator, ClusterCertificates? Tls, Action<Notice> Report)
{
    private const long TableBudgetBytes = 1L << 30;
    private static readonly TimeSpan ProbeInterval = TimeSpan.FromSeconds(0.25);
    private static readonly TimeSpan EnlistInterval = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan StopTime = TimeSpan.FromSeconds(0.7);

    private readonly TableStore tables = new(TableBudgetBytes);

    /// <summary>Where the others reach this worker. By default it is a free port of the address that faces the coordinator.</summary>
    public IPEndPoint? Address { get; init; }

    /// <summary>How long to go on without a coordinator; null for no limit.</summary>
    public TimeSpan? Patience { get; init; }

    /// <summary>Serves one run after another.</summary>
    public bool Stays { get; init; }

    public string Version { get; init; } = ToolBuild.Version;

    /// <summary>Returns when the run is over.</summary>
    /// <exception cref="InputException">The worker was turned away.</exception>
    /// <exception cref="IOException">No coordinator could be joined in time.</exception>
    public async Task Serve(CancellationToken cancellation)
    {
        var alone = Stopwatch.StartNew();
        Report(new Notice($"Looking for a coordinator at {Coordinator}."));
        while (true)
        {
            IPAddress? facing = await PortProbe.LocalAddressTowards(Coordinator, Tls, cancellation);
            DisconnectReason reason = facing is null
                ? DisconnectReason.NeverJoined
                : await Join(ClusterAddress.Claim(Address ?? new IPEndPoint(facing, 0)), cancellation);
            if (reason == DisconnectReason.Dismissed && !Stays)
            {
                return;
            }

            if (reason != DisconnectReason.NeverJoined)
            {
                alone.Restart();
            }
            else if (alone.Elapsed >= Patience)
            {
                throw new IOException(
                    $"No coordinator at {Coordinator} accepted this worker. "
                        + "Check that one is running, with the same --tls files if any, or allow it longer with --wait.");
            }

            await Task.Delay(ProbeInterval, cancellation);
        }
    }

    private async Task<DisconnectReason> Join(IPEndPoint own, CancellationToken cancellation)
    {
        using var ending = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        lock (Backend)
        {
            Backend.StartRun();
        }

        var session = new WorkerSession(Backend, tables, ending.Token);
        IHost host =
            SiloHost.Build(own, Coordinator, Tls, _ => { }, silo => silo.AddGrainService<WorkerService>().Services.AddSingleton(session));
        bool hasJoined = false;
        try
        {
            await Task.Run(() => host.StartAsync(ending.Token), cancellation).WaitAsync(cancellation);
            while (!session.Over.IsCompleted)
            {
                await Task.WhenAny(Enlist(host.Services), session.Over).Unwrap().WaitAsync(cancellation);
                if (!hasJoined)
                {
                    Report(new Notice($"Joined {Coordinator} with {Backend.Name}: {Backend.Device}."));
                    hasJoined = true;
                }

                await Task.WhenAny(session.Over, Task.Delay(EnlistInterval, cancellation));
            }
        }
        catch (Exception error) when (error is not InputException)
        {
            // A call may fail in its own way just as the worker is interrupted.
            cancellation.ThrowIfCancellationRequested();
            if (!session.Over.IsCompleted)
            {
                Report(new Notice(
                    hasJoined
                        ? $"Lost the coordinator at {Coordinator}; looking for it again."
                        : $"Could not join {Coordinator}: {error.Message}",
                    IsWarning: true));
                return hasJoined ? DisconnectReason.Lost : DisconnectReason.NeverJoined;
            }
        }
        finally
        {
            await ending.CancelAsync();
            await SiloHost.Stop(host, StopTime);
        }

        await session.Over;
        Report(new Notice("The run is over."));
        return DisconnectReason.Dismissed;
    }

    private async Task Enlist(IServiceProvider services)
    {
        SiloAddress own = services.GetRequiredService<ILocalSiloDetails>().SiloAddress;
        SiloAddress coordinator = services
            .GetRequiredService<IClusterMembershipService>().CurrentSnapshot.Members.Keys
            .First(silo => silo.Endpoint.Equals(Coordinator));
        var offer =
            new WorkerOffer(
                own, Version, $"{Environment.MachineName}:{own.Endpoint.Port}", Backend.Device, Backend.Driver, Backend.GpuThreads);
        if (await new SiloServiceClient<ICoordinatorService>(services)[coordinator].Enlist(offer) is { } refusal)
        {
            throw new InputException($"turned away: {refusal}", "--join");
        }
    }

    private enum DisconnectReason
    {
        NeverJoined,
        Lost,
        Dismissed,
    }
}
