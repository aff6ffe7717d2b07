using Orleans.Services;

namespace OffshoreOM.Cluster.Calls;

/// <summary>What the coordinator asks of a worker.</summary>
[Alias("worker")]
internal interface IWorkerService : IGrainService
{
    /// <summary>Membership finds dead workers. The timeout is for a hung device or a lost message, and allows for compiling.</summary>
    [Alias("run")]
    [ResponseTimeout("00:02:00")]
    Task<BatchReply> Run(BatchRequest request);

    /// <summary>The run is over.</summary>
    [Alias("dismiss")]
    Task Dismiss();
}

/// <summary>
/// The <see cref="PackedTallies"/> of an order; or else the hashes of tables that must be sent with it; or else why the worker
/// gives up.
/// </summary>
[GenerateSerializer, Immutable, Alias("outcome")]
internal sealed record BatchReply(byte[]? Tallies = null, string[]? MissingTables = null, string? Failure = null);
