using OffshoreOM.Kernels.Farm;
using OffshoreOM.Kernels.Lanes;
using OffshoreOM.Kernels.Launch;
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
    public readonly int FailsAfter = failsAfter, WarnsAfter = warnsAfter;
}

/// <summary>
/// The lives of parts, in minutes of their asset's running. Each is a function of the task, the asset and the count
/// of earlier lives alone, so every policy meets the same ones.
/// </summary>
internal static class Lives
{
    /// <summary>No task takes this stream.</summary>
    public const int StartYearStream = 0;

    public const float LongestMinutes = 1e9f;

    private const int AssetBits = 11;
    private const int LifeBits = 19;

    /// <param name="asset">Counted among the assets of its kind.</param>
    [MethodImpl(AggressiveInlining)]
    public static int Counter(int asset, int livesDrawn) => asset + (livesDrawn << AssetBits);

    [MethodImpl(AggressiveInlining)]
    public static Life Draw<TMemory>(ref TMemory memory, in JobType failure, RandomStream stream, int counter)
        where TMemory : struct, IReplicationMemory
    {
        if ((failure.Traits & (JobTraits.HasExponentialLife | JobTraits.Warns)) != JobTraits.HasExponentialLife)
        {
            return OfAnyKind(memory, failure, stream, counter);
        }

        int minutes = Whole(Bounded(Exponential(failure, Bits(stream, counter, LifeDraw.Length))));
        return new Life(minutes, minutes);
    }

    /// <summary>In one piece, which is too large for .NET to inline: there it would crowd out the common path.</summary>
    [MethodImpl(AggressiveOptimization)]
    private static Life OfAnyKind<TMemory>(TMemory memory, in JobType failure, RandomStream stream, int counter)
        where TMemory : struct, IReplicationMemory
    {
        float warningShare = 1f;
        if (failure.Has(JobTraits.Warns)
            && Variates<Floats1, Ints1>.Uniform(Bits(stream, counter, LifeDraw.Detection)).Value < failure.Detectable)
        {
            float error = Variates<Floats1, Ints1>.Normal(Bits(stream, counter, LifeDraw.PredictionError)).Value;
            warningShare = Rounded.Min(Rounded.Max(Rounded.MultiplyAdd(error, memory.Farm().WarningSd, memory.Farm().WarningShare), 0f), 1f);
        }

        Ints1 bits = Bits(stream, counter, LifeDraw.Length);
        Floats1 drawn;
        if (failure.Has(JobTraits.HasExponentialLife))
        {
            drawn = Exponential(failure, bits);
        }
        else if (failure.Life.Kind == LifeKind.Weibull)
        {
            drawn = Inverted<WeibullLife, TMemory>(ref memory, failure.Life, bits, default);
        }
        else if (failure.Life.Kind == LifeKind.WeibullOfRandomShape)
        {
            drawn = Inverted<RandomShapeLife, TMemory>(ref memory, failure.Life, bits, Bits(stream, counter, LifeDraw.Shape));
        }
        else
        {
            drawn = Inverted<CentredLife, TMemory>(ref memory, failure.Life, bits, default);
        }

        float minutes = Bounded(drawn);
        return new Life(Whole(minutes), Whole(Rounded.Multiply(minutes, warningShare)));
    }

    [MethodImpl(AggressiveInlining)]
    private static Floats1 Exponential(in JobType failure, Ints1 bits) => Variates<Floats1, Ints1>.Exponential(~bits) * failure.MeanLifeMinutes;

    [MethodImpl(AggressiveInlining)]
    private static Floats1 Inverted<TLife, TMemory>(ref TMemory memory, in LifeParameters life, Ints1 bits, Ints1 shapeBits)
        where TLife : struct, ILifeDistribution
        where TMemory : struct, IReplicationMemory => default(TLife).Draw<Floats1, Ints1, TMemory>(life, bits, shapeBits, memory);

    [MethodImpl(AggressiveInlining)]
    private static float Bounded(Floats1 minutes) => Rounded.Min(Rounded.Max(minutes.Value, 1f), LongestMinutes);

    [MethodImpl(AggressiveInlining)]
    private static int Whole(float minutes) => Rounded.Truncate(Rounded.Add(minutes, 0.5f));

    [MethodImpl(AggressiveInlining)]
    private static Ints1 Bits(RandomStream stream, int counter, LifeDraw draw) =>
        stream.Bits<Ints1>(counter + ((int)draw << (AssetBits + LifeBits)));
}
