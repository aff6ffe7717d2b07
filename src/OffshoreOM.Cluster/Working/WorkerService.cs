using Microsoft.Extensions.Logging;
using OffshoreOM.Cluster.Calls;

namespace OffshoreOM.Cluster.Working;

internal sealed class WorkerService(GrainId id, Silo silo, ILoggerFactory logging, WorkerSession session)
    : GrainService(id, silo, logging), IWorkerService
{
    // On a thread of its own, so that Orleans has threads to answer probes with.
    public Task<BatchReply> Run(BatchRequest request) =>
        Task.Factory.StartNew(() => session.Run(request), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    public Task Dismiss()
    {
        session.Dismiss();
        return Task.CompletedTask;
    }
}
