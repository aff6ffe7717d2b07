namespace OffshoreOM.Backends.Pooling;

/// <summary>The measured speed of one member of a pool, with the cost of reaching it included.</summary>
/// <param name="wave">The lifetimes that it runs side by side. A GPU's time goes by whole waves.</param>
internal sealed class MemberSpeed(int wave = 1)
{
    /// <summary>The weight that earlier pieces keep when another is recorded.</summary>
    private const double WeightOfEarlierPieces = 0.8;

    /// <summary>
    /// A member that has sat out so many batches counts as twice as prompt, so that one slow answer does not bar it for good.
    /// </summary>
    private const double IdleBatchesToHalveLatency = 32;

    private double lifetimes, waves, seconds, quickestSeconds = double.PositiveInfinity;
    private long latestPiece;
    private int idleBatches;

    public int Wave => wave;

    public double LifetimesPerSecond => seconds > 0 ? lifetimes / seconds : 0;

    /// <summary>What even the smallest piece costs: a wave, a round trip, one slow lifetime.</summary>
    public double MeasuredLatencySeconds => wave > 1 ? seconds / waves : quickestSeconds;

    /// <summary>What the latest well-filled wave took; null before the first.</summary>
    public double? FullWaveSeconds { get; private set; }

    /// <summary>The latency that plans assume. It falls while a member has no work, so that one that was slow is tried again.</summary>
    public double LatencySeconds => MeasuredLatencySeconds / (1 + (idleBatches / IdleBatchesToHalveLatency));

    public double SecondsFor(double piece) =>
        wave > 1 ? Math.Ceiling(piece / wave) * LatencySeconds : Math.Max(LatencySeconds, piece / LifetimesPerSecond);

    /// <summary>The largest piece that it would finish in time.</summary>
    public double LifetimesIn(double allowedSeconds) => allowedSeconds < LatencySeconds ? 0
        : wave > 1 ? Math.Floor(allowedSeconds / LatencySeconds) * wave
        : allowedSeconds * LifetimesPerSecond;

    /// <summary>
    /// Whether <see cref="SecondsFor"/> rests on a recent piece of about this size. Otherwise it trusts a GPU to be as wide as it claims.
    /// </summary>
    public bool IsProvenFor(long piece) => idleBatches <= 1 && 2 * latestPiece >= Math.Min(piece, wave);

    public void Record(long pieceLifetimes, TimeSpan elapsed)
    {
        // A GPU's much emptier earlier waves say little about full ones, so they are forgotten.
        double pieceSeconds = Math.Max(elapsed.TotalSeconds, 1e-6);
        double kept = wave > 1 && 2 * latestPiece < Math.Min(pieceLifetimes, wave) ? 0 : WeightOfEarlierPieces;
        FullWaveSeconds = 2 * pieceLifetimes >= wave ? pieceSeconds / Math.Ceiling((double)pieceLifetimes / wave) : FullWaveSeconds;
        lifetimes = (kept * lifetimes) + pieceLifetimes;
        waves = (kept * waves) + Math.Ceiling((double)pieceLifetimes / wave);
        seconds = (kept * seconds) + pieceSeconds;
        (quickestSeconds, latestPiece, idleBatches) = (Math.Min(quickestSeconds, pieceSeconds), pieceLifetimes, 0);
    }

    public void CountBatch() => idleBatches++;
}
