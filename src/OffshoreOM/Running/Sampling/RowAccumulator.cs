using System.Runtime.CompilerServices;
using OffshoreOM.Models;
using OffshoreOM.Results;
using OffshoreOM.Running.Decisions;
using OffshoreOM.Running.Draws;
using OffshoreOM.Statistics;

namespace OffshoreOM.Running.Sampling;

/// <summary>What to keep of each row.</summary>
/// <param name="OnlyMetrics">Null keeps every metric, and the cost splits.</param>
internal sealed record RowDetail(bool HasHistograms, IReadOnlyCollection<string>? OnlyMetrics = null)
{
    /// <summary>Under uncertain inputs, so many draws are logged for a decision.</summary>
    public int DrawsLogged { get; init; }
}

/// <summary>Gathers the replications of one case and policy into a row of results.</summary>
internal sealed class RowAccumulator : IMergeable
{
    private readonly RowDetail detail;
    private readonly int[] headlines;
    private readonly JointDistribution? joint;
    private ExactSum[] tallySums = [];
    private long[] chunkSums = [];

    public RowAccumulator(Trial trial, RowDetail detail)
    {
        (Trial, this.detail) = (trial, detail);
        Metrics = [.. Scenario.Metrics.Where(metric => detail.OnlyMetrics?.Contains(metric.Info.Name) ?? true)];
        Statistics = Array.ConvertAll(Metrics, metric => new MetricAccumulator(trial.Clustering, metric.Per is not null));
        Slab = Array.ConvertAll(Metrics, metric => new MetricValues(metric));
        headlines = [.. Enumerable.Range(0, Metrics.Length).Where(metric => Metrics[metric].Info.IsHeadline)];
        joint = detail.HasHistograms && headlines.Length >= 2 ? new JointDistribution() : null;
        Drawn = trial.Draws is null ? null : new DrawnRow(
            trial.Draws.LifetimesPerDraw,
            [.. Scenario.Metrics.Index().Where(metric => Metrics.Contains(metric.Item)).Select(metric => metric.Index)],
            hasShares: detail.OnlyMetrics is null,
            logged: detail.DrawsLogged > 0 ? DecisionAnalysis.MetricIn(Scenario) : null,
            detail.DrawsLogged);
    }

    public Trial Trial { get; }

    public Metric[] Metrics { get; }

    public MetricAccumulator[] Statistics { get; }

    /// <summary>The values of the slab that was added last.</summary>
    public MetricValues[] Slab { get; }

    /// <summary>Null without uncertain inputs.</summary>
    public DrawnRow? Drawn { get; }

    public long Replications => Statistics[0].Distribution.Count;

    private Scenario Scenario => Trial.Case.Scenario;

    /// <summary>The statistics that can take in a slab independently: each metric's, and the rest together.</summary>
    public int Parts => Metrics.Length + 1;

