using OffshoreOM.Backends;
using OffshoreOM.Statistics;

namespace OffshoreOM.Running;

/// <summary>Cuts a long range of replications into batches that are short enough for progress and checkpoints.</summary>
/// <param name="mostOutput">The tallies that a batch should yield at most.</param>
internal sealed class SliceSizer(long mostOutput)
{
    private static readonly Pacing Pace = new(TargetSeconds: 0.25, LargestGrowth: 16);

    private double lifetimes = 256;

    /// <summary>How many lifetimes a batch should have.</summary>
    public long Lifetimes => (long)lifetimes;

    /// <summary>Packs the next batch of a range. It ends with a chunk, or with the range.</summary>
    public Batch Next(IReadOnlyList<Trial> trials, long first, long end, int groupSize)
    {
        Job[] jobs = [.. trials.Select(trial => trial.Pack(first))];
        long byMemory = mostOutput * groupSize / Math.Max(1, jobs.Sum(job => (long)job.TallyCount));
        long wanted = Math.Min(Math.Min(Lifetimes / jobs.Length, byMemory), 1 << 30);
        long stop =
            Math.Min(end, (Math.Max(first + wanted, first + Observations.ChunkSize) / Observations.ChunkSize) * Observations.ChunkSize);
        foreach (Trial trial in trials)
        {
            long block = trial.Case.Scenario.ReplicationsPerBlock;
            stop = first + Math.Min(stop - first, block - (first % block));
        }

        return new Batch(jobs, first, (int)(stop - first), groupSize);
    }

    public void Record(long batchLifetimes, TimeSpan elapsed) => lifetimes = Pace.NextSize(lifetimes, batchLifetimes, elapsed);
}
