using OffshoreOM.Backends;
using OffshoreOM.Running.Draws;
using OffshoreOM.Statistics;

namespace OffshoreOM.Running.Sampling;

/// <summary>
/// Cuts a long range of replications into batches that are short enough for progress and checkpoints, but never so short that a
/// GPU would take as long for more.
/// </summary>
internal sealed class SliceSizer(Func<Kernel, BatchSizeHints> appetiteFor, CancellationToken cancellation)
{
    /// <summary>Beyond one wave, more blocks are not worth more memory than this.</summary>
    private const long SpareTableBytes = 512 << 20;

    /// <summary>Batches hold whole chunks of every job, which could leave a single wave half empty.</summary>
    private const int WavesDespiteMemory = 2;

    /// <summary>Each holds its draw's formulas until its tallies are digested.</summary>
    private const long MostDrawnJobs = 1 << 15;

    private static readonly WorkSizer Pace = new(TargetSeconds: 0.25, LargestGrowth: 16);

    private double lifetimes = 256;
    private long fullBatch;

    /// <summary>For packing the draws of uncertain inputs.</summary>
    public int Threads { get; init; } = 1;

    /// <summary>How many lifetimes a batch should have.</summary>
    public long Lifetimes => Math.Max((long)lifetimes, fullBatch);

    /// <summary>Packs the next batch of a range. It ends with a chunk, or with the range.</summary>
    public Batch Next(IReadOnlyList<Trial> trials, long first, long end, int groupSize)
    {
        if (trials[0].Draws is { } draws)
        {
            return NextDrawn(trials, draws, first, end, isSummed: groupSize > 1);
        }

        KernelJob[] jobs = [.. trials.Select(trial => trial.Pack(first))];
        BatchSizeHints hints = appetiteFor(jobs[0].Kernel);
        fullBatch = hints.FullBatch;
        long byMemory = Math.Max(
            hints.MostOutput * groupSize / Math.Max(1, jobs.Sum(job => (long)job.TallyCount)),
            WavesDespiteMemory * hints.Wave / jobs.Length);
        long byTables = ReplicationsWithTables(trials, jobs, hints, first, groupSize);
        long wanted = Math.Min(Math.Min(Lifetimes / jobs.Length, 1 << 30), Math.Min(byMemory, byTables));
        if (wanted < end - first)
        {
            // A job's share of a whole number of waves is itself rounded down.
            wanted = BatchSizeHints.WholeWaves(((wanted + 1) * jobs.Length) - 1, hints.Wave) / jobs.Length;
            wanted = Math.Min(byTables, Math.Max(1, wanted / Observations.ChunkSize) * Observations.ChunkSize);
        }

        int replications = (int)Math.Min(wanted, end - first);
        return new Batch(WithLaterTables(trials, jobs, first, first + replications), first, replications, groupSize);
    }

    public void Record(long batchLifetimes, TimeSpan elapsed) => lifetimes = Pace.NextSize(lifetimes, batchLifetimes, elapsed);

    private DrawnBatch NextDrawn(IReadOnlyList<Trial> trials, CaseDraws draws, long first, long end, bool isSummed)
    {
        KernelJob sample = draws.At(first / draws.LifetimesPerDraw).Scenario
            .PackFew(trials[0].Policy.Section, trials[0].Case.File.Run.Seed, first, draws.LifetimesPerDraw);
        BatchSizeHints hints = appetiteFor(sample.Kernel);
        fullBatch = hints.FullBatch;
        long byMemory = Math.Max(hints.MostOutput * (isSummed ? draws.LifetimesPerDraw : 1) / sample.TallyCount, hints.Wave);
        long wanted = Math.Min(Math.Min(Lifetimes, byMemory), MostDrawnJobs * draws.LifetimesPerDraw);
        wanted = Math.Max(1, BatchSizeHints.WholeWaves(wanted, hints.Wave) / trials.Count / Observations.ChunkSize)
            * Observations.ChunkSize;
        return DrawnBatch.Pack(trials, first, (int)Math.Min(wanted, end - first), isSummed, Threads, cancellation);
    }

    private static long BlockOf(Trial trial) => trial.ReplicationsPerBlock;

    /// <summary>As far as the blocks reach whose tables a batch may hold. For a processor that is one block.</summary>
    private static long ReplicationsWithTables(
        IReadOnlyList<Trial> trials, KernelJob[] jobs, BatchSizeHints hints, long first, int groupSize)
    {
        long block = trials.Min(BlockOf);
        if (block == long.MaxValue)
        {
            return long.MaxValue;
        }

        // A group that would straddle two blocks ends with the first on every backend, so that means are rounded alike.
        long bytes = Math.Max(1, jobs.Select(job => job.Table).Distinct().Sum(table => table.Bytes));
        long forWave = ((first % block) + (hints.Wave / jobs.Length) + block - 1) / block;
        long blocks = first % groupSize != 0 ? 1 : Math.Min(Math.Max(forWave, SpareTableBytes / bytes), hints.MostTableBytes / bytes);
        return (Math.Max(1, blocks) * block) - (first % block);
    }

    /// <summary>Block by block, since a model remembers only its latest tables.</summary>
    private KernelJob[] WithLaterTables(IReadOnlyList<Trial> trials, KernelJob[] jobs, long first, long end)
    {
        List<SharedTable>[] tables = Array.ConvertAll(jobs, job => new List<SharedTable> { job.Table });
        long shortest = trials.Min(BlockOf);
        for (long block = (first / shortest) + 1; block <= (end - 1) / shortest; block++)
        {
            cancellation.ThrowIfCancellationRequested();
            for (int job = 0; job < jobs.Length; job++)
            {
                if (block * shortest % BlockOf(trials[job]) == 0)
                {
                    tables[job].Add(trials[job].Pack(block * shortest).Table);
                }
            }
        }

        return
        [
            .. jobs.Select((job, index) => tables[index].Count == 1
                ? job
                : job with { Blocks = new TableBlocks(first / BlockOf(trials[index]), (int)BlockOf(trials[index]), [.. tables[index]]) }),
        ];
    }
}
