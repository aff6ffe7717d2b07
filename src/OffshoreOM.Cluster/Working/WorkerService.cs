using Microsoft.Extensions.Logging;

namespace OffshoreOM.Cluster;

internal sealed class WorkerService(GrainId id, Silo silo, ILoggerFactory logging, Shift shift)
    : GrainService(id, silo, logging), IWorkerService
{
    // On a thread of its own, so that Orleans has threads to answer probes with.
    public Task<Outcome> Run(Order order) =>
        Task.Factory.StartNew(() => shift.Run(order), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    public Task Dismiss()
    {
        shift.Dismiss();
        return Task.CompletedTask;
    }
}
