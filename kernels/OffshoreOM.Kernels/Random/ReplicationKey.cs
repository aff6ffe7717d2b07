namespace OffshoreOM.Kernels.Random;

/// <summary>
/// The source of one replication's random numbers. They are a pure function of seed, replication, stream and
/// counter, so they do not depend on the order of drawing, and all policies see the same ones.
/// </summary>
internal readonly struct ReplicationKey(long seed, long replication)
{
    /// <summary>A replication has 2¹⁶ streams, which leaves 48 bits to count replications.</summary>
    private const int StreamBits = 16;

    public readonly long Replication = replication;
    private readonly long firstStream = Scramble(seed + 0x632BE59BD9B4E019) + (replication << StreamBits);

    /// <summary>Scrambling is one to one, so no two streams of a seed ever share a key.</summary>
    [MethodImpl(AggressiveInlining)]
    public RandomStream Stream(int number) => new(Scramble(firstStream + number));

    /// <summary>
    /// A further stream for the same subject. A new kind of draw takes one, so that it leaves the old draws as they were.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public RandomStream Stream(int number, int purpose) => new(Scramble(Scramble(firstStream + number) + purpose));

    /// <summary>Stafford's Mix13, the finaliser of SplitMix64.</summary>
    [MethodImpl(AggressiveInlining)]
    public static long Scramble(long bits)
    {
        bits = (bits ^ (bits >>> 30)) * unchecked((long)0xBF58476D1CE4E5B9);
        bits = (bits ^ (bits >>> 27)) * unchecked((long)0x94D049BB133111EB);
        return bits ^ (bits >>> 31);
    }
}
