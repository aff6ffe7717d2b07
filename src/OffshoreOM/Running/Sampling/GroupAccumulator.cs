using OffshoreOM.Backends;
using OffshoreOM.Results;
using OffshoreOM.Statistics;

namespace OffshoreOM.Running;

/// <summary>The statistics of a group of rows, and of the differences between them.</summary>
internal sealed class GroupAccumulator : IMergeable
{
    /// <summary>With fewer rows, handing a chunk to other threads costs more than it saves.</summary>
    private const int FewestRowsInParallel = 8;

    private readonly RowGroup group;
    private readonly Pair[] pairs;

    public GroupAccumulator(RowGroup group, RowDetail detail)
    {
        this.group = group;
        Rows = [.. group.Trials.Select(trial => new RowAccumulator(trial, detail))];
        pairs = [.. group.Pairings.SelectMany(PairsOf)];
    }

    public RowAccumulator[] Rows { get; }

    public long Replications => Rows[0].Replications;

    /// <summary>The replications that a search for precision has settled on so far.</summary>
    public long Goal { get; set; }

    /// <param name="afterChunk">Gets the first replication of each chunk while <see cref="RowAccumulator.Chunk"/> holds its values.</param>
    public void Add(Batch batch, long[] tallies, int threads, Action<long>? afterChunk)
    {
        var parallel = new ParallelOptions { MaxDegreeOfParallelism = threads };
        for (int first = 0; first < batch.Replications; first += Observations.ChunkSize)
        {
            int count = Math.Min(Observations.ChunkSize, batch.Replications - first);
            void AddTo(int row) =>
                Rows[row].AddChunk(
                    tallies.AsSpan(batch.OffsetOf(row, first), count * batch.Jobs[row].TallyCount), batch.Jobs[row].TallyCount);

            if (threads > 1 && Rows.Length >= FewestRowsInParallel)
            {
                Parallel.For(0, Rows.Length, parallel, AddTo);
            }
            else
            {
                for (int row = 0; row < Rows.Length; row++)
                {
                    AddTo(row);
                }
            }

            foreach (Pair pair in pairs)
            {
                pair.Moments.Add(
                    Rows[pair.Pairing.Row].Chunk[pair.Metric].Observed, Rows[pair.Pairing.Other].Chunk[pair.OtherMetric].Observed);
            }

            afterChunk?.Invoke(batch.FirstReplication + first);
        }
    }

    /// <summary>The widest 95 % interval of the first metric among the rows, as a share of its mean.</summary>
    public double WorstPrecision() => Rows.Max(row => row.Statistics[0].StdError is > 0 and double error
        ? MetricSummary.Z95 * error / Math.Abs(row.Statistics[0].Moments.MeanOfX)
        : 0);

    public List<ResultRow> ToRows()
    {
        if (Replications == 0)
        {
            return [];
        }

        List<ResultRow> rows = [.. Rows.Select(row => row.ToRow())];
        foreach (IGrouping<Pairing, Pair> metrics in pairs.GroupBy(pair => pair.Pairing))
        {
            (int row, int other, bool isAcrossCases) = metrics.Key;
            Dictionary<string, PairedDifference> differences = metrics.ToDictionary(
                pair => Rows[row].Metrics[pair.Metric].Info.Name,
                pair => PairedMoments.Between(
                    Rows[row].Statistics[pair.Metric].Moments, Rows[other].Statistics[pair.OtherMetric].Moments, pair.Moments));
            rows[row] = isAcrossCases
                ? rows[row] with { ChangeFromFirstCase = differences }
                : rows[row] with
                {
                    Versus = new Dictionary<string, IReadOnlyDictionary<string, PairedDifference>>(
                        rows[row].Versus?.AsEnumerable() ?? [])
                    { [rows[other].Policy] = differences },
                };
        }

        return rows[group.Borrowed..];
    }

    public void Save(BinaryWriter writer)
    {
        writer.Write(Goal);
        Array.ForEach(Rows, row => row.Save(writer));
        Array.ForEach(pairs, pair => pair.Moments.Save(writer));
    }

    public void Absorb(BinaryReader reader)
    {
        Goal = Math.Max(Goal, reader.ReadInt64());
        Array.ForEach(Rows, row => row.Absorb(reader));
        Array.ForEach(pairs, pair => pair.Moments.Absorb(reader));
    }

    private IEnumerable<Pair> PairsOf(Pairing pairing)
    {
        (RowAccumulator row, RowAccumulator other) = (Rows[pairing.Row], Rows[pairing.Other]);
        Clustering clustering = row.Trial.Case.Scenario.Clustering.With(other.Trial.Case.Scenario.Clustering);
        for (int metric = 0; metric < row.Metrics.Length; metric++)
        {
            MetricInfo info = row.Metrics[metric].Info;
            if (info.IsHeadline
                && Array.FindIndex(other.Metrics, candidate => candidate.Info.Name == info.Name) is >= 0 and int otherMetric)
            {
                yield return new Pair(pairing, metric, otherMetric, new CrossMoments(clustering));
            }
        }
    }

    private sealed record Pair(Pairing Pairing, int Metric, int OtherMetric, CrossMoments Moments);
}
