namespace OffshoreOM.Backends;

/// <summary>The measured speed of one member of a pool, with the cost of reaching it included.</summary>
internal sealed class Pace
{
    /// <summary>The weight that earlier pieces keep when another is recorded.</summary>
    private const double Memory = 0.8;

    /// <summary>
    /// A member that has sat out so many batches counts as twice as prompt, so that one slow answer does not bar it for good.
    /// </summary>
    private const double BatchesToForgive = 32;

    private double lifetimes, seconds, quickestSeconds = double.PositiveInfinity;
    private int batchesSatOut;

    public double LifetimesPerSecond => seconds > 0 ? lifetimes / seconds : 0;

    /// <summary>What even the smallest piece costs: a launch, a round trip, one slow lifetime.</summary>
    public double LatencySeconds => quickestSeconds / (1 + (batchesSatOut / BatchesToForgive));

    public void Record(long pieceLifetimes, TimeSpan elapsed)
    {
        double pieceSeconds = Math.Max(elapsed.TotalSeconds, 1e-6);
        (lifetimes, seconds) = ((Memory * lifetimes) + pieceLifetimes, (Memory * seconds) + pieceSeconds);
        (quickestSeconds, batchesSatOut) = (Math.Min(quickestSeconds, pieceSeconds), 0);
    }

    public void CountBatch() => batchesSatOut++;
}
