using OffshoreOM.Kernels.Launch;

namespace OffshoreOM.Kernels.Lanes;

/// <summary>
/// A function on [-1, 1] that the host has fitted, such as the inverse of a Beta distribution. A series takes the
/// place of a table because all lanes read the same coefficient, where a table would need a slow gather.
/// </summary>
internal struct ChebyshevSeries
{
    /// <summary>Where the float coefficients start among the job's parameters.</summary>
    public int Offset;
    public int Terms;

    /// <summary>Clenshaw's recurrence.</summary>
    [MethodImpl(AggressiveInlining)]
    public readonly TFloat At<TFloat, TInt, TMemory>(TFloat x, in TMemory memory)
        where TFloat : unmanaged, IFloatLanes<TFloat, TInt>
        where TInt : unmanaged, IIntLanes<TInt>
        where TMemory : struct, IReplicationMemory
    {
        TFloat twice = x + x, next = 0f, afterNext = 0f;
        int first = Offset;
        for (int term = first + Terms - 1; term > first; term--)
        {
            TFloat current = TFloat.MultiplyAdd(twice, next, memory.Parameter<float>(term) - afterNext);
            afterNext = next;
            next = current;
        }

        return TFloat.MultiplyAdd(x, next, memory.Parameter<float>(first) - afterNext);
    }
}
