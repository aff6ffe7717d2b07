namespace OffshoreOM.Kernels.Lanes;

/// <summary>A single integer, as one GPU thread has it.</summary>
internal readonly struct Ints1(int value) : IIntLanes<Ints1>
{
    public readonly int Value = value;

    public static int Count => 1;

    public static Ints1 Indices => new(0);

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Ints1(int value) => new(value);

    [MethodImpl(AggressiveInlining)]
    public static Ints1 operator +(Ints1 left, Ints1 right) => new(left.Value + right.Value);

    [MethodImpl(AggressiveInlining)]
    public static Ints1 operator -(Ints1 left, Ints1 right) => new(left.Value - right.Value);

    [MethodImpl(AggressiveInlining)]
    public static Ints1 operator *(Ints1 left, Ints1 right) => new(left.Value * right.Value);

    [MethodImpl(AggressiveInlining)]
    public static Ints1 operator &(Ints1 left, Ints1 right) => new(left.Value & right.Value);

    [MethodImpl(AggressiveInlining)]
    public static Ints1 operator |(Ints1 left, Ints1 right) => new(left.Value | right.Value);

    [MethodImpl(AggressiveInlining)]
    public static Ints1 operator ^(Ints1 left, Ints1 right) => new(left.Value ^ right.Value);

    [MethodImpl(AggressiveInlining)]
    public static Ints1 operator ~(Ints1 value) => new(~value.Value);

    [MethodImpl(AggressiveInlining)]
    public static Ints1 operator <<(Ints1 value, int bits) => new(value.Value << bits);

    [MethodImpl(AggressiveInlining)]
    public static Ints1 operator >>(Ints1 value, int bits) => new(value.Value >> bits);

    [MethodImpl(AggressiveInlining)]
    public static Ints1 operator >>>(Ints1 value, int bits) => new(value.Value >>> bits);

    [MethodImpl(AggressiveInlining)]
    public static Ints1 operator <(Ints1 left, Ints1 right) => Mask(left.Value < right.Value);

    [MethodImpl(AggressiveInlining)]
    public static Ints1 operator >(Ints1 left, Ints1 right) => Mask(left.Value > right.Value);

    [MethodImpl(AggressiveInlining)]
    public static Ints1 Mask(bool isSet) => new(isSet ? -1 : 0);

    [MethodImpl(AggressiveInlining)]
    public static Ints1 Load(ref int first) => new(first);

    [MethodImpl(AggressiveInlining)]
    public static void Store(Ints1 value, ref int first) => first = value.Value;

    [MethodImpl(AggressiveInlining)]
    public static Ints1 Select(Ints1 mask, Ints1 whereSet, Ints1 elsewhere) =>
        new(elsewhere.Value ^ (mask.Value & (whereSet.Value ^ elsewhere.Value)));

    [MethodImpl(AggressiveInlining)]
    public static int LaneBits(Ints1 mask) => mask.Value & 1;

    [MethodImpl(AggressiveInlining)]
    public static int CountSet(Ints1 mask) => mask.Value & 1;

    [MethodImpl(AggressiveInlining)]
    public static int Sum(Ints1 value) => value.Value;

    [MethodImpl(AggressiveInlining)]
    public static Ints1 Min(Ints1 left, Ints1 right) => new(Math.Min(left.Value, right.Value));

    [MethodImpl(AggressiveInlining)]
    public static int Least(Ints1 value) => value.Value;

    [MethodImpl(AggressiveInlining)]
    public static int StoreChosen(Ints1 mask, Ints1 value, ref int first)
    {
        first = value.Value;
        return CountSet(mask);
    }
}

/// <summary>A single float, as one GPU thread has it. Kernels also use it for arithmetic on one part alone.</summary>
internal readonly struct Floats1(float value) : IFloatLanes<Floats1, Ints1>
{
    public readonly float Value = value;

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Floats1(float value) => new(value);

    [MethodImpl(AggressiveInlining)]
    public static Floats1 operator +(Floats1 left, Floats1 right) => new(Rounded.Add(left.Value, right.Value));

    [MethodImpl(AggressiveInlining)]
    public static Floats1 operator -(Floats1 left, Floats1 right) => new(Rounded.Subtract(left.Value, right.Value));

    [MethodImpl(AggressiveInlining)]
    public static Floats1 operator *(Floats1 left, Floats1 right) => new(Rounded.Multiply(left.Value, right.Value));

    [MethodImpl(AggressiveInlining)]
    public static Ints1 operator <(Floats1 left, Floats1 right) => Ints1.Mask(left.Value < right.Value);

    [MethodImpl(AggressiveInlining)]
    public static Ints1 operator >(Floats1 left, Floats1 right) => Ints1.Mask(left.Value > right.Value);

    [MethodImpl(AggressiveInlining)]
    public static Ints1 operator <=(Floats1 left, Floats1 right) => Ints1.Mask(left.Value <= right.Value);

    [MethodImpl(AggressiveInlining)]
    public static Ints1 operator >=(Floats1 left, Floats1 right) => Ints1.Mask(left.Value >= right.Value);

    [MethodImpl(AggressiveInlining)]
    public static Floats1 Load(ref int first) => FromBits(first);

    [MethodImpl(AggressiveInlining)]
    public static void Store(Floats1 value, ref int first) => first = ToBits(value).Value;

    [MethodImpl(AggressiveInlining)]
    public static Floats1 MultiplyAdd(Floats1 left, Floats1 right, Floats1 addend) =>
        new(Rounded.MultiplyAdd(left.Value, right.Value, addend.Value));

    [MethodImpl(AggressiveInlining)]
    public static Floats1 Min(Floats1 left, Floats1 right) => new(Rounded.Min(left.Value, right.Value));

    [MethodImpl(AggressiveInlining)]
    public static Floats1 Max(Floats1 left, Floats1 right) => new(Rounded.Max(left.Value, right.Value));

    [MethodImpl(AggressiveInlining)]
    public static Floats1 Select(Ints1 mask, Floats1 whereSet, Floats1 elsewhere) =>
        FromBits(Ints1.Select(mask, ToBits(whereSet), ToBits(elsewhere)));

    [MethodImpl(AggressiveInlining)]
    public static Floats1 FromInt(Ints1 value) => new(value.Value);

    [MethodImpl(AggressiveInlining)]
    public static Floats1 FromBits(Ints1 bits) => new(BitConverter.Int32BitsToSingle(bits.Value));

    [MethodImpl(AggressiveInlining)]
    public static Ints1 ToBits(Floats1 value) => new(BitConverter.SingleToInt32Bits(value.Value));

    [MethodImpl(AggressiveInlining)]
    public static float Least(Floats1 value) => value.Value;
}
