using OffshoreOM.Backends;

namespace OffshoreOM.Cluster;

/// <summary>A worker, as the coordinator's pool sees it.</summary>
internal sealed class RemoteWorker(Offer offer, IWorkerService service) : Backend
{
    private const string Silence = "it has left, or stopped answering";

    private readonly TaskCompletionSource lost = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private volatile bool hasDroppedOut;

    public override string Name => offer.Name;

    public override string Device => offer.Device;

    public override string Driver => offer.Driver;

    /// <summary>The pool has let it go. If it is alive after all, it may enlist again.</summary>
    public bool HasDroppedOut => hasDroppedOut;

    internal override bool LeavesHostIdle => true;

    public void Lose() => lost.TrySetResult();

    public Task Dismiss() => service.Dismiss();

    internal override Appetite AppetiteFor(Kernel kernel) =>
        offer.Wave > 1 && kernel.DeviceMethod is not null ? new(MostOutput) { Wave = offer.Wave, FullBatch = offer.Wave } : new(MostOutput);

    internal override void Run(Batch batch, long[] output, CancellationToken cancellation)
    {
        Outcome outcome = Call(Order.Of(batch, withTables: []), cancellation);
        if (outcome.MissingTables is { } missing)
        {
            outcome = Call(Order.Of(batch, missing), cancellation);
        }

        PackedTallies.Unpack(outcome.Tallies ?? throw new IOException(outcome.Failure), output.AsSpan(0, batch.OutputLength));
    }

    private protected override void Release() => hasDroppedOut = true;

    private Outcome Call(Order order, CancellationToken cancellation)
    {
        Task<Outcome> call = service.Run(order);
        try
        {
            return Task.WaitAny([call, lost.Task], cancellation) == 0 ? call.GetAwaiter().GetResult() : throw new IOException(Silence);
        }
        catch (Exception error) when (error is OrleansException or TimeoutException)
        {
            throw new IOException(Silence, error);
        }
    }
}
