using OffshoreOM.Backends;
using OffshoreOM.Cluster.Calls;

namespace OffshoreOM.Cluster.Coordinating;

/// <summary>A worker, as the coordinator's pool sees it.</summary>
internal sealed class RemoteWorker(WorkerOffer offer, IWorkerService service) : Backend
{
    private const string NoAnswer = "it has left, or stopped answering";

    private readonly TaskCompletionSource lost = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private volatile bool hasDroppedOut;

    public override string Name => offer.Name;

    public override string Device => offer.Device;

    public override string Driver => offer.Driver;

    /// <summary>The pool has let it go. If it is alive after all, it may enlist again.</summary>
    public bool HasDroppedOut => hasDroppedOut;

    internal override bool LeavesHostIdle => true;

    public void MarkLost() => lost.TrySetResult();

    public Task Dismiss() => service.Dismiss();

    internal override BatchSizeHints SizeHintsFor(Kernel kernel) =>
        offer.Wave > 1 && kernel.DeviceMethod is not null ? new(MostOutput) { Wave = offer.Wave, FullBatch = offer.Wave } : new(MostOutput);

    internal override void Run(Batch batch, long[] output, CancellationToken cancellation)
    {
        BatchReply reply = Call(BatchRequest.Of(batch, withTables: []), cancellation);
        if (reply.MissingTables is { } missing)
        {
            reply = Call(BatchRequest.Of(batch, missing), cancellation);
        }

        PackedTallies.Unpack(reply.Tallies ?? throw new IOException(reply.Failure), output.AsSpan(0, batch.OutputLength));
    }

    private protected override void Release() => hasDroppedOut = true;

    private BatchReply Call(BatchRequest request, CancellationToken cancellation)
    {
        Task<BatchReply> call = service.Run(request);
        try
        {
            return Task.WaitAny([call, lost.Task], cancellation) == 0 ? call.GetAwaiter().GetResult() : throw new IOException(NoAnswer);
        }
        catch (Exception error) when (error is OrleansException or TimeoutException)
        {
            throw new IOException(NoAnswer, error);
        }
    }
}
