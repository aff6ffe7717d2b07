using OffshoreOM.Kernels.Lanes;
using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Kernels.Logistics.State;
using OffshoreOM.Kernels.Random;

namespace OffshoreOM.Kernels.Logistics;

/// <summary>
/// The lives of parts, in minutes of their asset's running. Each is a function of the task, the asset and the count
/// of earlier lives alone, so every policy meets the same ones.
/// </summary>
internal static class PartLives<TFloat, TInt, TMemory>
    where TFloat : unmanaged, IFloatLanes<TFloat, TInt>
    where TInt : unmanaged, IIntLanes<TInt>
    where TMemory : struct, IReplicationMemory
{
    [MethodImpl(AggressiveInlining)]
    public static PartLife Draw(ref TMemory memory, in JobType failure, int asset, int livesDrawn)
    {
        ref readonly LifeSampler sampler = ref memory.Record<LifeSampler>(failure.SamplerOffset);
        if (TInt.Count == 1 || !failure.Has(JobTraits.IsDrawnAhead))
        {
            return DrawOne(memory, failure, sampler.Stream, LifeCounter.Of(asset - failure.FirstAsset, livesDrawn));
        }

        int block = memory.Farm().State.LivesAhead + ((failure.FirstBlockAhead + asset) * TInt.Count), lane = livesDrawn & (TInt.Count - 1);
        if (lane == 0)
        {
            DrawAhead(memory, sampler, block, LifeCounter.Of(asset - failure.FirstAsset, livesDrawn));
        }

        int minutes = PartLife.WholeMinutes(Floats1.Load(ref memory.State(block + lane)).Value);
        return new PartLife(minutes, minutes);
    }

    /// <summary>In one piece, which is too large for .NET to inline: there it would crowd out the common path.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static PartLife DrawOne(TMemory memory, in JobType failure, RandomStream stream, int counter)
    {
        float share = WarningShare(memory, failure, stream, counter, out int warningMinutes);
        Ints1 bits = LifeCounter.Bits(stream, counter, LifeDraw.Length);
        Floats1 drawn;
        if (failure.Has(JobTraits.HasExponentialLife))
        {
            drawn = Variates<Floats1, Ints1>.Exponential(~bits) * memory.Record<LifeSampler>(failure.SamplerOffset).MeanMinutes;
        }
        else if (failure.Life.Kind == LifeKind.Weibull)
        {
            drawn = Inverted<WeibullLife>(memory, failure.Life, bits, default);
        }
        else if (failure.Life.Kind == LifeKind.WeibullOfRandomShape)
        {
            drawn = Inverted<RandomShapeLife>(memory, failure.Life, bits, LifeCounter.Bits(stream, counter, LifeDraw.Shape));
        }
        else
        {
            drawn = Inverted<CentredLife>(memory, failure.Life, bits, default);
        }

        float minutes = PartLife.Bounded<Floats1, Ints1>(drawn).Value;
        return new PartLife(
            PartLife.WholeMinutes(minutes), Math.Max(0, PartLife.WholeMinutes(Rounded.Multiply(minutes, share)) - warningMinutes));
    }

    /// <summary>The share of its life at which a part warns, which is 1 if it is monitored or gives no warning.</summary>
    /// <param name="warningMinutes">How long before its failure a monitored part warns, else 0.</param>
    [MethodImpl(AggressiveOptimization)]
    public static float WarningShare(TMemory memory, in JobType failure, RandomStream stream, int counter, out int warningMinutes)
    {
        warningMinutes = 0;
        if (!failure.Has(JobTraits.Warns)
            || Variates<Floats1, Ints1>.Uniform(LifeCounter.Bits(stream, counter, LifeDraw.Detection)).Value >= failure.Detectable)
        {
            return 1f;
        }

        warningMinutes = failure.WarningMinutes;
        if (warningMinutes > 0)
        {
            return 1f;
        }

        float error = Variates<Floats1, Ints1>.Normal(LifeCounter.Bits(stream, counter, LifeDraw.PredictionError)).Value;
        return Rounded.Min(Rounded.Max(Rounded.MultiplyAdd(error, memory.Farm().WarningSd, memory.Farm().WarningShare), 0f), 1f);
    }

    /// <summary>Draws a part's next lives, one in each lane.</summary>
    [MethodImpl(AggressiveOptimization)]
    private static void DrawAhead(TMemory memory, in LifeSampler sampler, int block, int firstCounter)
    {
        TInt bits = sampler.Stream.Bits((TInt.Indices << LifeCounter.AssetBits) + firstCounter);
        TFloat.Store(
            PartLife.Bounded<TFloat, TInt>(Variates<TFloat, TInt>.Exponential(~bits) * sampler.MeanMinutes), ref memory.State(block));
    }

    [MethodImpl(AggressiveOptimization)]
    private static Floats1 Inverted<TLife>(TMemory memory, in LifeParameters life, Ints1 bits, Ints1 shapeBits)
        where TLife : struct, ILifeDistribution => default(TLife).Draw<Floats1, Ints1, TMemory>(life, bits, shapeBits, memory);
}
