namespace OffshoreOM.Kernels.Lanes;

/// <summary>
/// Elementary functions from multiplies, adds and bit operations alone, because the built-in ones differ between
/// devices. The coefficients interpolate at Chebyshev nodes.
/// </summary>
internal static class LaneMath<TFloat, TInt>
    where TFloat : unmanaged, IFloatLanes<TFloat, TInt>
    where TInt : unmanaged, IIntLanes<TInt>
{
    private const int MantissaBits = 23;
    private const int RootOfHalfBits = 0x3F3504F3;

    /// <summary>1.5 × 2²³. Adding it rounds a small float to a whole number, which then stands in the low bits.</summary>
    private const float RoundingShift = 12582912f;

    /// <summary>For positive normal floats. Relative error under 5e-7.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TFloat Log2(TFloat value)
    {
        // value = 2^exponent × (1 + f), with 1 + f between √½ and √2.
        TInt bits = TFloat.ToBits(value);
        TInt exponent = (bits - RootOfHalfBits) >> MantissaBits;
        TFloat f = TFloat.FromBits(bits - (exponent << MantissaBits)) - 1f;
        TFloat square = f * f;
        TFloat low = Cubic(f, square, 1.44269499f, -0.721352931f, 0.480916708f, -0.360225182f);
        TFloat high = Cubic(f, square, 0.287288882f, -0.249271822f, 0.232652579f, -0.142759734f);
        return TFloat.MultiplyAdd(TFloat.MultiplyAdd(high, square * square, low), f, TFloat.FromInt(exponent));
    }

    /// <summary>Relative error under 5e-7. Powers beyond ±100 are cut off, which keeps products clear of subnormals.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TFloat Exp2(TFloat power)
    {
        power = TFloat.Min(TFloat.Max(power, -100f), 100f);
        TFloat shifted = power + RoundingShift;
        TFloat fraction = power - (shifted - RoundingShift);
        TFloat square = fraction * fraction;
        TFloat high = Cubic(fraction, square, 0.24022349f, 0.0555038101f, 0.00966636852f, 0.00133813025f);
        TFloat sum = TFloat.MultiplyAdd(high, square, TFloat.MultiplyAdd(fraction, 0.693147181f, 1f));
        return TFloat.FromBits(TFloat.ToBits(sum) + (TFloat.ToBits(shifted) << MantissaBits));
    }

    /// <summary>c0 + c1 x + c2 x² + c3 x³ by Estrin's scheme, whose halves run side by side where Horner's steps would queue.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TFloat Cubic(TFloat x, TFloat square, float c0, float c1, float c2, float c3) =>
        TFloat.MultiplyAdd(TFloat.MultiplyAdd(x, c3, c2), square, TFloat.MultiplyAdd(x, c1, c0));

    /// <summary>For positive values.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TFloat Reciprocal(TFloat value) => Exp2(0f - Log2(value));

    [MethodImpl(AggressiveInlining)]
    public static TFloat Abs(TFloat value) => TFloat.FromBits(TFloat.ToBits(value) & int.MaxValue);

    /// <summary>The nearest whole number, for magnitudes below 2²².</summary>
    [MethodImpl(AggressiveInlining)]
    public static TInt Round(TFloat value) => TFloat.ToBits(value + RoundingShift) - TFloat.ToBits(RoundingShift);
}
