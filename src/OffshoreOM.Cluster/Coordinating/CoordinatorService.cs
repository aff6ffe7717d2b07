using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace OffshoreOM.Cluster;

internal sealed class CoordinatorService(GrainId id, Silo silo, ILoggerFactory logging, IServiceProvider services, Roster roster)
    : GrainService(id, silo, logging), ICoordinatorService
{
    // A worker that wakes after it was found dead is no longer probed. The error makes it join afresh, as a new silo.
    public Task<string?> Enlist(Offer offer) =>
        services.GetRequiredService<IClusterMembershipService>().CurrentSnapshot.GetSiloStatus(offer.Address).IsTerminating()
            ? throw new SiloUnavailableException($"{offer.Name} has been given up for dead.")
            : Task.FromResult(roster.Enlist(offer, new ServiceAt<IWorkerService>(services)[offer.Address]));
}
