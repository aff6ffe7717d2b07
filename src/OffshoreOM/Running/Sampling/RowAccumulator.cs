using System.Runtime.CompilerServices;
using OffshoreOM.Models;
using OffshoreOM.Results;
using OffshoreOM.Running.Decisions;
using OffshoreOM.Running.Draws;
using OffshoreOM.Running.Years;
using OffshoreOM.Statistics;

namespace OffshoreOM.Running.Sampling;

/// <summary>Gathers the replications of one case and policy into a row of results.</summary>
internal sealed class RowAccumulator : IMergeable
{
    private readonly RowDetail detail;
    private readonly int[] headlines;
    private readonly JointDistribution? joint;
    private readonly (string Name, int Metric, IErrorTerms Terms)[] errorTerms;
    private long slabStart;
    private ExactSum[] tallySums = [];
    private long[] chunkSums = [];

    public RowAccumulator(Trial trial, RowDetail detail)
    {
        (Trial, this.detail) = (trial, detail);
        Metrics = [.. Scenario.Metrics.Where(metric => detail.OnlyMetrics?.Contains(metric.Info.Name) ?? true)];
        Statistics = Array.ConvertAll(
            Metrics,
            metric => new MetricAccumulator(trial.Clustering, metric.Per is not null, detail.HasIntervals(metric.Info)));
        Slab = Array.ConvertAll(Metrics, metric => new MetricValues(metric));
        headlines = [.. Enumerable.Range(0, Metrics.Length).Where(metric => Metrics[metric].Info.IsHeadline)];
        joint = detail.HasHistograms && headlines.Length >= 2 ? new JointDistribution() : null;
        Drawn = trial.Draws is null ? null : new DrawnRow(
            trial.Draws.LifetimesPerDraw,
            [.. Scenario.Metrics.Index().Where(metric => Metrics.Contains(metric.Item)).Select(metric => metric.Index)],
            hasShares: detail.OnlyMetrics is null,
            logged: detail.DrawsLogged > 0 ? DecisionAnalysis.MetricIn(trial.Case) : null,
            detail.DrawsLogged);
        Years = detail.HasYears && Scenario is IYearlyResults yearly ? new YearlyRow(trial, yearly) : null;
        errorTerms = [.. Metrics.Index().SelectMany(metric => ErrorTermsOf(metric.Item.Info.Name, metric.Index))];
    }

    public Trial Trial { get; }

    public Metric[] Metrics { get; }

    public MetricAccumulator[] Statistics { get; }

    /// <summary>The values of the slab that was added last.</summary>
    public MetricValues[] Slab { get; }

    /// <summary>Null without uncertain inputs.</summary>
    public DrawnRow? Drawn { get; }

    /// <summary>Null unless results by year are kept.</summary>
    public YearlyRow? Years { get; }

    public long Replications => Statistics[0].Distribution.Count;

    private Scenario Scenario => Trial.Case.Scenario;

    /// <summary>The statistics that can take in a slab independently: each metric's, the rest together, and each year's.</summary>
    public int Parts => Metrics.Length + 1 + (Years?.YearCount ?? 0);

