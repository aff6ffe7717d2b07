using System.Buffers;
using OffshoreOM.Backends;

namespace OffshoreOM.Cluster;

/// <summary>A worker's service to one coordinator.</summary>
/// <param name="ending">Stops the order in hand.</param>
internal sealed class Shift(Backend backend, TableStore tables, CancellationToken ending)
{
    private readonly TaskCompletionSource over = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly ArrayBufferWriter<byte> scratch = new();
    private long[] tallies = [];

    /// <summary>Completes on dismissal, and fails if the devices do.</summary>
    public Task Over => over.Task;

    public void Dismiss() => over.TrySetResult();

    public Outcome Run(Order order)
    {
        // An order that the coordinator has given up on may still be running.
        lock (backend)
        {
            try
            {
                ending.ThrowIfCancellationRequested();
                if (tables.Stock(order) is [_, ..] missing)
                {
                    return new Outcome(MissingTables: missing);
                }

                Batch batch = order.ToBatch(hash => tables[hash]);
                backend.Prepare(batch.Jobs, ending);
                backend.Run(batch, batch.Zeroed(ref tallies), ending);
                return new Outcome(PackedTallies.Pack(tallies.AsSpan(0, batch.OutputLength), scratch));
            }
            catch (OperationCanceledException)
            {
                return new Outcome(Failure: "it was stopped");
            }
            catch (Exception error)
            {
                over.TrySetException(error);
                return new Outcome(Failure: error.Message);
            }
        }
    }
}
