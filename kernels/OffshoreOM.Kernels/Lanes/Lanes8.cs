using System.Numerics;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace OffshoreOM.Kernels.Lanes;

/// <summary>The integers of a 256-bit register: AVX2.</summary>
internal readonly struct Ints8(Vector256<int> lanes) : IIntLanes<Ints8>
{
    public readonly Vector256<int> Lanes = lanes;

    public static int Count => 8;

    public static Ints8 Indices
    {
        [MethodImpl(AggressiveInlining)]
        get => new(Vector256<int>.Indices);
    }

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Ints8(int value) => new(Vector256.Create(value));

    [MethodImpl(AggressiveInlining)]
    public static Ints8 operator +(Ints8 left, Ints8 right) => new(left.Lanes + right.Lanes);

    [MethodImpl(AggressiveInlining)]
    public static Ints8 operator -(Ints8 left, Ints8 right) => new(left.Lanes - right.Lanes);

    [MethodImpl(AggressiveInlining)]
    public static Ints8 operator *(Ints8 left, Ints8 right) => new(left.Lanes * right.Lanes);

    [MethodImpl(AggressiveInlining)]
    public static Ints8 operator &(Ints8 left, Ints8 right) => new(left.Lanes & right.Lanes);

    [MethodImpl(AggressiveInlining)]
    public static Ints8 operator |(Ints8 left, Ints8 right) => new(left.Lanes | right.Lanes);

    [MethodImpl(AggressiveInlining)]
    public static Ints8 operator ^(Ints8 left, Ints8 right) => new(left.Lanes ^ right.Lanes);

    [MethodImpl(AggressiveInlining)]
    public static Ints8 operator ~(Ints8 value) => new(~value.Lanes);

    [MethodImpl(AggressiveInlining)]
    public static Ints8 operator <<(Ints8 value, int bits) => new(value.Lanes << bits);

    [MethodImpl(AggressiveInlining)]
    public static Ints8 operator >>(Ints8 value, int bits) => new(value.Lanes >> bits);

    [MethodImpl(AggressiveInlining)]
    public static Ints8 operator >>>(Ints8 value, int bits) => new(value.Lanes >>> bits);

    [MethodImpl(AggressiveInlining)]
    public static Ints8 operator <(Ints8 left, Ints8 right) => new(Vector256.LessThan(left.Lanes, right.Lanes));

    [MethodImpl(AggressiveInlining)]
    public static Ints8 operator >(Ints8 left, Ints8 right) => new(Vector256.GreaterThan(left.Lanes, right.Lanes));

    [MethodImpl(AggressiveInlining)]
    public static Ints8 Load(ref int first) => new(Vector256.LoadUnsafe(ref first));

    [MethodImpl(AggressiveInlining)]
    public static void Store(Ints8 value, ref int first) => value.Lanes.StoreUnsafe(ref first);

    [MethodImpl(AggressiveInlining)]
    public static Ints8 Select(Ints8 mask, Ints8 whereSet, Ints8 elsewhere) =>
        new(Vector256.ConditionalSelect(mask.Lanes, whereSet.Lanes, elsewhere.Lanes));

    [MethodImpl(AggressiveInlining)]
    public static int LaneBits(Ints8 mask) => (int)mask.Lanes.ExtractMostSignificantBits();

    [MethodImpl(AggressiveInlining)]
    public static int CountSet(Ints8 mask) => BitOperations.PopCount(mask.Lanes.ExtractMostSignificantBits());

    [MethodImpl(AggressiveInlining)]
    public static int Sum(Ints8 value) => Vector256.Sum(value.Lanes);

    [MethodImpl(AggressiveInlining)]
    public static Ints8 Min(Ints8 left, Ints8 right) => new(Vector256.Min(left.Lanes, right.Lanes));

    [MethodImpl(AggressiveInlining)]
    public static int Least(Ints8 value) => Ints4.Least(new(Vector128.Min(value.Lanes.GetLower(), value.Lanes.GetUpper())));

    [MethodImpl(AggressiveInlining)]
    public static int StoreChosen(Ints8 mask, Ints8 value, ref int first)
    {
        int low = Ints4.StoreChosen(new(mask.Lanes.GetLower()), new(value.Lanes.GetLower()), ref first);
        return low + Ints4.StoreChosen(new(mask.Lanes.GetUpper()), new(value.Lanes.GetUpper()), ref Unsafe.Add(ref first, low));
    }
}

