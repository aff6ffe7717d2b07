using OffshoreOM.Kernels.Lanes;

namespace OffshoreOM.Kernels.Random;

/// <summary>2³² random words, which may be read in any order.</summary>
internal readonly struct RandomStream(long key)
{
    private readonly int low = (int)key;
    private readonly int high = (int)(key >>> 32);

    /// <summary>
    /// Wellons's three-round integer hash, with half of the key entering before the first round and half after
    /// it. It needs only 32-bit multiplies, which every vector unit and GPU has.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public TInt Bits<TInt>(TInt counter)
        where TInt : unmanaged, IIntLanes<TInt>
    {
        TInt bits = counter + low;
        bits = ((bits ^ (bits >>> 17)) * unchecked((int)0xED5AD4BB)) ^ high;
        bits = (bits ^ (bits >>> 11)) * unchecked((int)0xAC4C1B51);
        bits = (bits ^ (bits >>> 15)) * 0x31848BAB;
        return bits ^ (bits >>> 14);
    }

    /// <summary>One of 0 to count - 1, each equally likely.</summary>
    [MethodImpl(AggressiveInlining)]
    public int Pick(int counter, int count) => (int)(((Bits<Ints1>(counter).Value & 0xFFFFFFFFL) * count) >>> 32);
}
