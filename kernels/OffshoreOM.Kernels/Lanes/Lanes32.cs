using System.Numerics;
using System.Runtime.Intrinsics;

namespace OffshoreOM.Kernels.Lanes;

/// <summary>
/// The integers of two 512-bit registers. Their instructions alternate, so one register's work fills the other's
/// waits, and only AVX-512 has registers enough for that.
/// </summary>
internal readonly struct Ints32(Vector512<int> low, Vector512<int> high) : IIntLanes<Ints32>
{
    public readonly Vector512<int> Low = low, High = high;

    public static int Count => 32;

    public static Ints32 Indices
    {
        [MethodImpl(AggressiveInlining)]
        get => new(Vector512<int>.Indices, Vector512<int>.Indices + Vector512.Create(16));
    }

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Ints32(int value) => new(Vector512.Create(value), Vector512.Create(value));

    [MethodImpl(AggressiveInlining)]
    public static Ints32 operator +(Ints32 left, Ints32 right) => new(left.Low + right.Low, left.High + right.High);

    [MethodImpl(AggressiveInlining)]
    public static Ints32 operator -(Ints32 left, Ints32 right) => new(left.Low - right.Low, left.High - right.High);

    [MethodImpl(AggressiveInlining)]
    public static Ints32 operator *(Ints32 left, Ints32 right) => new(left.Low * right.Low, left.High * right.High);

    [MethodImpl(AggressiveInlining)]
    public static Ints32 operator &(Ints32 left, Ints32 right) => new(left.Low & right.Low, left.High & right.High);

    [MethodImpl(AggressiveInlining)]
    public static Ints32 operator |(Ints32 left, Ints32 right) => new(left.Low | right.Low, left.High | right.High);

    [MethodImpl(AggressiveInlining)]
    public static Ints32 operator ^(Ints32 left, Ints32 right) => new(left.Low ^ right.Low, left.High ^ right.High);

    [MethodImpl(AggressiveInlining)]
    public static Ints32 operator ~(Ints32 value) => new(~value.Low, ~value.High);

    [MethodImpl(AggressiveInlining)]
    public static Ints32 operator <<(Ints32 value, int bits) => new(value.Low << bits, value.High << bits);

    [MethodImpl(AggressiveInlining)]
    public static Ints32 operator >>(Ints32 value, int bits) => new(value.Low >> bits, value.High >> bits);

    [MethodImpl(AggressiveInlining)]
    public static Ints32 operator >>>(Ints32 value, int bits) => new(value.Low >>> bits, value.High >>> bits);

    [MethodImpl(AggressiveInlining)]
    public static Ints32 operator <(Ints32 left, Ints32 right) =>
        new(Vector512.LessThan(left.Low, right.Low), Vector512.LessThan(left.High, right.High));

    [MethodImpl(AggressiveInlining)]
    public static Ints32 operator >(Ints32 left, Ints32 right) =>
        new(Vector512.GreaterThan(left.Low, right.Low), Vector512.GreaterThan(left.High, right.High));

    [MethodImpl(AggressiveInlining)]
    public static Ints32 Load(ref int first) => new(Vector512.LoadUnsafe(ref first), Vector512.LoadUnsafe(ref first, 16));

    [MethodImpl(AggressiveInlining)]
    public static void Store(Ints32 value, ref int first)
    {
        value.Low.StoreUnsafe(ref first);
        value.High.StoreUnsafe(ref first, 16);
    }

    [MethodImpl(AggressiveInlining)]
    public static Ints32 Select(Ints32 mask, Ints32 whereSet, Ints32 elsewhere) =>
        new(
            Vector512.ConditionalSelect(mask.Low, whereSet.Low, elsewhere.Low),
            Vector512.ConditionalSelect(mask.High, whereSet.High, elsewhere.High));

    [MethodImpl(AggressiveInlining)]
    public static int LaneBits(Ints32 mask) =>
        (int)(mask.Low.ExtractMostSignificantBits() | (mask.High.ExtractMostSignificantBits() << 16));

    [MethodImpl(AggressiveInlining)]
    public static int CountSet(Ints32 mask) =>
        BitOperations.PopCount(mask.Low.ExtractMostSignificantBits()) + BitOperations.PopCount(mask.High.ExtractMostSignificantBits());

    [MethodImpl(AggressiveInlining)]
    public static int Sum(Ints32 value) => Vector512.Sum(value.Low + value.High);

    [MethodImpl(AggressiveInlining)]
    public static Ints32 Min(Ints32 left, Ints32 right) => new(Vector512.Min(left.Low, right.Low), Vector512.Min(left.High, right.High));

    [MethodImpl(AggressiveInlining)]
    public static int Least(Ints32 value) => Ints16.Least(new(Vector512.Min(value.Low, value.High)));

    [MethodImpl(AggressiveInlining)]
    public static int StoreChosen(Ints32 mask, Ints32 value, ref int first)
    {
        int low = Ints16.StoreChosen(new(mask.Low), new(value.Low), ref first);
        return low + Ints16.StoreChosen(new(mask.High), new(value.High), ref Unsafe.Add(ref first, low));
    }
}

