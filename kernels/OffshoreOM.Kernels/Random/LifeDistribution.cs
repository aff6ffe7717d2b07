using OffshoreOM.Kernels.Lanes;
using OffshoreOM.Kernels.Launch;

namespace OffshoreOM.Kernels.Random;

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
internal interface ILifeDistribution
{
    TFloat Draw<TFloat, TInt, TMemory>(in LifeParameters life, TInt bits, TInt shapeBits, in TMemory memory)
        where TFloat : unmanaged, IFloatLanes<TFloat, TInt>
        where TInt : unmanaged, IIntLanes<TInt>
        where TMemory : struct, IReplicationMemory;
}

internal readonly struct WeibullLife : ILifeDistribution
{
    [MethodImpl(AggressiveInlining)]
    public static TFloat Of<TFloat, TInt>(TInt bits, TFloat log2Scale, TFloat inverseShape)
        where TFloat : unmanaged, IFloatLanes<TFloat, TInt>
        where TInt : unmanaged, IIntLanes<TInt> => LaneMath<TFloat, TInt>.Exp2(
            TFloat.MultiplyAdd(LaneMath<TFloat, TInt>.Log2(Variates<TFloat, TInt>.Exponential(~bits)), inverseShape, log2Scale));

    [MethodImpl(AggressiveInlining)]
    TFloat ILifeDistribution.Draw<TFloat, TInt, TMemory>(in LifeParameters life, TInt bits, TInt shapeBits, in TMemory memory) =>
        Of<TFloat, TInt>(bits, life.Centre, life.Spread);
}

internal readonly struct RandomShapeLife : ILifeDistribution
{
    [MethodImpl(AggressiveInlining)]
    TFloat ILifeDistribution.Draw<TFloat, TInt, TMemory>(in LifeParameters life, TInt bits, TInt shapeBits, in TMemory memory)
    {
        TFloat x = Variates<TFloat, TInt>.Symmetric(shapeBits);
        TFloat inverseShape = LaneMath<TFloat, TInt>.Reciprocal(TFloat.MultiplyAdd(x, life.Spread, life.Centre));
        return WeibullLife.Of(bits, life.Log2Scale.At<TFloat, TInt, TMemory>(x, memory), inverseShape);
    }
}

/// <summary>Uniform, normal and lognormal lives.</summary>
internal readonly struct CentredLife : ILifeDistribution
{
    private const float LargestBelowOne = 1 - (1f / (1 << 24));

    [MethodImpl(AggressiveInlining)]
    TFloat ILifeDistribution.Draw<TFloat, TInt, TMemory>(in LifeParameters life, TInt bits, TInt shapeBits, in TMemory memory)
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
