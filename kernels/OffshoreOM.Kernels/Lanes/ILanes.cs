namespace OffshoreOM.Kernels.Lanes;

/// <summary>
/// One or more 32-bit integers that are worked on together. A mask is a value whose lanes are all ones or all
/// zeros. Arithmetic wraps.
/// </summary>
internal interface IIntLanes<TSelf>
    where TSelf : unmanaged, IIntLanes<TSelf>
{
    static abstract int Count { get; }

    /// <summary>0, 1, 2 and so on, by lane.</summary>
    static abstract TSelf Indices { get; }

    static abstract implicit operator TSelf(int value);

    static abstract TSelf operator +(TSelf left, TSelf right);

    static abstract TSelf operator -(TSelf left, TSelf right);

    static abstract TSelf operator *(TSelf left, TSelf right);

    static abstract TSelf operator &(TSelf left, TSelf right);

    static abstract TSelf operator |(TSelf left, TSelf right);

    static abstract TSelf operator ^(TSelf left, TSelf right);

    static abstract TSelf operator ~(TSelf value);

    static abstract TSelf operator <<(TSelf value, int bits);

    static abstract TSelf operator >>(TSelf value, int bits);

    static abstract TSelf operator >>>(TSelf value, int bits);

    static abstract TSelf operator <(TSelf left, TSelf right);

    static abstract TSelf operator >(TSelf left, TSelf right);

    static abstract TSelf Load(ref int first);

    static abstract void Store(TSelf value, ref int first);

    /// <summary>Stores the chosen lanes side by side, and returns their number. Up to a whole block is overwritten.</summary>
    static abstract int StoreChosen(TSelf mask, TSelf value, ref int first);

    static abstract TSelf Select(TSelf mask, TSelf whereSet, TSelf elsewhere);

    /// <summary>A mask as one bit per lane, the first lane lowest.</summary>
    static abstract int LaneBits(TSelf mask);

    static abstract int CountSet(TSelf mask);

    static abstract int Sum(TSelf value);

    static abstract TSelf Min(TSelf left, TSelf right);

    /// <summary>The least of the lanes.</summary>
    static abstract int Least(TSelf value);
}

/// <summary>
/// One or more floats that are worked on together. Every operation is rounded as IEEE 754 says, and none is
/// fused or reordered, so a lane holds the same bits at any width and on any device. Division and square root
/// are left out because OpenCL lets a GPU round them loosely.
/// </summary>
internal interface IFloatLanes<TSelf, TInt>
    where TSelf : unmanaged, IFloatLanes<TSelf, TInt>
    where TInt : unmanaged, IIntLanes<TInt>
{
    static abstract implicit operator TSelf(float value);

    static abstract TSelf operator +(TSelf left, TSelf right);

    static abstract TSelf operator -(TSelf left, TSelf right);

    static abstract TSelf operator *(TSelf left, TSelf right);

    static abstract TInt operator <(TSelf left, TSelf right);

    static abstract TInt operator >(TSelf left, TSelf right);

    static abstract TInt operator <=(TSelf left, TSelf right);

    static abstract TInt operator >=(TSelf left, TSelf right);

    static abstract TSelf Load(ref int first);

    static abstract void Store(TSelf value, ref int first);

    /// <summary>left × right + addend, rounded once.</summary>
    static abstract TSelf MultiplyAdd(TSelf left, TSelf right, TSelf addend);

    static abstract TSelf Min(TSelf left, TSelf right);

    static abstract TSelf Max(TSelf left, TSelf right);

    static abstract TSelf Select(TInt mask, TSelf whereSet, TSelf elsewhere);

    /// <summary>The least of the lanes.</summary>
    static abstract float Least(TSelf value);

    static abstract TSelf FromInt(TInt value);

    static abstract TSelf FromBits(TInt bits);

    static abstract TInt ToBits(TSelf value);
}
