using System.Numerics;
using System.Runtime.Intrinsics;

namespace OffshoreOM.Kernels.Lanes;

/// <summary>The integers of a 128-bit register: SSE or NEON.</summary>
internal readonly struct Ints4(Vector128<int> lanes) : IIntLanes<Ints4>
{
    public readonly Vector128<int> Lanes = lanes;

    public static int Count => 4;

    public static Ints4 Indices
    {
        [MethodImpl(AggressiveInlining)]
        get => new(Vector128<int>.Indices);
    }

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Ints4(int value) => new(Vector128.Create(value));

    [MethodImpl(AggressiveInlining)]
    public static Ints4 operator +(Ints4 left, Ints4 right) => new(left.Lanes + right.Lanes);

    [MethodImpl(AggressiveInlining)]
    public static Ints4 operator -(Ints4 left, Ints4 right) => new(left.Lanes - right.Lanes);

    [MethodImpl(AggressiveInlining)]
    public static Ints4 operator *(Ints4 left, Ints4 right) => new(left.Lanes * right.Lanes);

    [MethodImpl(AggressiveInlining)]
    public static Ints4 operator &(Ints4 left, Ints4 right) => new(left.Lanes & right.Lanes);

    [MethodImpl(AggressiveInlining)]
    public static Ints4 operator |(Ints4 left, Ints4 right) => new(left.Lanes | right.Lanes);

    [MethodImpl(AggressiveInlining)]
    public static Ints4 operator ^(Ints4 left, Ints4 right) => new(left.Lanes ^ right.Lanes);

    [MethodImpl(AggressiveInlining)]
    public static Ints4 operator ~(Ints4 value) => new(~value.Lanes);

    [MethodImpl(AggressiveInlining)]
    public static Ints4 operator <<(Ints4 value, int bits) => new(value.Lanes << bits);

    [MethodImpl(AggressiveInlining)]
    public static Ints4 operator >>(Ints4 value, int bits) => new(value.Lanes >> bits);

    [MethodImpl(AggressiveInlining)]
    public static Ints4 operator >>>(Ints4 value, int bits) => new(value.Lanes >>> bits);

    [MethodImpl(AggressiveInlining)]
    public static Ints4 operator <(Ints4 left, Ints4 right) => new(Vector128.LessThan(left.Lanes, right.Lanes));

    [MethodImpl(AggressiveInlining)]
    public static Ints4 operator >(Ints4 left, Ints4 right) => new(Vector128.GreaterThan(left.Lanes, right.Lanes));

    [MethodImpl(AggressiveInlining)]
    public static Ints4 Load(ref int first) => new(Vector128.LoadUnsafe(ref first));

    [MethodImpl(AggressiveInlining)]
    public static void Store(Ints4 value, ref int first) => value.Lanes.StoreUnsafe(ref first);

    [MethodImpl(AggressiveInlining)]
    public static Ints4 Select(Ints4 mask, Ints4 whereSet, Ints4 elsewhere) =>
        new(Vector128.ConditionalSelect(mask.Lanes, whereSet.Lanes, elsewhere.Lanes));

    [MethodImpl(AggressiveInlining)]
    public static int LaneBits(Ints4 mask) => (int)mask.Lanes.ExtractMostSignificantBits();

    [MethodImpl(AggressiveInlining)]
    public static int CountSet(Ints4 mask) => BitOperations.PopCount(mask.Lanes.ExtractMostSignificantBits());

    [MethodImpl(AggressiveInlining)]
    public static int Sum(Ints4 value) => Vector128.Sum(value.Lanes);

    [MethodImpl(AggressiveInlining)]
    public static Ints4 Min(Ints4 left, Ints4 right) => new(Vector128.Min(left.Lanes, right.Lanes));

    [MethodImpl(AggressiveInlining)]
    public static int Least(Ints4 value)
    {
        var pairs = Vector128.Min(value.Lanes, Vector128.Shuffle(value.Lanes, Vector128.Create(2, 3, 0, 1)));
        return Vector128.Min(pairs, Vector128.Shuffle(pairs, Vector128.Create(1, 0, 3, 2))).ToScalar();
    }

    [MethodImpl(AggressiveInlining)]
    public static int StoreChosen(Ints4 mask, Ints4 value, ref int first)
    {
        // For each of the sixteen masks, its chosen lanes and then zeros.
        ReadOnlySpan<int> orders =
        [
            0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0,
            2, 0, 0, 0, 0, 2, 0, 0, 1, 2, 0, 0, 0, 1, 2, 0,
            3, 0, 0, 0, 0, 3, 0, 0, 1, 3, 0, 0, 0, 1, 3, 0,
            2, 3, 0, 0, 0, 2, 3, 0, 1, 2, 3, 0, 0, 1, 2, 3,
        ];
        Vector128.ShuffleNative(value.Lanes, Vector128.LoadUnsafe(in orders[0], (nuint)(Count * LaneBits(mask)))).StoreUnsafe(ref first);
        return CountSet(mask);
    }
}

