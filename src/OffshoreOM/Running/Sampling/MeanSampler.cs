using System.Runtime.CompilerServices;
using OffshoreOM.Backends;
using OffshoreOM.Models;
using OffshoreOM.Running.Draws;
using OffshoreOM.Statistics;

namespace OffshoreOM.Running.Sampling;

/// <summary>
/// The means of a few metrics for many trials, over consecutive blocks of replications. The backend sums the
/// tallies, on the device where it can, so single replications never reach the host.
/// </summary>
internal sealed class MeanSampler : IMergeable
{
    public const long OneBlock = 1L << 62;

    private readonly IReadOnlyList<Trial> trials;
    private readonly long first, count, blockSize;

    /// <summary>Their places among a scenario's metrics, which are the same in every trial.</summary>
    private readonly int[] metrics;

    /// <summary>By trial, block and metric: the sum of the amounts, then of what they are per.</summary>
    private readonly double[] sums;
    private long done;

    /// <param name="first">A multiple of the block size, or of the chunk size if that is smaller.</param>
    /// <param name="blockSize">A power of two; by default all replications are one block.</param>
    public MeanSampler(IReadOnlyList<Trial> trials, IReadOnlyList<string> metricNames, long first, long count, long blockSize = OneBlock)
    {
        (this.trials, this.first, this.count, this.blockSize) =
            ([.. trials.Select(trial => trial.Counting(metricNames))], first, count, blockSize);
        List<string> known = trials.Count == 0 ? [] : [.. trials[0].Case.Scenario.Metrics.Select(metric => metric.Info.Name)];
        metrics = [.. metricNames.Select(name => known.IndexOf(name))];
        Blocks = (int)((count + blockSize - 1) / blockSize);
        sums = new double[2 * trials.Count * Blocks * metricNames.Count];
    }

    public int Blocks { get; }

    /// <param name="report">Gets the share that is done after each batch.</param>
    /// <param name="simulate">Stands in for the session, where the tallies may be known already.</param>
    /// <returns>False if the run was stopped first.</returns>
    public bool Run(RunSession session, Action<double> report, Func<Batch, long[]>? simulate = null)
    {
        while (done < count && trials.Count > 0)
        {
            if (session.IsStopping)
            {
                return false;
            }

            Batch batch = session.Slices.Next(trials, first + done, first + count, (int)Math.Min(blockSize, Observations.ChunkSize));
            if (batch is DrawnBatch drawn)
            {
                AddDraws(drawn, session.Simulate(batch));
            }
            else
            {
                Add(batch, simulate?.Invoke(batch) ?? session.Simulate(batch));
            }

            done += batch.Covered;
            report((double)done / count);
        }

        return true;
    }

    public double Mean(int trial, int metric, int block = 0) =>
        Metric.Ratio(sums[IndexOf(trial, block, metric)], sums[IndexOf(trial, block, metric) + 1]);

    public double MeanOfAllBlocks(int trial, int metric)
    {
        double amount = 0, per = 0;
        for (int block = 0; block < Blocks; block++)
        {
            (amount, per) = (amount + sums[IndexOf(trial, block, metric)], per + sums[IndexOf(trial, block, metric) + 1]);
        }

        return Metric.Ratio(amount, per);
    }

    public void Save(BinaryWriter writer)
    {
        writer.Write(done);
        Array.ForEach(sums, writer.Write);
    }

    public void Absorb(BinaryReader reader)
    {
        done += reader.ReadInt64();
        for (int index = 0; index < sums.Length; index++)
        {
            sums[index] += reader.ReadDouble();
        }
    }

    // Groups are added in order, so the floating sums do not depend on where batches end.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Add(Batch batch, long[] output)
    {
        double[] tallies = [];
        for (int trial = 0; trial < trials.Count; trial++)
        {
            Array.Resize(ref tallies, batch.Jobs[trial].TallyCount);
            for (int group = 0; group < batch.Groups; group++)
            {
                int offset = batch.OffsetOf(trial, group);
                int replications = Math.Min(batch.GroupSize, batch.Replications - (group * batch.GroupSize));
                for (int tally = 0; tally < tallies.Length; tally++)
                {
                    tallies[tally] = output[offset + tally];
                }

                int index = IndexOf(trial, (int)((done + ((long)group * batch.GroupSize)) / blockSize), metric: 0);
                foreach (int place in metrics)
                {
                    Metric metric = trials[trial].Case.Scenario.Metrics[place];
                    sums[index++] += metric.Amount.Of(tallies, replications);
                    sums[index++] += metric.Per?.Of(tallies, replications) ?? replications;
                }
            }
        }
    }

    /// <summary>Every draw counts alike, the last one whole, and a ratio is taken within each.</summary>
    private void AddDraws(DrawnBatch batch, long[] output)
    {
        double[] tallies = [];
        for (int draw = 0; draw < batch.Draws; draw++)
        {
            for (int trial = 0; trial < trials.Count; trial++)
            {
                int job = batch.JobOf(trial, draw);
                Array.Resize(ref tallies, batch.Jobs[job].TallyCount);
                for (int tally = 0, offset = batch.OffsetOf(job); tally < tallies.Length; tally++)
                {
                    tallies[tally] = output[offset + tally];
                }

                int index = IndexOf(trial, (int)((done + ((long)draw * batch.Replications)) / blockSize), metric: 0);
                foreach (int place in metrics)
                {
                    Metric metric = batch.ScenarioOf(trial, draw).Metrics[place];
                    sums[index++] += metric.MeanOf(tallies, batch.Replications);
                    sums[index++] += metric.Per?.Of(tallies, batch.Replications) == 0 ? 0 : 1;
                }
            }
        }
    }

    private int IndexOf(int trial, int block, int metric) => 2 * ((((trial * Blocks) + block) * metrics.Length) + metric);
}
