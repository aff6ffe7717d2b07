using Orleans.Services;

namespace OffshoreOM.Cluster;

/// <summary>What workers ask of the coordinator. It must stay as it is, so that any version can be told why it is refused.</summary>
[Alias("coordinator")]
internal interface ICoordinatorService : IGrainService
{
    /// <summary>Offers a worker's devices. A worker asks again and again, and so learns if the coordinator has gone.</summary>
    /// <returns>Why the worker is turned away; null if it is welcome.</returns>
    [Alias("enlist")]
    [ResponseTimeout("00:00:10")]
    Task<string?> Enlist(Offer offer);
}

/// <param name="Wave">The threads that its GPUs run side by side; 0 without any.</param>
[GenerateSerializer, Immutable, Alias("offer")]
internal sealed record Offer(SiloAddress Address, string Version, string Name, string Device, string Driver, int Wave = 0);
