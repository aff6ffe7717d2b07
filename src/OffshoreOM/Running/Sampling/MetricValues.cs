using System.Runtime.CompilerServices;
using OffshoreOM.Models;
using OffshoreOM.Statistics;

namespace OffshoreOM.Running.Sampling;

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
    public void Compute(TallyColumns chunk, int first) => Compute(metric, chunk, first);

    /// <summary>
    /// For the lifetimes of one draw, with that draw's formula. The expectation of a ratio metric is the mean of the draws' ratios,
    /// so the lifetimes are weighted to make every draw's denominator the same. The weights also take out the bias of a ratio of few
    /// lifetimes, to second order.
    /// </summary>
    /// <param name="weights">Gets them, for a ratio.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ComputeDraw(Metric drawn, TallyColumns draw, int first, Span<double> weights)
    {
        Compute(drawn, draw, first);
        if (metric.Per is null)
        {
            return;
        }

        Span<double> own = per.AsSpan(first, weights.Length);
        double mean = 0, squares = 0, others = Math.Max(1, own.Length - 1);
        foreach (double each in own)
        {
            (mean, squares) = (mean + (each / own.Length), squares + (each * each / own.Length));
        }

        for (int index = 0; index < own.Length; index++)
        {
            weights[index] = mean == 0 ? 0 : (1 + (((own[index] * mean) - squares) / (others * mean * mean))) / mean;
            amounts[first + index] *= weights[index];
            own[index] *= weights[index];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Compute(Metric formula, TallyColumns chunk, int first)
    {
        formula.Amount.OfEach(chunk, amounts.AsSpan(first, chunk.Replications));
        if (formula.Per is not null)
        {
            formula.Per.OfEach(chunk, per.AsSpan(first, chunk.Replications));
            for (int replication = first; replication < first + chunk.Replications; replication++)
            {
                ratios[replication] = Metric.Ratio(amounts[replication], per[replication]);
            }
        }
    }
}