/// <summary>The floats of a 256-bit register.</summary>
internal readonly struct Floats8(Vector256<float> lanes) : IFloatLanes<Floats8, Ints8>
{
    public readonly Vector256<float> Lanes = lanes;

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Floats8(float value) => new(Vector256.Create(value));

    [MethodImpl(AggressiveInlining)]
    public static Floats8 operator +(Floats8 left, Floats8 right) => new(left.Lanes + right.Lanes);

    [MethodImpl(AggressiveInlining)]
    public static Floats8 operator -(Floats8 left, Floats8 right) => new(left.Lanes - right.Lanes);

    [MethodImpl(AggressiveInlining)]
    public static Floats8 operator *(Floats8 left, Floats8 right) => new(left.Lanes * right.Lanes);

    [MethodImpl(AggressiveInlining)]
    public static Ints8 operator <(Floats8 left, Floats8 right) => new(Vector256.LessThan(left.Lanes, right.Lanes).AsInt32());

    [MethodImpl(AggressiveInlining)]
    public static Ints8 operator >(Floats8 left, Floats8 right) => new(Vector256.GreaterThan(left.Lanes, right.Lanes).AsInt32());

    [MethodImpl(AggressiveInlining)]
    public static Ints8 operator <=(Floats8 left, Floats8 right) => new(Vector256.LessThanOrEqual(left.Lanes, right.Lanes).AsInt32());

    [MethodImpl(AggressiveInlining)]
    public static Ints8 operator >=(Floats8 left, Floats8 right) => new(Vector256.GreaterThanOrEqual(left.Lanes, right.Lanes).AsInt32());

    [MethodImpl(AggressiveInlining)]
    public static Floats8 Load(ref int first) => new(Vector256.LoadUnsafe(ref first).AsSingle());

    [MethodImpl(AggressiveInlining)]
    public static void Store(Floats8 value, ref int first) => value.Lanes.AsInt32().StoreUnsafe(ref first);

    [MethodImpl(AggressiveInlining)]
    public static Floats8 MultiplyAdd(Floats8 left, Floats8 right, Floats8 addend) =>
        new(Vector256.FusedMultiplyAdd(left.Lanes, right.Lanes, addend.Lanes));

    [MethodImpl(AggressiveInlining)]
    public static Floats8 Min(Floats8 left, Floats8 right) => new(Vector256.MinNative(left.Lanes, right.Lanes));

    [MethodImpl(AggressiveInlining)]
    public static Floats8 Max(Floats8 left, Floats8 right) => new(Vector256.MaxNative(left.Lanes, right.Lanes));

    // The compiler cannot tell that a mask's lanes are whole, and would select bit by bit with three instructions.
    [MethodImpl(AggressiveInlining)]
    public static Floats8 Select(Ints8 mask, Floats8 whereSet, Floats8 elsewhere) => new(Avx.IsSupported
        ? Avx.BlendVariable(elsewhere.Lanes, whereSet.Lanes, mask.Lanes.AsSingle())
        : Vector256.ConditionalSelect(mask.Lanes.AsSingle(), whereSet.Lanes, elsewhere.Lanes));

    [MethodImpl(AggressiveInlining)]
    public static Floats8 FromInt(Ints8 value) => new(Vector256.ConvertToSingle(value.Lanes));

    [MethodImpl(AggressiveInlining)]
    public static Floats8 FromBits(Ints8 bits) => new(bits.Lanes.AsSingle());

    [MethodImpl(AggressiveInlining)]
    public static Ints8 ToBits(Floats8 value) => new(value.Lanes.AsInt32());

    [MethodImpl(AggressiveInlining)]
    public static float Least(Floats8 value) => Floats4.Least(new(Vector128.MinNative(value.Lanes.GetLower(), value.Lanes.GetUpper())));
}
