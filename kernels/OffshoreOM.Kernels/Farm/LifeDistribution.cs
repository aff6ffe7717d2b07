using OffshoreOM.Kernels.Lanes;
using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Random;

namespace OffshoreOM.Kernels.Farm;

internal enum LifeKind
{
    /// <summary>log₂ life = Centre + Spread × log₂ of a unit exponential. Exponential lives are the case Spread = 1.</summary>
    Weibull,

    /// <summary>The shape is Centre + Spread × x for x uniform on (-1, 1), and a series in x gives the scale.</summary>
    WeibullOfRandomShape,

    /// <summary>life = Centre + Spread × x.</summary>
    Uniform,

    /// <summary>life = Centre + Spread × z, for z normal and above the score of a zero life.</summary>
    Normal,

    /// <summary>log₂ life = Centre + Spread × z.</summary>
    Lognormal,
}

internal struct LifeParameters
{
    public LifeKind Kind;
    public float Centre;
    public float Spread;

    /// <summary>For a normal life: the probability of the negative lives that are left out.</summary>
    public float CutOff;
    public ChebyshevSeries Log2Scale;
}

/// <summary>Draws lives by inversion, so that one random word gives a long life under every distribution.</summary>
internal static class LifeDistribution<TFloat, TInt, TMemory>
    where TFloat : unmanaged, IFloatLanes<TFloat, TInt>
    where TInt : unmanaged, IIntLanes<TInt>
    where TMemory : struct, IReplicationMemory
{
    /// <summary>Lives are positive, because 0 is a marker, and short enough for their products to stay finite.</summary>
    private const float Shortest = 1e-6f;
    private const float Longest = 1e15f;
    private const float LargestBelowOne = 1 - (1f / (1 << 24));

    [MethodImpl(AggressiveOptimization)]
    public static TFloat Draw(in LifeParameters life, RandomStream lives, RandomStream shapes, TInt counters, in TMemory memory)
    {
        TInt bits = lives.Bits(counters);
        TFloat drawn;
        if (life.Kind == LifeKind.Weibull)
        {
            drawn = Weibull(bits, life.Centre, life.Spread);
        }
        else
        {
            drawn = life.Kind == LifeKind.WeibullOfRandomShape
                ? WeibullOfRandomShape(life, bits, Variates<TFloat, TInt>.Symmetric(shapes.Bits(counters)), memory)
                : OfLocationAndSpread(life, bits);
        }

        return TFloat.Min(TFloat.Max(drawn, Shortest), Longest);
    }

    [MethodImpl(AggressiveInlining)]
    private static TFloat Weibull(TInt bits, TFloat log2Scale, TFloat inverseShape) => LaneMath<TFloat, TInt>.Exp2(
        TFloat.MultiplyAdd(LaneMath<TFloat, TInt>.Log2(Variates<TFloat, TInt>.Exponential(~bits)), inverseShape, log2Scale));

    [MethodImpl(AggressiveOptimization)]
    private static TFloat WeibullOfRandomShape(in LifeParameters life, TInt bits, TFloat x, in TMemory memory)
    {
        TFloat inverseShape = LaneMath<TFloat, TInt>.Reciprocal(TFloat.MultiplyAdd(x, life.Spread, life.Centre));
        return Weibull(bits, life.Log2Scale.At<TFloat, TInt, TMemory>(x, memory), inverseShape);
    }

    [MethodImpl(AggressiveOptimization)]
    private static TFloat OfLocationAndSpread(in LifeParameters life, TInt bits)
    {
        // Flipping the sign bit orders the words as the Weibull draw does.
        TFloat score = Variates<TFloat, TInt>.Symmetric(bits ^ int.MinValue);
        if (life.Kind != LifeKind.Uniform)
        {
            TFloat kept = TFloat.MultiplyAdd(score, Rounded.Subtract(1f, life.CutOff), life.CutOff);
            score = Variates<TFloat, TInt>.NormalScore(TFloat.Min(kept, LargestBelowOne));
        }

        TFloat drawn = TFloat.MultiplyAdd(score, life.Spread, life.Centre);
        return life.Kind == LifeKind.Lognormal ? LaneMath<TFloat, TInt>.Exp2(drawn) : drawn;
    }
}
