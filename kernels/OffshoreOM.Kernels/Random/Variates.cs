using OffshoreOM.Kernels.Lanes;

namespace OffshoreOM.Kernels.Random;

internal static class Variates
{
    /// <summary>No normal variate lies further out: this is the score of the last of 2²⁴ equally likely values.</summary>
    public const float NormalLimit = 5.4201f;
}

/// <summary>Turns random words into variates by inversion. Each takes the high 24 bits, and leaves the low ones free.</summary>
internal static class Variates<TFloat, TInt>
    where TFloat : unmanaged, IFloatLanes<TFloat, TInt>
    where TInt : unmanaged, IIntLanes<TInt>
{
    private const float Resolution = 1f / (1 << 24);
    private const float Ln2 = 0.693147181f;

    /// <summary>Uniform on (0, 1), never at an end.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TFloat Uniform(TInt bits) => TFloat.FromInt((bits >>> 8) | 1) * Resolution;

    /// <summary>Uniform on (-1, 1), never at an end.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TFloat Symmetric(TInt bits) => TFloat.FromInt((bits >> 7) | 1) * Resolution;

    /// <summary>With mean 1.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TFloat Exponential(TInt bits) => LaneMath<TFloat, TInt>.Log2(Uniform(bits)) * -Ln2;

    [MethodImpl(AggressiveInlining)]
    public static TFloat Normal(TInt bits) => NormalScore(Symmetric(bits));

    /// <summary>
    /// The normal quantile at probability (1 + x) / 2, to a relative error under 2e-5. As Giles (2010) showed,
    /// it is x times a smooth function of log(1 - x²); one polynomial then covers the centre and both tails.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static TFloat NormalScore(TFloat x) => NormalScore(x, TailDepth(x));

    /// <summary>The first half of <see cref="NormalScore(TFloat)"/>: log(1 - x²), scaled from -1 at the centre to 1 at the limit.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TFloat TailDepth(TFloat x) =>
        TFloat.MultiplyAdd(LaneMath<TFloat, TInt>.Log2(TFloat.MultiplyAdd(0f - x, x, 1f)), -1 / 11.5f, -1f);

    /// <summary>The second half.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TFloat NormalScore(TFloat x, TFloat t)
    {
        TFloat square = t * t, fourth = square * square;
        TFloat low = LaneMath<TFloat, TInt>.Cubic(t, square, 3.75665191f, 1.99152825f, -0.456200088f, 0.17318463f);
        TFloat middle = LaneMath<TFloat, TInt>.Cubic(t, square, -0.0500834826f, -0.00287173758f, 0.0564421372f, -0.114866225f);
        TFloat high = TFloat.MultiplyAdd(square, -0.0303964227f, TFloat.MultiplyAdd(t, 0.0363562939f, 0.0602265669f));
        return TFloat.MultiplyAdd(TFloat.MultiplyAdd(high, fourth, middle), fourth, low) * x;
    }

    /// <summary>
    /// No less than the square of <see cref="Normal"/> wherever that is negative, at a fifth of its cost. It rests on
    /// 2Φ(-z) ≤ exp(-0.56 z²) up to the limit, and on a float's bits being a lower bound of its logarithm.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static TFloat SquareBoundOfNegativeNormal(TInt bits)
    {
        const float PerBit = Ln2 / 0.56f / (1 << 23), BitsOfHalfTheWords = (127 + 23) << 23, RoundingMargin = 1e-4f;
        TFloat rank = TFloat.FromInt((bits ^ int.MinValue) >>> 8);
        return TFloat.Max(
            TFloat.MultiplyAdd(TFloat.FromInt(TFloat.ToBits(rank)), -PerBit, (BitsOfHalfTheWords * PerBit) + RoundingMargin), 0f);
    }
}
