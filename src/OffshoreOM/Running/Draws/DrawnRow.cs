using System.Runtime.CompilerServices;
using OffshoreOM.Models;
using OffshoreOM.Running.Sampling;
using OffshoreOM.Statistics;

namespace OffshoreOM.Running.Draws;

/// <summary>The part of a row that goes draw by draw: each draw has formulas of its own for the same tallies.</summary>
/// <param name="metrics">The places of the row's metrics among those of its scenario.</param>
/// <param name="logged">The place in the row of the metric to log; null logs none.</param>
internal sealed class DrawnRow(int lifetimesPerDraw, int[] metrics, bool hasShares, int? logged, long mostDrawsLogged) : IMergeable
{
    private DrawnShares.ShareTerm[][] slabShares = [];
    private long firstDraw;

    public DrawnShares Shares { get; } = new();

    public DrawLog Log { get; } = new();

    public void StartSlab(long firstReplication, int replications)
    {
        firstDraw = firstReplication / lifetimesPerDraw;
        Array.Resize(ref slabShares, hasShares ? (replications + lifetimesPerDraw - 1) / lifetimesPerDraw : 0);
    }

    /// <summary>Threads may evaluate different draws at once.</summary>
    /// <param name="first">Where the draw starts in the slab.</param>
    /// <param name="sums">The sum of each tally over the draw.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Evaluate(Scenario scenario, TallyColumns columns, Span<long> sums, MetricValues[] slab, int first)
    {
        IReadOnlyList<Metric> formulas = scenario.Metrics;
        Span<double> weights = stackalloc double[columns.Replications];

        // The first metric comes last, and leaves its weights for the cost splits.
        for (int metric = slab.Length - 1; metric >= 0; metric--)
        {
            slab[metric].ComputeDraw(formulas[metrics[metric]], columns, first, weights);
        }

        if (hasShares)
        {
            slabShares[first / lifetimesPerDraw] = SharesOf(scenario, columns, sums, weights);
        }
    }

    public void Add(MetricValues[] slab)
    {
        Array.ForEach(slabShares, Shares.Add);
        if (logged is { } metric)
        {
            Observations observed = slab[metric].Observed;
            long draws = Math.Min(observed.Count / lifetimesPerDraw, mostDrawsLogged - firstDraw);
            for (int draw = 0; draw < draws; draw++)
            {
                Range own = (draw * lifetimesPerDraw)..((draw + 1) * lifetimesPerDraw);
                Log.Add(
                    firstDraw + draw, new(observed.Amounts[own], observed.Per.IsEmpty ? [] : observed.Per[own]), slab[metric].Values[own]);
            }
        }
    }

    public void Save(BinaryWriter writer)
    {
        Shares.Save(writer);
        Log.Save(writer);
    }

    public void Absorb(BinaryReader reader)
    {
        Shares.Absorb(reader);
        Log.Absorb(reader);
    }

    private static DrawnShares.ShareTerm[] SharesOf(Scenario scenario, TallyColumns columns, Span<long> sums, Span<double> weights)
    {
        Span<double> plain = stackalloc double[sums.Length];
        for (int tally = 0; tally < sums.Length; tally++)
        {
            plain[tally] = sums[tally];
        }

        var all = new TallySums(plain, columns.Replications);
        if (scenario.Metrics[0].Per is null)
        {
            return DrawnShares.Of(scenario, all, all);
        }

        Span<double> weighted = stackalloc double[sums.Length];
        double total = 0;
        for (int lifetime = 0; lifetime < weights.Length; lifetime++)
        {
            total += weights[lifetime];
            for (int tally = 0; tally < sums.Length; tally++)
            {
                weighted[tally] += weights[lifetime] * columns[tally][lifetime];
            }
        }

        return DrawnShares.Of(scenario, all, new TallySums(weighted, total));
    }
}
