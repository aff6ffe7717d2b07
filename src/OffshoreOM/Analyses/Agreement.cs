using MathNet.Numerics.Distributions;
using OffshoreOM.Backends;
using OffshoreOM.Results;
using OffshoreOM.Running.Sampling;
using OffshoreOM.Statistics;

namespace OffshoreOM.Analyses;

/// <summary>How closely one backend follows the reference, replication by replication.</summary>
internal sealed class Agreement : IMergeable
{
    /// <summary>The chance that sound backends are found to differ, over all rows and metrics together.</summary>
    private const double FalseAlarmRate = 1e-4;

    /// <summary>Means this close, as a share of their size, differ by rounding, however steadily they do.</summary>
    private const double RoundingShare = 1e-5;

    /// <summary>By row and metric, for the rows that are under way.</summary>
    private readonly Dictionary<(int Row, int Metric), PairedMoments> open = [];
    private long identical, compared, tests;
    private double seconds, largestDifference, largestShift, smallestChance = 1;
    private string largestIn = "";

    public double CompileSeconds { get; set; }

    public void Add(IReadOnlyList<Trial> trials, Batch batch, long[] tallies, long[] reference, TimeSpan elapsed)
    {
        seconds += elapsed.TotalSeconds;
        for (int row = 0; row < trials.Count; row++)
        {
            int tallyCount = batch.Jobs[row].TallyCount;
            for (int offset = batch.OffsetOf(row), left = batch.Replications; left > 0; offset += tallyCount, left--)
            {
                identical += tallies.AsSpan(offset, tallyCount).SequenceEqual(reference.AsSpan(offset, tallyCount)) ? 1 : 0;
            }

            int length = batch.Replications * tallyCount;
            if (tallies != reference)
            {
                CompareMetrics(
                    row,
                    trials[row].Case.Scenario,
                    tallies.AsSpan(batch.OffsetOf(row), length),
                    reference.AsSpan(batch.OffsetOf(row), length),
                    tallyCount);
            }
        }

        compared += batch.Lifetimes;
    }

    /// <summary>Tests the means of the rows that were added, which are now complete.</summary>
    public void CloseRows(long replications)
    {
        foreach (PairedDifference difference in open.Values.Select(moments => moments.Difference))
        {
            tests++;
            if (difference.Mean != 0 && !(Math.Abs(difference.Relative) is > 0 and < RoundingShare))
            {
                double shift = Math.Abs(difference.Mean) / Math.Max(difference.StdError, Math.Abs(difference.Mean) * 1e-6);
                largestShift = Math.Max(largestShift, shift);
                smallestChance = Math.Min(smallestChance, 2 * StudentT.CDF(0, 1, Math.Max(1, replications - 1), -shift));
            }
        }

        open.Clear();
    }

    public BackendAgreement Describe(Backend backend, bool isReference)
    {
        bool meansAgree = smallestChance * Math.Max(1, tests) >= FalseAlarmRate;
        return new BackendAgreement
        {
            Backend = backend.Name,
            Device = backend.Device,
            Driver = backend.Driver,
            LifetimesPerSecond = seconds > 0 ? compared / seconds : 0,
            CompileSeconds = CompileSeconds,
            IdenticalShare = compared > 0 ? (double)identical / compared : 1,
            LargestDifference = largestDifference,
            LargestDifferenceMetric = largestDifference > 0 ? largestIn : null,
            LargestMeanShift = largestShift,
            MeansAgree = meansAgree,
            Verdict = isReference ? "reference" : identical == compared ? "identical" : meansAgree ? "statistically equal" : "different",
        };
    }

    public void Save(BinaryWriter writer)
    {
        Array.ForEach([identical, compared, tests], writer.Write);
        Array.ForEach([seconds, largestDifference, largestShift, smallestChance], writer.Write);
        writer.Write(largestIn);
        writer.Write(open.Count);
        foreach (((int row, int metric), PairedMoments moments) in open)
        {
            Array.ForEach([row, metric, moments.ClusterSize], writer.Write);
            moments.Save(writer);
        }
    }

    public void Absorb(BinaryReader reader)
    {
        (identical, compared, tests) = (reader.ReadInt64(), reader.ReadInt64(), reader.ReadInt64());
        (seconds, largestDifference, largestShift, smallestChance) =
            (reader.ReadDouble(), reader.ReadDouble(), reader.ReadDouble(), reader.ReadDouble());
        largestIn = reader.ReadString();
        for (int left = reader.ReadInt32(); left > 0; left--)
        {
            (open[(reader.ReadInt32(), reader.ReadInt32())] = new PairedMoments(reader.ReadInt32())).Absorb(reader);
        }
    }

    private void CompareMetrics(int row, Models.Scenario scenario, ReadOnlySpan<long> tallies, ReadOnlySpan<long> reference, int tallyCount)
    {
        MetricValues[] ours = Evaluate(scenario, tallies, tallyCount), theirs = Evaluate(scenario, reference, tallyCount);
        for (int metric = 0; metric < scenario.Metrics.Count; metric++)
        {
            open.TryAdd((row, metric), new PairedMoments(scenario.Replications.PerCluster));
            open[(row, metric)].Add(ours[metric].Observed, theirs[metric].Observed);
            for (int replication = 0; replication < ours[metric].Values.Length; replication++)
            {
                (double one, double other) = (ours[metric].Values[replication], theirs[metric].Values[replication]);
                if (one != other && Math.Abs(one - other) / Math.Max(Math.Abs(one), Math.Abs(other)) is var difference
                    && difference > largestDifference)
                {
                    (largestDifference, largestIn) = (difference, scenario.Metrics[metric].Info.Name);
                }
            }
        }
    }

    private static MetricValues[] Evaluate(Models.Scenario scenario, ReadOnlySpan<long> tallies, int tallyCount)
    {
        int replications = tallies.Length / tallyCount;
        MetricValues[] metrics = [.. scenario.Metrics.Select(metric => new MetricValues(metric))];
        Array.ForEach(metrics, values => values.StartSlab(replications));
        long[] sums = new long[tallyCount];
        for (int first = 0; first < replications; first += Observations.ChunkSize)
        {
            int length = Math.Min(Observations.ChunkSize, replications - first) * tallyCount;
            TallyColumns chunk = TallyColumns.OfThread.Load(tallies.Slice(first * tallyCount, length), sums);
            Array.ForEach(metrics, values => values.Compute(chunk, first));
        }

        return metrics;
    }
}
