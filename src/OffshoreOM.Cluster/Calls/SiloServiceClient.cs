using Orleans.Runtime.Services;
using Orleans.Services;

namespace OffshoreOM.Cluster.Calls;

/// <summary>
/// Reaches the service of one silo. Work belongs to the machine that has the device, and a grain service, unlike a
/// grain, is never placed anywhere else.
/// </summary>
internal sealed class SiloServiceClient<TService>(IServiceProvider services) : GrainServiceClient<TService>(services)
    where TService : IGrainService
{
    public TService this[SiloAddress silo] => GetGrainService(silo);
}
