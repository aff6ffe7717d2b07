using System.Net;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using OffshoreOM.Backends;
using OffshoreOM.Backends.Pooling;
using OffshoreOM.Cluster.Hosting;

namespace OffshoreOM.Cluster.Coordinating;

/// <summary>The coordinator: a pool that workers join and leave. Without any, it waits.</summary>
internal sealed class ClusterBackend : BackendPool
{
    private static readonly TimeSpan DismissalTime = TimeSpan.FromSeconds(1), StopTime = TimeSpan.FromSeconds(0.2);

    private readonly IPEndPoint address;
    private readonly IHost host;
    private readonly WorkerRegistry registry;
    private readonly CancellationToken interruption;

    private ClusterBackend(IPEndPoint address, ClusterCertificates? tls, Backend? local, CancellationToken interruption)
        : base(local is null ? [] : [local])
    {
        (this.address, this.interruption) = (address, interruption);
        registry = new WorkerRegistry(this);
        host = SiloHost.Build(
            address,
            address,
            tls,
            fault => registry.WarnOnce($"A worker was turned away: its certificate {fault}."),
            silo => silo.AddGrainService<CoordinatorService>().Services.AddSingleton(registry));
    }

    public override string Name => "cluster";

    public override string Device => base.Device is { Length: > 0 } devices ? devices : $"no worker has joined {address}";

    public override string Driver => base.Driver is { Length: > 0 } drivers ? drivers : "Orleans";

    private protected override string WaitingNotice => $"No worker is left. Waiting for one to join {address}.";

    /// <param name="local">Devices of this machine that are to work too.</param>
    /// <param name="interruption">Once it is cancelled, workers are not dismissed, so that they are there for the resumed run.</param>
    public static Backend Listen(IPEndPoint address, ClusterCertificates? tls, Backend? local, CancellationToken interruption)
    {
        var cluster = new ClusterBackend(ClusterAddress.Claim(address), tls, local, interruption);
        try
        {
            Task.Run(() => cluster.host.StartAsync(interruption), interruption).WaitAsync(interruption).GetAwaiter().GetResult();
            _ = cluster.registry.Watch(cluster.host.Services);
            cluster.Post(
                new Notice($"Listening for workers: offshore-om worker --join {cluster.address}{(tls is null ? "" : " --tls DIR")}"));
            return cluster;
        }
        catch
        {
            cluster.Dispose();
            throw;
        }
    }

    /// <summary>Tables cross the network a block at a time.</summary>
    internal override BatchSizeHints SizeHintsFor(Kernel kernel) => base.SizeHintsFor(kernel) with { MostTableBytes = 0 };

    private protected override void Release()
    {
        base.Release();
        if (!interruption.IsCancellationRequested)
        {
            Task.WaitAny([registry.DismissAll()], DismissalTime);
        }

        SiloHost.Stop(host, StopTime).Wait();
    }
}
