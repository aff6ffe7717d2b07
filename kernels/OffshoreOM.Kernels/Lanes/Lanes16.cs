using System.Numerics;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace OffshoreOM.Kernels.Lanes;

/// <summary>The integers of a 512-bit register: AVX-512.</summary>
internal readonly struct Ints16(Vector512<int> lanes) : IIntLanes<Ints16>
{
    public readonly Vector512<int> Lanes = lanes;

    public static int Count => 16;

    public static Ints16 Indices
    {
        [MethodImpl(AggressiveInlining)]
        get => new(Vector512<int>.Indices);
    }

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Ints16(int value) => new(Vector512.Create(value));

    [MethodImpl(AggressiveInlining)]
    public static Ints16 operator +(Ints16 left, Ints16 right) => new(left.Lanes + right.Lanes);

    [MethodImpl(AggressiveInlining)]
    public static Ints16 operator -(Ints16 left, Ints16 right) => new(left.Lanes - right.Lanes);

    [MethodImpl(AggressiveInlining)]
    public static Ints16 operator *(Ints16 left, Ints16 right) => new(left.Lanes * right.Lanes);

    [MethodImpl(AggressiveInlining)]
    public static Ints16 operator &(Ints16 left, Ints16 right) => new(left.Lanes & right.Lanes);

    [MethodImpl(AggressiveInlining)]
    public static Ints16 operator |(Ints16 left, Ints16 right) => new(left.Lanes | right.Lanes);

    [MethodImpl(AggressiveInlining)]
    public static Ints16 operator ^(Ints16 left, Ints16 right) => new(left.Lanes ^ right.Lanes);

    [MethodImpl(AggressiveInlining)]
    public static Ints16 operator ~(Ints16 value) => new(~value.Lanes);

    [MethodImpl(AggressiveInlining)]
    public static Ints16 operator <<(Ints16 value, int bits) => new(value.Lanes << bits);

    [MethodImpl(AggressiveInlining)]
    public static Ints16 operator >>(Ints16 value, int bits) => new(value.Lanes >> bits);

    [MethodImpl(AggressiveInlining)]
    public static Ints16 operator >>>(Ints16 value, int bits) => new(value.Lanes >>> bits);

    [MethodImpl(AggressiveInlining)]
    public static Ints16 operator <(Ints16 left, Ints16 right) => new(Vector512.LessThan(left.Lanes, right.Lanes));

    [MethodImpl(AggressiveInlining)]
    public static Ints16 operator >(Ints16 left, Ints16 right) => new(Vector512.GreaterThan(left.Lanes, right.Lanes));

    [MethodImpl(AggressiveInlining)]
    public static Ints16 Load(ref int first) => new(Vector512.LoadUnsafe(ref first));

    [MethodImpl(AggressiveInlining)]
    public static void Store(Ints16 value, ref int first) => value.Lanes.StoreUnsafe(ref first);

    [MethodImpl(AggressiveInlining)]
    public static Ints16 Select(Ints16 mask, Ints16 whereSet, Ints16 elsewhere) =>
        new(Vector512.ConditionalSelect(mask.Lanes, whereSet.Lanes, elsewhere.Lanes));

    [MethodImpl(AggressiveInlining)]
    public static int LaneBits(Ints16 mask) => (int)mask.Lanes.ExtractMostSignificantBits();

    [MethodImpl(AggressiveInlining)]
    public static int CountSet(Ints16 mask) => BitOperations.PopCount(mask.Lanes.ExtractMostSignificantBits());

    [MethodImpl(AggressiveInlining)]
    public static int Sum(Ints16 value) => Vector512.Sum(value.Lanes);

    [MethodImpl(AggressiveInlining)]
    public static Ints16 Min(Ints16 left, Ints16 right) => new(Vector512.Min(left.Lanes, right.Lanes));

    [MethodImpl(AggressiveInlining)]
    public static int Least(Ints16 value) => Ints8.Least(new(Vector256.Min(value.Lanes.GetLower(), value.Lanes.GetUpper())));

    [MethodImpl(AggressiveInlining)]
    public static int StoreChosen(Ints16 mask, Ints16 value, ref int first)
    {
        if (Avx512F.IsSupported)
        {
            Avx512F.Compress(value.Lanes, mask.Lanes, value.Lanes).StoreUnsafe(ref first);
            return CountSet(mask);
        }

        int low = Ints8.StoreChosen(new(mask.Lanes.GetLower()), new(value.Lanes.GetLower()), ref first);
        return low + Ints8.StoreChosen(new(mask.Lanes.GetUpper()), new(value.Lanes.GetUpper()), ref Unsafe.Add(ref first, low));
    }
}

