using System.Runtime.CompilerServices;
using OffshoreOM.Models;
using OffshoreOM.Statistics;

namespace OffshoreOM.Running;

/// <summary>One metric for each replication of a chunk.</summary>
internal sealed class MetricValues(Metric metric)
{
    private readonly double[] amounts = new double[Observations.ChunkSize];
    private readonly double[]? per = metric.Per is null ? null : new double[Observations.ChunkSize];
    private readonly double[]? ratios = metric.Per is null ? null : new double[Observations.ChunkSize];
    private int count;

    public Observations Observed => new(amounts.AsSpan(0, count), per is null ? [] : per.AsSpan(0, count));

    public ReadOnlySpan<double> Values => (ratios ?? amounts).AsSpan(0, count);

    /// <param name="tallies">Of at most a chunk of replications, one after another.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Compute(ReadOnlySpan<long> tallies, int tallyCount)
    {
        count = tallies.Length / tallyCount;
        metric.Amount.OfEach(tallies, tallyCount, amounts.AsSpan(0, count));
        if (per is not null && ratios is not null)
        {
            metric.Per!.OfEach(tallies, tallyCount, per.AsSpan(0, count));
            for (int replication = 0; replication < count; replication++)
            {
                ratios[replication] = Metric.Ratio(amounts[replication], per[replication]);
            }
        }
    }
}
