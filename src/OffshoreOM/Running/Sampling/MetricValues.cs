using System.Runtime.CompilerServices;
using OffshoreOM.Models;
using OffshoreOM.Statistics;

namespace OffshoreOM.Running;

/// <summary>One metric for each replication of a slab, which is one chunk or several.</summary>
internal sealed class MetricValues(Metric metric)
{
    private double[] amounts = [], per = [], ratios = [];
    private int count;

    public Observations Observed => new(amounts.AsSpan(0, count), metric.Per is null ? [] : per.AsSpan(0, count));

    public ReadOnlySpan<double> Values => (metric.Per is null ? amounts : ratios).AsSpan(0, count);

    public void StartSlab(int replications)
    {
        count = replications;
        if (amounts.Length < count)
        {
            amounts = new double[count];
            (per, ratios) = metric.Per is null ? (per, ratios) : (new double[count], new double[count]);
        }
    }

    /// <summary>Threads may compute different chunks at once.</summary>
    /// <param name="first">Where the chunk starts in the slab.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Compute(TallyColumns chunk, int first)
    {
        metric.Amount.OfEach(chunk, amounts.AsSpan(first, chunk.Replications));
        if (metric.Per is not null)
        {
            metric.Per.OfEach(chunk, per.AsSpan(first, chunk.Replications));
            for (int replication = first; replication < first + chunk.Replications; replication++)
            {
                ratios[replication] = Metric.Ratio(amounts[replication], per[replication]);
            }
        }
    }
}