    /// <summary>A slab is added in three steps: this, <see cref="Evaluate"/> for each chunk, and <see cref="Add"/> for each part.</summary>
    public void StartSlab(long first, int replications, int tallyCount)
    {
        slabStart = first;
        Drawn?.StartSlab(first, replications);
        Array.ForEach([.. Slab, .. Years?.Slab ?? []], values => values.StartSlab(replications));
        Array.Resize(ref tallySums, Math.Max(tallyCount, tallySums.Length));
        Array.Resize(ref chunkSums, (int)RowGroup.ChunksIn(replications) * tallySums.Length);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Evaluate(int chunk, ReadOnlySpan<long> tallies)
    {
        Span<long> sums = chunkSums.AsSpan(chunk * tallySums.Length, tallySums.Length);
        TallyColumns columns = TallyColumns.OfThread.Load(tallies, sums);
        foreach (MetricValues values in Slab)
        {
            values.Compute(columns, chunk * Observations.ChunkSize);
        }

        Years?.Evaluate(columns, sums, chunk * Observations.ChunkSize);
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
            (Scenario scenario, int place) = (batch.ScenarioOf(trial, draw), (chunk * Observations.ChunkSize) + start);
            TallyColumns columns = TallyColumns.OfThread.Load(
                tallies.AsSpan(batch.OffsetOf(job), Math.Min(batch.Replications, replications - start) * count), sums[..count]);
            Drawn!.Evaluate(scenario, columns, sums[..count], Slab, place);
            Years?.EvaluateDraw((IYearlyResults)scenario, columns, sums[..count], place);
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

        if (part > Metrics.Length)
        {
            Years!.Add(part - Metrics.Length - 1);
            return;
        }

        foreach ((_, int metric, IErrorTerms terms) in errorTerms)
        {
            terms.Add(slabStart, Slab[metric].Observed, Slab[metric].Values);
        }

        Drawn?.Add(Slab);
        joint?.Add(Slab[headlines[0]].Values, Slab[headlines[1]].Values);
        for (int index = 0; index < chunkSums.Length; index++)
        {
            tallySums[index % tallySums.Length].Add(chunkSums[index]);
        }
    }

    /// <param name="hasAdditions">What <see cref="SaveAdditions"/> saves has seen every replication.</param>
    /// <param name="withYears">False spares the time that they take.</param>
    public ResultRow ToRow(bool hasAdditions, bool withYears)
    {
        ResultRow row = detail.OnlyMetrics is null ? Explained(Summary(), hasAdditions) : Summary();
        if (hasAdditions)
        {
            row = row with
            {
                ErrorTerms = errorTerms.Length > 0 ? errorTerms.ToDictionary(each => each.Name, each => each.Terms.Terms()) : null,
                Years = withYears ? Years?.ToResults() : null,
                MarkedYears = withYears ? Years?.MarkedYears : null,
            };
        }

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

    /// <summary>The statistics that version 1.0 did not have.</summary>
    public void SaveAdditions(BinaryWriter writer) => Array.ForEach(Additions(), state => state.Save(writer));

    public void AbsorbAdditions(BinaryReader reader) => Array.ForEach(Additions(), state => state.Absorb(reader));

    private IMergeable[] Additions() =>
    [
        .. Statistics.Select(metric => metric.Effects).OfType<IMergeable>(), .. errorTerms.Select(each => each.Terms),
        .. Years is null ? [] : new[] { Years },
    ];

    private IEnumerable<(string, int, IErrorTerms)> ErrorTermsOf(string name, int metric) =>
    [
        .. detail.PairedLater.Contains(name) ? new[] { (name, metric, (IErrorTerms)new BatchMeans(Trial.Clustering)) } : [],
        .. detail.Judged.Where(goal => goal.Metric == name && Bootstrap.Suits(goal.Statistic))
            .Select(goal => (goal.Name, metric, (IErrorTerms)new Bootstrap(Trial.Clustering, goal.Statistic))),
    ];

    private ResultRow Summary() => new()
    {
        Case = Trial.Case.Name,
        Policy = Trial.Policy.Name,
        Replications = Replications,
        Settings = Trial.Settings,
        InWords = Scenario.Commentary.InWords(Trial.Policy.Section),

        // A metric that is newer than some of the saved work lacks those replications, and is left out.
        Metrics = Metrics.Zip(Statistics).Where(pair => pair.Second.Distribution.Count == Replications)
            .ToDictionary(pair => pair.First.Info.Name, pair => pair.Second.Summarise()),
        GridValues = Trial.Case.Plan.GridValues,
        Histograms = detail.HasHistograms
            ? headlines.ToDictionary(metric => Metrics[metric].Info.Name, metric => Statistics[metric].Distribution.ToHistogram())
            : null,
        JointHistogram = joint?.ToHistogram(Metrics[headlines[0]].Info.Name, Metrics[headlines[1]].Info.Name),
    };

    private ResultRow Explained(ResultRow row, bool hasAdditions)
    {
        // Version 1.0 counted fewer tallies. In a study that it could run, the others add nothing to a split or a breakdown.
        double[] sums = Array.ConvertAll(tallySums, sum => sum.Value);
        Array.Resize(ref sums, hasAdditions ? sums.Length : Math.Max(sums.Length, Trial.Pack(0).TallyCount));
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