/// <summary>The floats of two 512-bit registers.</summary>
internal readonly struct Floats32(Vector512<float> low, Vector512<float> high) : IFloatLanes<Floats32, Ints32>
{
    public readonly Vector512<float> Low = low, High = high;

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Floats32(float value) => new(Vector512.Create(value), Vector512.Create(value));

    [MethodImpl(AggressiveInlining)]
    public static Floats32 operator +(Floats32 left, Floats32 right) => new(left.Low + right.Low, left.High + right.High);

    [MethodImpl(AggressiveInlining)]
    public static Floats32 operator -(Floats32 left, Floats32 right) => new(left.Low - right.Low, left.High - right.High);

    [MethodImpl(AggressiveInlining)]
    public static Floats32 operator *(Floats32 left, Floats32 right) => new(left.Low * right.Low, left.High * right.High);

    [MethodImpl(AggressiveInlining)]
    public static Ints32 operator <(Floats32 left, Floats32 right) =>
        new(Vector512.LessThan(left.Low, right.Low).AsInt32(), Vector512.LessThan(left.High, right.High).AsInt32());

    [MethodImpl(AggressiveInlining)]
    public static Ints32 operator >(Floats32 left, Floats32 right) =>
        new(Vector512.GreaterThan(left.Low, right.Low).AsInt32(), Vector512.GreaterThan(left.High, right.High).AsInt32());

    [MethodImpl(AggressiveInlining)]
    public static Ints32 operator <=(Floats32 left, Floats32 right) =>
        new(Vector512.LessThanOrEqual(left.Low, right.Low).AsInt32(), Vector512.LessThanOrEqual(left.High, right.High).AsInt32());

    [MethodImpl(AggressiveInlining)]
    public static Ints32 operator >=(Floats32 left, Floats32 right) =>
        new(Vector512.GreaterThanOrEqual(left.Low, right.Low).AsInt32(), Vector512.GreaterThanOrEqual(left.High, right.High).AsInt32());

    [MethodImpl(AggressiveInlining)]
    public static Floats32 Load(ref int first) =>
        new(Vector512.LoadUnsafe(ref first).AsSingle(), Vector512.LoadUnsafe(ref first, 16).AsSingle());

    [MethodImpl(AggressiveInlining)]
    public static void Store(Floats32 value, ref int first)
    {
        value.Low.AsInt32().StoreUnsafe(ref first);
        value.High.AsInt32().StoreUnsafe(ref first, 16);
    }

    [MethodImpl(AggressiveInlining)]
    public static Floats32 MultiplyAdd(Floats32 left, Floats32 right, Floats32 addend) =>
        new(Vector512.FusedMultiplyAdd(left.Low, right.Low, addend.Low), Vector512.FusedMultiplyAdd(left.High, right.High, addend.High));

    [MethodImpl(AggressiveInlining)]
    public static Floats32 Min(Floats32 left, Floats32 right) =>
        new(Vector512.MinNative(left.Low, right.Low), Vector512.MinNative(left.High, right.High));

    [MethodImpl(AggressiveInlining)]
    public static Floats32 Max(Floats32 left, Floats32 right) =>
        new(Vector512.MaxNative(left.Low, right.Low), Vector512.MaxNative(left.High, right.High));

    [MethodImpl(AggressiveInlining)]
    public static Floats32 Select(Ints32 mask, Floats32 whereSet, Floats32 elsewhere) =>
        new(
            Vector512.ConditionalSelect(mask.Low.AsSingle(), whereSet.Low, elsewhere.Low),
            Vector512.ConditionalSelect(mask.High.AsSingle(), whereSet.High, elsewhere.High));

    [MethodImpl(AggressiveInlining)]
    public static Floats32 FromInt(Ints32 value) => new(Vector512.ConvertToSingle(value.Low), Vector512.ConvertToSingle(value.High));

    [MethodImpl(AggressiveInlining)]
    public static Floats32 FromBits(Ints32 bits) => new(bits.Low.AsSingle(), bits.High.AsSingle());

    [MethodImpl(AggressiveInlining)]
    public static Ints32 ToBits(Floats32 value) => new(value.Low.AsInt32(), value.High.AsInt32());

    [MethodImpl(AggressiveInlining)]
    public static float Least(Floats32 value) => Floats16.Least(new(Vector512.MinNative(value.Low, value.High)));
}
