using OffshoreOM.Backends;
using OffshoreOM.Models;
using OffshoreOM.Running.Sampling;

namespace OffshoreOM.Running.Review;

/// <summary>
/// A few lifetimes that judge a result. They belong to no row and count nowhere, and are too few to be worth sending to a device.
/// </summary>
internal static class ProbeRun
{
    /// <summary>By trial, the means of the chosen metrics.</summary>
    /// <param name="lifetimes">A power of two.</param>
    public static double[][] Means(RunSession session, IReadOnlyList<Trial> trials, int lifetimes, Func<Metric, bool> isChosen)
    {
        KernelJob[] jobs = [.. trials.Select(trial => trial.Pack(0))];
        var batch = new Batch(jobs, 0, lifetimes, groupSize: lifetimes);
        long[] sums = new long[batch.OutputLength];
        using Backend host = Backend.Open("cpu", session.Backend.HostThreads);
        host.Prepare(jobs, session.Cancellation);
        host.Run(batch, sums, session.Cancellation);
        return
        [
            .. sums.Select(sum => (double)sum).Chunk(jobs[0].TallyCount).Zip(trials, (tallies, trial) =>
                trial.Case.Scenario.Metrics.Where(isChosen).Select(metric => metric.MeanOf(tallies, lifetimes)).ToArray()),
        ];
    }
}
