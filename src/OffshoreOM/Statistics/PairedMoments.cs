using OffshoreOM.Results;

namespace OffshoreOM.Statistics;

/// <summary>The difference between two means on common random numbers, whose shared noise cancels.</summary>
internal sealed class PairedMoments(int clusterSize) : IMergeable
{
    private readonly CrossMoments first = new(new(clusterSize)), second = new(new(clusterSize)), both = new(new(clusterSize));

    public int ClusterSize => clusterSize;

    /// <summary>The first mean less the second.</summary>
    public PairedDifference Difference => Between(first, second, both);

    /// <param name="first">The first metric's moments with itself.</param>
    /// <param name="second">The second's.</param>
    /// <param name="both">The moments of the first with the second.</param>
    public static PairedDifference Between(CrossMoments first, CrossMoments second, CrossMoments both)
    {
        double mean = both.MeanOfX - both.MeanOfY;
        double stdError = Math.Sqrt(Math.Max(0, first.Covariance + second.Covariance - (2 * both.Covariance)));
        PairedDifference difference = PairedDifference.Of(mean, stdError, MetricSummary.Z95 * stdError, both.MeanOfY);
        return both.Clusters < 2 ? difference with { WithinNoise = true } : difference;
    }

    public void Add(Observations x, Observations y)
    {
        first.Add(x, x);
        second.Add(y, y);
        both.Add(x, y);
    }

    public void Save(BinaryWriter writer) => Array.ForEach([first, second, both], moments => moments.Save(writer));

    public void Absorb(BinaryReader reader) => Array.ForEach([first, second, both], moments => moments.Absorb(reader));
}