/// <summary>The floats of a 512-bit register.</summary>
internal readonly struct Floats16(Vector512<float> lanes) : IFloatLanes<Floats16, Ints16>
{
    public readonly Vector512<float> Lanes = lanes;

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Floats16(float value) => new(Vector512.Create(value));

    [MethodImpl(AggressiveInlining)]
    public static Floats16 operator +(Floats16 left, Floats16 right) => new(left.Lanes + right.Lanes);

    [MethodImpl(AggressiveInlining)]
    public static Floats16 operator -(Floats16 left, Floats16 right) => new(left.Lanes - right.Lanes);

    [MethodImpl(AggressiveInlining)]
    public static Floats16 operator *(Floats16 left, Floats16 right) => new(left.Lanes * right.Lanes);

    [MethodImpl(AggressiveInlining)]
    public static Ints16 operator <(Floats16 left, Floats16 right) => new(Vector512.LessThan(left.Lanes, right.Lanes).AsInt32());

    [MethodImpl(AggressiveInlining)]
    public static Ints16 operator >(Floats16 left, Floats16 right) => new(Vector512.GreaterThan(left.Lanes, right.Lanes).AsInt32());

    [MethodImpl(AggressiveInlining)]
    public static Ints16 operator <=(Floats16 left, Floats16 right) => new(Vector512.LessThanOrEqual(left.Lanes, right.Lanes).AsInt32());

    [MethodImpl(AggressiveInlining)]
    public static Ints16 operator >=(Floats16 left, Floats16 right) => new(Vector512.GreaterThanOrEqual(left.Lanes, right.Lanes).AsInt32());

    [MethodImpl(AggressiveInlining)]
    public static Floats16 Load(ref int first) => new(Vector512.LoadUnsafe(ref first).AsSingle());

    [MethodImpl(AggressiveInlining)]
    public static void Store(Floats16 value, ref int first) => value.Lanes.AsInt32().StoreUnsafe(ref first);

    [MethodImpl(AggressiveInlining)]
    public static Floats16 MultiplyAdd(Floats16 left, Floats16 right, Floats16 addend) =>
        new(Vector512.FusedMultiplyAdd(left.Lanes, right.Lanes, addend.Lanes));

    [MethodImpl(AggressiveInlining)]
    public static Floats16 Min(Floats16 left, Floats16 right) => new(Vector512.MinNative(left.Lanes, right.Lanes));

    [MethodImpl(AggressiveInlining)]
    public static Floats16 Max(Floats16 left, Floats16 right) => new(Vector512.MaxNative(left.Lanes, right.Lanes));

    [MethodImpl(AggressiveInlining)]
    public static Floats16 Select(Ints16 mask, Floats16 whereSet, Floats16 elsewhere) =>
        new(Vector512.ConditionalSelect(mask.Lanes.AsSingle(), whereSet.Lanes, elsewhere.Lanes));

    [MethodImpl(AggressiveInlining)]
    public static Floats16 FromInt(Ints16 value) => new(Vector512.ConvertToSingle(value.Lanes));

    [MethodImpl(AggressiveInlining)]
    public static Floats16 FromBits(Ints16 bits) => new(bits.Lanes.AsSingle());

    [MethodImpl(AggressiveInlining)]
    public static Ints16 ToBits(Floats16 value) => new(value.Lanes.AsInt32());

    [MethodImpl(AggressiveInlining)]
    public static float Least(Floats16 value) => Floats8.Least(new(Vector256.MinNative(value.Lanes.GetLower(), value.Lanes.GetUpper())));
}
