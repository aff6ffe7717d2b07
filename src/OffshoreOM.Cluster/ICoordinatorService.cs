using Orleans.Services;

namespace OffshoreOM.Cluster;

/// <summary>
/// What workers ask of the coordinator. Orleans finds the service by its full name, so the name, namespace and methods must not change.
/// A worker of any version can then be told why it is refused.
/// </summary>
[Alias("coordinator")]
internal interface ICoordinatorService : IGrainService
{
    /// <summary>Offers a worker's devices. A worker asks again and again, and so learns if the coordinator has gone.</summary>
    /// <returns>Why the worker is turned away; null if it is welcome.</returns>
    [Alias("enlist")]
    [ResponseTimeout("00:00:10")]
    Task<string?> Enlist(WorkerOffer offer);
}

/// <param name="Wave">The threads that its GPUs run side by side; 0 without any.</param>
[GenerateSerializer, Immutable, Alias("offer")]
internal sealed record WorkerOffer(SiloAddress Address, string Version, string Name, string Device, string Driver, int Wave = 0);
