using OffshoreOM.Backends;
using OffshoreOM.Basics;
using OffshoreOM.Results;
using OffshoreOM.Running.Draws;
using OffshoreOM.Statistics;

namespace OffshoreOM.Running.Sampling;

/// <summary>The statistics of a group of rows, and of the differences between them.</summary>
internal sealed class GroupAccumulator : IMergeable
{
    /// <summary>A thread's share of a slab: long enough to be worth waking it, and short enough to stay in its cache.</summary>
    private const int SlabLifetimesPerThread = 4096;

    /// <summary>With fewer, handing a slab to other threads costs more than it saves.</summary>
    private const int FewestLifetimesInParallel = 2048;

    private readonly RowGroup group;
    private readonly RowDetail detail;
    private readonly Pair[] pairs;

    /// <summary>Each adds the current slab to statistics that no other touches.</summary>
    private readonly Action[] feeds;

    /// <summary>Those that the statistics have seen which version 1.0 did not have.</summary>
    private long replicationsInAdditions;

    public GroupAccumulator(RowGroup group, RowDetail detail)
    {
        (this.group, this.detail) = (group, detail);
        Rows = [.. group.Trials.Select(trial => new RowAccumulator(trial, detail))];
        pairs = [.. group.Pairings.SelectMany(PairsOf)];
        feeds =
        [
            .. Rows.SelectMany(row => Enumerable.Range(0, row.Parts).Select(Action (part) => () => row.Add(part))),
            .. pairs.Select(Action (pair) => () => pair.Moments.Add(
                Rows[pair.Pairing.Row].Slab[pair.Metric].Observed, Rows[pair.Pairing.Other].Slab[pair.OtherMetric].Observed)),
        ];
    }

    public RowAccumulator[] Rows { get; }

    public long Replications => Rows[0].Replications;

    /// <summary>False where some of the work was saved by version 1.0. The rows then have only what that version gave.</summary>
    public bool HasAdditions => replicationsInAdditions == Replications;

    /// <summary>Gets every slab too. It is kept apart in checkpoints, and outlasts the group.</summary>
    public RunningMeans? Running { get; set; }

    /// <summary>The replications that a search for precision has settled on so far.</summary>
    public long Goal { get; set; }

    /// <summary>
    /// Goes slab by slab. Threads first work out the metrics of its chunks, and then each feeds whole statistics, so none needs a lock
    /// or a copy of its own, however few the rows are.
    /// </summary>
    /// <param name="afterChunk">Gets the first replication of each chunk while <see cref="RowAccumulator.Slab"/> holds just that.</param>
    public void Add(Batch batch, long[] tallies, int threads, Action<long>? afterChunk)
    {
        int perThread = Rows[0].Years is null ? SlabLifetimesPerThread : Observations.ChunkSize;
        int slabChunks = afterChunk is null ? Math.Max(1, perThread * threads / Rows.Length / Observations.ChunkSize) : 1;
        int mostTallies = batch.Jobs.Max(job => job.TallyCount);
        for (int first = 0; first < batch.Covered; first += slabChunks * Observations.ChunkSize)
        {
            int count = Math.Min(slabChunks * Observations.ChunkSize, batch.Covered - first), chunks = (int)RowGroup.ChunksIn(count);
            void Evaluate(int task)
            {
                (int row, int chunk) = Math.DivRem(task, chunks);
                int start = chunk * Observations.ChunkSize, length = Math.Min(Observations.ChunkSize, count - start);
                if (batch is DrawnBatch drawn)
                {
                    Rows[row].EvaluateDraws(chunk, drawn, tallies, row, first + start, length);
                }
                else
                {
                    Rows[row].Evaluate(chunk, tallies.AsSpan(batch.OffsetOf(row, first + start), length * batch.Jobs[row].TallyCount));
                }
            }

            for (int row = 0; row < Rows.Length; row++)
            {
                Rows[row].StartSlab(batch.FirstReplication + first, count, batch is DrawnBatch ? mostTallies : batch.Jobs[row].TallyCount);
            }

            int workers = count * Rows.Length < FewestLifetimesInParallel && Rows[0].Years is null ? 1 : threads;
            InParallel.For(Rows.Length * chunks, workers, Evaluate);
            InParallel.For(feeds.Length, workers, feed => feeds[feed]());
            replicationsInAdditions += count;
            Running?.Add(Rows, batch.FirstReplication + first);
            afterChunk?.Invoke(batch.FirstReplication + first);
        }
    }

