namespace OffshoreOM.Statistics;

/// <summary>A metric over consecutive replications. Its mean is the sum of the amounts over the sum of what they are per.</summary>
/// <param name="per">Empty where each amount is per replication.</param>
internal readonly ref struct Observations(ReadOnlySpan<double> amounts, ReadOnlySpan<double> per = default)
{
    /// <summary>
    /// Floating sums are taken over chunks of so many replications, counted from the first of a study, and the
    /// chunks are added exactly. Batches and shards hold whole chunks, so they cannot change a result.
    /// </summary>
    public const int ChunkSize = 256;

    public ReadOnlySpan<double> Amounts { get; } = amounts;

    public ReadOnlySpan<double> Per { get; } = per;

    public int Count => Amounts.Length;
}
