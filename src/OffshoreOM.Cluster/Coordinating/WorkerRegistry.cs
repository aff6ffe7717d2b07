using System.Collections.Concurrent;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using OffshoreOM.Backends;
using OffshoreOM.Backends.Pooling;
using OffshoreOM.Cluster.Calls;

namespace OffshoreOM.Cluster.Coordinating;

/// <summary>Keeps a pool's workers in step with Orleans's view of who is alive.</summary>
internal sealed class WorkerRegistry(BackendPool pool)
{
    private readonly ConcurrentDictionary<SiloAddress, RemoteWorker> workers = [];
    private readonly ConcurrentDictionary<string, bool> warnings = [];

    /// <inheritdoc cref="ICoordinatorService.Enlist"/>
    public string? Enlist(WorkerOffer offer, IWorkerService service)
    {
        if (offer.Version != ToolBuild.Version)
        {
            string refusal =
                $"the worker is offshore-om {offer.Version} and the coordinator is {ToolBuild.Version}. Install the same package on both";
            WarnOnce($"{offer.Name} was turned away: {refusal}.");
            return refusal;
        }

        if (workers.GetValueOrDefault(offer.Address) is null or { HasDroppedOut: true })
        {
            pool.Add(workers[offer.Address] = new RemoteWorker(offer, service));
            pool.Post(new Notice($"{offer.Name} joined with {offer.Device}."));
        }

        return null;
    }

    /// <summary>Ends the calls to each worker that leaves or is found dead, until the silo stops.</summary>
    public async Task Watch(IServiceProvider services)
    {
        CancellationToken stopping = services.GetRequiredService<IHostApplicationLifetime>().ApplicationStopping;
        await foreach (ClusterMembershipSnapshot members in services
            .GetRequiredService<IClusterMembershipService>().MembershipUpdates
            .WithCancellation(stopping))
        {
            foreach (ClusterMember member in members.Members.Values.Where(member => member.Status.IsTerminating()))
            {
                if (workers.TryRemove(member.SiloAddress, out RemoteWorker? worker))
                {
                    worker.MarkLost();
                }
            }
        }
    }

    /// <summary>Gives a warning only once, since a worker that is refused keeps trying.</summary>
    public void WarnOnce(string warning)
    {
        if (warnings.TryAdd(warning, true))
        {
            pool.Post(new Notice(warning, IsWarning: true));
        }
    }

    public Task DismissAll() => Task.WhenAll(workers.Values.Select(worker => worker.Dismiss()));
}
