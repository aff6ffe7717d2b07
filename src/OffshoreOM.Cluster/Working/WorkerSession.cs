using System.Buffers;
using OffshoreOM.Backends;
using OffshoreOM.Cluster.Calls;

namespace OffshoreOM.Cluster.Working;

/// <summary>A worker's service to one coordinator.</summary>
/// <param name="ending">Stops the request that is running.</param>
internal sealed class WorkerSession(Backend backend, TableStore tables, CancellationToken ending)
{
    private readonly TaskCompletionSource over = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly ArrayBufferWriter<byte> scratch = new();
    private long[] tallies = [];

    /// <summary>Completes on dismissal, and fails if the devices do.</summary>
    public Task Over => over.Task;

    public void Dismiss() => over.TrySetResult();

    public BatchReply Run(BatchRequest request)
    {
        // A request that the coordinator has given up on may still be running.
        lock (backend)
        {
            try
            {
                ending.ThrowIfCancellationRequested();
                if (tables.Receive(request) is [_, ..] missing)
                {
                    return new BatchReply(MissingTables: missing);
                }

                Batch batch = request.ToBatch(hash => tables[hash]);
                backend.Prepare(batch.Jobs, ending);
                backend.Run(batch, batch.Zeroed(ref tallies), ending);
                return new BatchReply(PackedTallies.Pack(tallies.AsSpan(0, batch.OutputLength), scratch));
            }
            catch (OperationCanceledException)
            {
                return new BatchReply(Failure: "it was stopped");
            }
            catch (Exception error)
            {
                over.TrySetException(error);
                return new BatchReply(Failure: error.Message);
            }
        }
    }
}
