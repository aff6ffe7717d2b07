using OffshoreOM.Results;

namespace OffshoreOM.Statistics;

/// <summary>All the statistics of one metric.</summary>
/// <param name="hasIntervals">The quantiles get their intervals.</param>
internal sealed class MetricAccumulator(Clustering clustering, bool isRatio, bool hasIntervals = true) : IMergeable
{
    private static readonly double[] Probabilities = [.. MetricSummary.StatisticNames.Select(MetricSummary.ProbabilityOf).OfType<double>()];

    /// <summary>The spread of single replications, where the mean's error does not follow from it.</summary>
    private readonly CrossMoments? spread = clustering != Clustering.None || isRatio ? new CrossMoments(Clustering.None) : null;

    public CrossMoments Moments { get; } = new(clustering);

    public Distribution Distribution { get; } = new();

    /// <summary>Null where replications are independent. Version 1.0 had none, so <see cref="Save"/> leaves it to the owner.</summary>
    public DesignEffects? Effects { get; } = hasIntervals && clustering != Clustering.None ? new(clustering, Probabilities) : null;

    public double StdError => IsConstant ? 0 : Math.Sqrt(Math.Max(0, Moments.Covariance));

    private bool IsConstant => Distribution.Min == Distribution.Max;

    /// <param name="values">Each replication's own value: its amount, over its denominator if it has one.</param>
    public void Add(Observations observed, ReadOnlySpan<double> values)
    {
        Moments.Add(observed, observed);
        spread?.Add(new Observations(values), new Observations(values));
        Distribution.Add(values);
        Effects?.Add(values);
    }

    public MetricSummary Summarise() => IsConstant
        ? MetricSummary.OfMean(Distribution.Min)
        : new MetricSummary(
            Moments.MeanOfX,
            StdError,
            Sd: Math.Sqrt(Math.Max(0, (spread ?? Moments).Covariance) * Distribution.Count),
            Distribution.Min,
            Distribution.Quantile(0.5),
            Distribution.Quantile(0.85),
            Distribution.Quantile(0.9),
            Distribution.Quantile(0.95),
            Distribution.Max,
            Distribution.TailMean(0.05))
        {
            P5 = Distribution.Quantile(0.05),
            P10 = Distribution.Quantile(0.1),
            P15 = Distribution.Quantile(0.15),
            Cvar5 = Distribution.TailMean(0.05, isLowest: true),
            Intervals = hasIntervals ? QuantileIntervals.From(name => BoundsOf(MetricSummary.ProbabilityOf(name)!.Value)) : null,
        };

    public void Save(BinaryWriter writer)
    {
        Moments.Save(writer);
        spread?.Save(writer);
        Distribution.Save(writer);
    }

    public void Absorb(BinaryReader reader)
    {
        Moments.Absorb(reader);
        spread?.Absorb(reader);
        Distribution.Absorb(reader);
    }

    private Bounds BoundsOf(double probability)
    {
        // Work of version 1.0 has no design effects of its own. That of the mean stands in, and is usually the larger.
        double effect = Effects is null ? 1
            : Effects.Count == Distribution.Count ? Effects.Of(probability)
            : spread!.Covariance > 0 ? Math.Max(1, Moments.Covariance / spread.Covariance)
            : 1;
        return QuantileInterval.Of(
            probability, Distribution.Count, effect, Effects is null ? null : Moments.Clusters, Distribution.Quantile);
    }
}
