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
    public static TFloat NormalScore(TFloat x)
    {
        TFloat t = TFloat.MultiplyAdd(LaneMath<TFloat, TInt>.Log2(TFloat.MultiplyAdd(0f - x, x, 1f)), -1 / 11.5f, -1f);
        TFloat sum = TFloat.MultiplyAdd(t, -0.0303964227f, 0.0363562939f);
        sum = TFloat.MultiplyAdd(sum, t, 0.0602265669f);
        sum = TFloat.MultiplyAdd(sum, t, -0.114866225f);
        sum = TFloat.MultiplyAdd(sum, t, 0.0564421372f);
        sum = TFloat.MultiplyAdd(sum, t, -0.00287173758f);
        sum = TFloat.MultiplyAdd(sum, t, -0.0500834826f);
        sum = TFloat.MultiplyAdd(sum, t, 0.17318463f);
        sum = TFloat.MultiplyAdd(sum, t, -0.456200088f);
        sum = TFloat.MultiplyAdd(sum, t, 1.99152825f);
        return TFloat.MultiplyAdd(sum, t, 3.75665191f) * x;
    }
}