/// <summary>The floats of a 128-bit register.</summary>
internal readonly struct Floats4(Vector128<float> lanes) : IFloatLanes<Floats4, Ints4>
{
    public readonly Vector128<float> Lanes = lanes;

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Floats4(float value) => new(Vector128.Create(value));

    [MethodImpl(AggressiveInlining)]
    public static Floats4 operator +(Floats4 left, Floats4 right) => new(left.Lanes + right.Lanes);

    [MethodImpl(AggressiveInlining)]
    public static Floats4 operator -(Floats4 left, Floats4 right) => new(left.Lanes - right.Lanes);

    [MethodImpl(AggressiveInlining)]
    public static Floats4 operator *(Floats4 left, Floats4 right) => new(left.Lanes * right.Lanes);

    [MethodImpl(AggressiveInlining)]
    public static Ints4 operator <(Floats4 left, Floats4 right) => new(Vector128.LessThan(left.Lanes, right.Lanes).AsInt32());

    [MethodImpl(AggressiveInlining)]
    public static Ints4 operator >(Floats4 left, Floats4 right) => new(Vector128.GreaterThan(left.Lanes, right.Lanes).AsInt32());

    [MethodImpl(AggressiveInlining)]
    public static Ints4 operator <=(Floats4 left, Floats4 right) => new(Vector128.LessThanOrEqual(left.Lanes, right.Lanes).AsInt32());

    [MethodImpl(AggressiveInlining)]
    public static Ints4 operator >=(Floats4 left, Floats4 right) => new(Vector128.GreaterThanOrEqual(left.Lanes, right.Lanes).AsInt32());

    [MethodImpl(AggressiveInlining)]
    public static Floats4 Load(ref int first) => new(Vector128.LoadUnsafe(ref first).AsSingle());

    [MethodImpl(AggressiveInlining)]
    public static void Store(Floats4 value, ref int first) => value.Lanes.AsInt32().StoreUnsafe(ref first);

    [MethodImpl(AggressiveInlining)]
    public static Floats4 MultiplyAdd(Floats4 left, Floats4 right, Floats4 addend) =>
        new(Vector128.FusedMultiplyAdd(left.Lanes, right.Lanes, addend.Lanes));

    [MethodImpl(AggressiveInlining)]
    public static Floats4 Min(Floats4 left, Floats4 right) => new(Vector128.MinNative(left.Lanes, right.Lanes));

    [MethodImpl(AggressiveInlining)]
    public static Floats4 Max(Floats4 left, Floats4 right) => new(Vector128.MaxNative(left.Lanes, right.Lanes));

    [MethodImpl(AggressiveInlining)]
    public static Floats4 Select(Ints4 mask, Floats4 whereSet, Floats4 elsewhere) =>
        new(Vector128.ConditionalSelect(mask.Lanes.AsSingle(), whereSet.Lanes, elsewhere.Lanes));

    [MethodImpl(AggressiveInlining)]
    public static Floats4 FromInt(Ints4 value) => new(Vector128.ConvertToSingle(value.Lanes));

    [MethodImpl(AggressiveInlining)]
    public static Floats4 FromBits(Ints4 bits) => new(bits.Lanes.AsSingle());

    [MethodImpl(AggressiveInlining)]
    public static Ints4 ToBits(Floats4 value) => new(value.Lanes.AsInt32());

    [MethodImpl(AggressiveInlining)]
    public static float Least(Floats4 value)
    {
        var pairs = Vector128.MinNative(value.Lanes, Vector128.Shuffle(value.Lanes, Vector128.Create(2, 3, 0, 1)));
        return Vector128.MinNative(pairs, Vector128.Shuffle(pairs, Vector128.Create(1, 0, 3, 2))).ToScalar();
    }
}
