using OffshoreOM.Results;

namespace OffshoreOM.Statistics;

/// <summary>The statistics of one metric in one year. They are fewer than a lifetime's, since a row has hundreds of these.</summary>
internal sealed class YearAccumulator(Clustering clustering, bool isRatio) : IMergeable
{
    private static readonly double[] Probabilities = [0.1, 0.5, 0.9];

    private readonly CrossMoments moments = new(clustering, isRatio ? SummedTerms.OwnRatio : SummedTerms.OwnAmount);
    private readonly CompactDistribution distribution = new();
    private readonly DesignEffects? effects = clustering == Clustering.None ? null : new(clustering, Probabilities);

    /// <param name="values">Each replication's own value: its amount, over its denominator if it has one.</param>
    public void Add(Observations observed, ReadOnlySpan<double> values)
    {
        moments.Add(observed, observed);
        distribution.Add(values);
        effects?.Add(values);
    }

    public YearSummary Summarise()
    {
        if (distribution.Min is var only && only == distribution.Max)
        {
            return new YearSummary(only, 0, only, only, only);
        }

        Func<double, double> quantileAt = distribution.Quantiles();
        Bounds BoundsOf(double probability) => QuantileInterval.Of(
            probability, distribution.Count, effects?.Of(probability) ?? 1, effects is null ? null : moments.Clusters, quantileAt);

        return new YearSummary(
            moments.MeanOfX, Math.Sqrt(Math.Max(0, moments.Covariance)), quantileAt(0.1), quantileAt(0.5), quantileAt(0.9))
        {
            Intervals = new QuantileIntervals { P10 = BoundsOf(0.1), P50 = BoundsOf(0.5), P90 = BoundsOf(0.9) },
        };
    }

    public void Save(BinaryWriter writer)
    {
        moments.Save(writer);
        distribution.Save(writer);
        effects?.Save(writer);
    }

    public void Absorb(BinaryReader reader)
    {
        moments.Absorb(reader);
        distribution.Absorb(reader);
        effects?.Absorb(reader);
    }
}