    /// <summary>The widest 95 % interval of the first metric among the rows, as a share of its mean.</summary>
    public double WorstPrecision() => Rows.Max(row => row.Statistics[0].StdError is > 0 and double error
        ? MetricSummary.Z95 * error / Math.Abs(row.Statistics[0].Moments.MeanOfX)
        : 0);

    /// <param name="mostWithYears">Later rows go without their results by year.</param>
    public List<ResultRow> ToRows(int mostWithYears = int.MaxValue)
    {
        if (Replications == 0)
        {
            return [];
        }

        List<ResultRow> rows =
        [
            .. Rows.Select(
                (row, index) => row.ToRow(HasAdditions, withYears: index >= group.Borrowed && index - group.Borrowed < mostWithYears)),
        ];
        Objective[] tails = [.. detail.Judged.Where(goal => goal.Statistic != "mean")];
        foreach (IGrouping<RowPairing, Pair> metrics in pairs.Where(pair => pair.IsHeadline || HasAdditions).GroupBy(pair => pair.Pairing))
        {
            (int row, int other, bool isAcrossCases) = metrics.Key;
            Dictionary<string, PairedDifference> differences = metrics.ToDictionary(
                pair => Rows[row].Metrics[pair.Metric].Info.Name,
                pair => PairedMoments.Between(
                    Rows[row].Statistics[pair.Metric].Moments, Rows[other].Statistics[pair.OtherMetric].Moments, pair.Moments));
            foreach ((string name, PairedDifference difference) in ErrorTerms.Differences(tails, rows[row], rows[other]))
            {
                differences[name] = difference;
            }

            rows[row] = isAcrossCases
                ? rows[row] with { ChangeFromFirstCase = differences }
                : rows[row].WithVersus(rows[other].Policy, differences);
        }

        return rows[group.Borrowed..];
    }

    public void Save(BinaryWriter writer)
    {
        writer.Write(Goal);
        Array.ForEach(Rows, row => row.Save(writer));
        Array.ForEach(Pairs(areHeadline: true), pair => pair.Save(writer));

        // A state of version 1.0 ends here.
        writer.Write(replicationsInAdditions);
        Array.ForEach(Rows, row => row.SaveAdditions(writer));
        Array.ForEach(Pairs(areHeadline: false), pair => pair.Save(writer));
    }

    public void Absorb(BinaryReader reader)
    {
        Goal = Math.Max(Goal, reader.ReadInt64());
        Array.ForEach(Rows, row => row.Absorb(reader));
        Array.ForEach(Pairs(areHeadline: true), pair => pair.Absorb(reader));
        if (reader.BaseStream.Position < reader.BaseStream.Length)
        {
            replicationsInAdditions += reader.ReadInt64();
            Array.ForEach(Rows, row => row.AbsorbAdditions(reader));
            Array.ForEach(Pairs(areHeadline: false), pair => pair.Absorb(reader));
        }
    }

    private CrossMoments[] Pairs(bool areHeadline) => [.. pairs.Where(pair => pair.IsHeadline == areHeadline).Select(pair => pair.Moments)];

    private IEnumerable<Pair> PairsOf(RowPairing pairing)
    {
        (RowAccumulator row, RowAccumulator other) = (Rows[pairing.Row], Rows[pairing.Other]);
        Clustering clustering = row.Trial.Clustering.With(other.Trial.Clustering);
        for (int metric = 0; metric < row.Metrics.Length; metric++)
        {
            MetricInfo info = row.Metrics[metric].Info;
            if ((info.IsHeadline || detail.Judged.Any(goal => goal.Name == info.Name))
                && Array.FindIndex(other.Metrics, candidate => candidate.Info.Name == info.Name) is >= 0 and int otherMetric)
            {
                yield return new Pair(pairing, metric, otherMetric, info.IsHeadline, new CrossMoments(clustering));
            }
        }
    }

    private sealed record Pair(RowPairing Pairing, int Metric, int OtherMetric, bool IsHeadline, CrossMoments Moments);
}
