using ILGPU;
using OffshoreOM.Kernels.Lanes;
using OffshoreOM.Kernels.Launch;

namespace OffshoreOM.Kernels.Logistics.State;

/// <summary>Arithmetic on 32-bit words, and on runs of them in the state.</summary>
internal static class Words
{
    public const int MostLanes = 32;

    public const int InverseBits = 30;

    [MethodImpl(AggressiveInlining)]
    public static int Of<T>()
        where T : unmanaged => Interop.SizeOf<T>() >> 2;

    /// <summary>For values that are not negative. Within a loop .NET would branch, and here the winner is a matter of chance.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int Min(int left, int right)
    {
        int excess = left - right;
        return right + (excess & (excess >> 31));
    }

    /// <summary>As <see cref="Min"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int Max(int left, int right)
    {
        int excess = left - right;
        return left - (excess & (excess >> 31));
    }

    /// <summary>The words of a run of so many entries, which is whole blocks of the widest lanes.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int Padded(int count) => (count + MostLanes - 1) & -MostLanes;

    [MethodImpl(AggressiveInlining)]
    public static int Inverse(int divisor) => (int)(((1u << InverseBits) + (uint)divisor - 1) / (uint)divisor);

    /// <summary>Divides by the number whose <see cref="Inverse"/> is given. It is exact while their product is below 2^30.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int Quotient(int dividend, int inverse) => (int)(((ulong)(uint)dividend * (uint)inverse) >> InverseBits);

    /// <summary>The least of a run. Lanes may read up to a block beyond it.</summary>
    /// <param name="isRow">Its words are reached as <see cref="IReplicationMemory.RowWord"/>.</param>
    [MethodImpl(AggressiveInlining)]
    public static int Least<TInt, TMemory>(ref TMemory memory, int first, int count, bool isRow = false)
        where TInt : unmanaged, IIntLanes<TInt>
        where TMemory : struct, IReplicationMemory
    {
        TInt least = int.MaxValue;
        for (int index = 0; index < count; index += TInt.Count)
        {
            TInt block = TInt.Load(ref isRow ? ref memory.RowWord(first + index) : ref memory.State(first + index));
            least = TInt.Select(TInt.Indices < count - index, TInt.Min(least, block), least);
        }

        return TInt.Least(least);
    }

    [MethodImpl(AggressiveInlining)]
    public static void Fill<TMemory>(ref TMemory memory, int first, int count, int value, bool isRow = false)
        where TMemory : struct, IReplicationMemory
    {
        for (int index = 0; index < count; index++)
        {
            (isRow ? ref memory.RowWord(first + index) : ref memory.State(first + index)) = value;
        }
    }

    [MethodImpl(AggressiveInlining)]
    public static void Add<TInt>(ref int first, TInt addend)
        where TInt : unmanaged, IIntLanes<TInt> => TInt.Store(TInt.Load(ref first) + addend, ref first);
}
