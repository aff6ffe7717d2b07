using OffshoreOM.Kernels.Lanes;
using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Kernels.Random;

namespace OffshoreOM.Kernels.Logistics;

/// <summary>What is drawn once for each life of a part. Their order is part of every result.</summary>
internal enum LifeDraw
{
    Length,
    Shape,
    Detection,
    PredictionError,
}

/// <summary>The minutes of running after which a new part fails, and after which it warns. Without a warning they are equal.</summary>
internal readonly struct Life(int failsAfter, int warnsAfter)
{
    public const float LongestMinutes = 1e9f;

    public readonly int FailsAfter = failsAfter, WarnsAfter = warnsAfter;
}

/// <summary>
/// The lives of parts, in minutes of their asset's running. Each is a function of the task, the asset and the count
/// of earlier lives alone, so every policy meets the same ones.
/// </summary>
internal static class Lives<TFloat, TInt, TMemory>
    where TFloat : unmanaged, IFloatLanes<TFloat, TInt>
    where TInt : unmanaged, IIntLanes<TInt>
    where TMemory : struct, IReplicationMemory
{
    private const int AssetBits = 11;
    private const int LifeBits = 19;

    [MethodImpl(AggressiveInlining)]
    public static Life Draw(ref TMemory memory, in JobType failure, int asset, int livesDrawn)
    {
        if (TInt.Count == 1 || !failure.Has(JobTraits.IsDrawnAhead))
        {
            return DrawOne(memory, failure, Counter(failure, asset, livesDrawn));
        }

        int block = memory.Farm().State.LivesAhead + ((failure.FirstBlockAhead + asset) * TInt.Count), lane = livesDrawn & (TInt.Count - 1);
        if (lane == 0)
        {
            TInt counters = (TInt.Indices << AssetBits) + Counter(failure, asset, livesDrawn);
            TFloat drawn = Exponential<TFloat, TInt>(failure, memory.Record<RandomStream>(failure.StreamOffset).Bits(counters));
            TFloat.Store(Bounded<TFloat, TInt>(drawn), ref memory.State(block));
        }

        int minutes = Whole(Floats1.Load(ref memory.State(block + lane)).Value);
        return new Life(minutes, minutes);
    }

    [MethodImpl(AggressiveInlining)]
    private static int Counter(in JobType failure, int asset, int livesDrawn) => asset - failure.FirstAsset + (livesDrawn << AssetBits);

    /// <summary>In one piece, which is too large for .NET to inline: there it would crowd out the common path.</summary>
    [MethodImpl(AggressiveOptimization)]
    private static Life DrawOne(TMemory memory, in JobType failure, int counter)
    {
        RandomStream stream = memory.Record<RandomStream>(failure.StreamOffset);
        float warningShare = 1f;
        if (failure.Has(JobTraits.Warns)
            && Variates<Floats1, Ints1>.Uniform(Bits(stream, counter, LifeDraw.Detection)).Value < failure.Detectable)
        {
            float error = Variates<Floats1, Ints1>.Normal(Bits(stream, counter, LifeDraw.PredictionError)).Value;
            warningShare =
                Rounded.Min(Rounded.Max(Rounded.MultiplyAdd(error, memory.Farm().WarningSd, memory.Farm().WarningShare), 0f), 1f);
        }

        Ints1 bits = Bits(stream, counter, LifeDraw.Length);
        Floats1 drawn;
        if (failure.Has(JobTraits.HasExponentialLife))
        {
            drawn = Exponential<Floats1, Ints1>(failure, bits);
        }
        else if (failure.Life.Kind == LifeKind.Weibull)
        {
            drawn = Inverted<WeibullLife>(ref memory, failure.Life, bits, default);
        }
        else if (failure.Life.Kind == LifeKind.WeibullOfRandomShape)
        {
            drawn = Inverted<RandomShapeLife>(ref memory, failure.Life, bits, Bits(stream, counter, LifeDraw.Shape));
        }
        else
        {
            drawn = Inverted<CentredLife>(ref memory, failure.Life, bits, default);
        }

        float minutes = Bounded<Floats1, Ints1>(drawn).Value;
        return new Life(Whole(minutes), Whole(Rounded.Multiply(minutes, warningShare)));
    }

    [MethodImpl(AggressiveInlining)]
    private static TReal Exponential<TReal, TBits>(in JobType failure, TBits bits)
        where TReal : unmanaged, IFloatLanes<TReal, TBits>
        where TBits : unmanaged, IIntLanes<TBits> => Variates<TReal, TBits>.Exponential(~bits) * failure.MeanLifeMinutes;

    [MethodImpl(AggressiveInlining)]
    private static Floats1 Inverted<TLife>(ref TMemory memory, in LifeParameters life, Ints1 bits, Ints1 shapeBits)
        where TLife : struct, ILifeDistribution => default(TLife).Draw<Floats1, Ints1, TMemory>(life, bits, shapeBits, memory);

    [MethodImpl(AggressiveInlining)]
    private static TReal Bounded<TReal, TBits>(TReal minutes)
        where TReal : unmanaged, IFloatLanes<TReal, TBits>
        where TBits : unmanaged, IIntLanes<TBits> => TReal.Min(TReal.Max(minutes, 1f), Life.LongestMinutes);

    [MethodImpl(AggressiveInlining)]
    private static int Whole(float minutes) => Rounded.Truncate(Rounded.Add(minutes, 0.5f));

    [MethodImpl(AggressiveInlining)]
    private static Ints1 Bits(RandomStream stream, int counter, LifeDraw draw) =>
        stream.Bits<Ints1>(counter + ((int)draw << (AssetBits + LifeBits)));
}
