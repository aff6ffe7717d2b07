using Microsoft.Extensions.Logging;
using OffshoreOM.Cluster.Calls;

namespace OffshoreOM.Cluster.Working;

internal sealed class WorkerService(GrainId id, Silo silo, ILoggerFactory logging, WorkerSession shift)
    : GrainService(id, silo, logging), IWorkerService
{
    // On a thread of its own, so that Orleans has threads to answer probes with.
    public Task<BatchReply> Run(BatchRequest order) =>
        Task.Factory.StartNew(() => shift.Run(order), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    public Task Dismiss()
    {
        shift.Dismiss();
        return Task.CompletedTask;
    }
}
