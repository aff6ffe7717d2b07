using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using OffshoreOM.Cluster.Calls;

namespace OffshoreOM.Cluster.Coordinating;

internal sealed class CoordinatorService(GrainId id, Silo silo, ILoggerFactory logging, IServiceProvider services, WorkerRegistry registry)
    : GrainService(id, silo, logging), ICoordinatorService
{
    // A worker that wakes after it was found dead is no longer probed. The error makes it join afresh, as a new silo.
    public Task<string?> Enlist(WorkerOffer offer) =>
        services.GetRequiredService<IClusterMembershipService>().CurrentSnapshot.GetSiloStatus(offer.Address).IsTerminating()
            ? throw new SiloUnavailableException($"{offer.Name} has been given up for dead.")
            : Task.FromResult(registry.Enlist(offer, new SiloServiceClient<IWorkerService>(services)[offer.Address]));
}