    /// <summary>A slab is added in three steps: this, <see cref="Evaluate"/> for each chunk, and <see cref="Add"/> for each part.</summary>
    public void StartSlab(long first, int replications, int tallyCount)
    {
        Drawn?.StartSlab(first, replications);
        Array.ForEach(Slab, values => values.StartSlab(replications));
        Array.Resize(ref tallySums, Math.Max(tallyCount, tallySums.Length));
        Array.Resize(ref chunkSums, (int)RowGroup.ChunksIn(replications) * tallySums.Length);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Evaluate(int chunk, ReadOnlySpan<long> tallies)
    {
        TallyColumns columns = TallyColumns.OfThread.Load(tallies, chunkSums.AsSpan(chunk * tallySums.Length, tallySums.Length));
        foreach (MetricValues values in Slab)
        {
            values.Compute(columns, chunk * Observations.ChunkSize);
        }
    }

    /// <summary>Stands in for <see cref="Evaluate"/> under uncertain inputs.</summary>
    /// <param name="first">The chunk's first replication, counted from the start of the batch.</param>
    public void EvaluateDraws(int chunk, DrawnBatch batch, long[] tallies, int trial, int first, int replications)
    {
        Span<long> total = chunkSums.AsSpan(chunk * tallySums.Length, tallySums.Length), sums = stackalloc long[tallySums.Length];
        total.Clear();
        for (int start = 0; start < replications; start += batch.Replications)
        {
            int draw = (first + start) / batch.Replications, job = batch.JobOf(trial, draw), count = batch.Jobs[job].TallyCount;
            Drawn!.Evaluate(
                batch.ScenarioOf(trial, draw),
                tallies.AsSpan(batch.OffsetOf(job), Math.Min(batch.Replications, replications - start) * count),
                sums[..count],
                Slab,
                (chunk * Observations.ChunkSize) + start);
            for (int tally = 0; tally < count; tally++)
            {
                total[tally] += sums[tally];
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(int part)
    {
        if (part < Metrics.Length)
        {
            Statistics[part].Add(Slab[part].Observed, Slab[part].Values);
            return;
        }

        Drawn?.Add(Slab);
        joint?.Add(Slab[headlines[0]].Values, Slab[headlines[1]].Values);
        for (int index = 0; index < chunkSums.Length; index++)
        {
            tallySums[index % tallySums.Length].Add(chunkSums[index]);
        }
    }

    public ResultRow ToRow()
    {
        ResultRow row = detail.OnlyMetrics is null ? Explained(Summary()) : Summary();

        // A model's exact values are those of one set of inputs.
        return Drawn is null && Scenario is IFormulas formulas ? row with { Exact = formulas.ExactMeans(Trial.Policy.Section) } : row;
    }

    public void Save(BinaryWriter writer)
    {
        // By name, so that a later version may add metrics.
        writer.Write(Metrics.Length);
        foreach ((Metric metric, MetricAccumulator statistics) in Metrics.Zip(Statistics))
        {
            writer.Write(metric.Info.Name);
            statistics.Save(writer);
        }

        joint?.Save(writer);
        writer.Write(tallySums.Length);
        Array.ForEach(tallySums, sum => sum.Save(writer));
        Drawn?.Save(writer);
    }

    public void Absorb(BinaryReader reader)
    {
        for (int left = reader.ReadInt32(); left > 0; left--)
        {
            string name = reader.ReadString();
            Statistics[Array.FindIndex(Metrics, metric => metric.Info.Name == name)].Absorb(reader);
        }

        joint?.Absorb(reader);
        int tallyCount = reader.ReadInt32();
        Array.Resize(ref tallySums, Math.Max(tallyCount, tallySums.Length));
        for (int tally = 0; tally < tallyCount; tally++)
        {
            tallySums[tally].Absorb(reader);
        }

        Drawn?.Absorb(reader);
    }

    private ResultRow Summary() => new()
    {
        Case = Trial.Case.Name,
        Policy = Trial.Policy.Name,
        Replications = Replications,
        Settings = Trial.Settings,
        InWords = Scenario.Commentary.InWords(Trial.Policy.Section),
        Metrics = Metrics.Zip(Statistics).ToDictionary(pair => pair.First.Info.Name, pair => pair.Second.Summarise()),
        GridValues = Trial.Case.Plan.GridValues,
        Histograms = detail.HasHistograms
            ? headlines.ToDictionary(metric => Metrics[metric].Info.Name, metric => Statistics[metric].Distribution.ToHistogram())
            : null,
        JointHistogram = joint?.ToHistogram(Metrics[headlines[0]].Info.Name, Metrics[headlines[1]].Info.Name),
    };

    private ResultRow Explained(ResultRow row)
    {
        double[] sums = Array.ConvertAll(tallySums, sum => sum.Value);
        double PerOf(Share share) => share.Per?.Of(sums, Replications) ?? Replications;
        double MeanOf(Share share) => Metric.Ratio(share.Amount.Of(sums, Replications), PerOf(share));
        return row with
        {
            CostSplits = CostSplits(sums),
            Breakdowns = Scenario.Breakdowns.Count == 0 ? null : Scenario.Breakdowns.ToDictionary(
                breakdown => breakdown.Info.Name,
                IReadOnlyDictionary<string, double> (breakdown) => Drawn?.Shares.Ratios(breakdown.Info.Name)
                    ?? breakdown.Shares.Where(share => PerOf(share) != 0).ToDictionary(share => share.Name, MeanOf)),
            Warnings = Scenario.Commentary.Warnings(MeanOf).ToList() is { Count: > 0 } warnings ? warnings : null,
        };
    }

    private Dictionary<string, IReadOnlyDictionary<string, double>>? CostSplits(double[] sums)
    {
        Dictionary<string, IReadOnlyDictionary<string, double>> splits = [];
        foreach (IGrouping<string, CostShare> split in Scenario.CostShares.GroupBy(share => share.Split))
        {
            Dictionary<string, double> means = Drawn?.Shares.Parts(split.Key) ?? [];
            foreach (CostShare share in split.Where(_ => Drawn is null))
            {
                means[share.Name] = means.GetValueOrDefault(share.Name)
                    + (Metrics[0] with { Amount = share.Amount }).MeanOf(sums, Replications);
            }

            splits[split.Key] = means;
        }

        return splits.Count > 0 ? splits : null;
    }
}
