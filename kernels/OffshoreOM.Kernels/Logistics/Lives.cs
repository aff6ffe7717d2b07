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
    public static float Length<TMemory>(in TMemory memory, in JobType failure, RandomStream stream, int counter)
        where TMemory : struct, IReplicationMemory
    {
        Ints1 bits = Bits(stream, counter, LifeDraw.Length);
        Floats1 minutes = failure.Has(JobTraits.HasExponentialLife)
            ? Variates<Floats1, Ints1>.Exponential(~bits) * failure.MeanLifeMinutes
            : OfAnyKind(memory, failure.Life, bits, Bits(stream, counter, LifeDraw.Shape));
        return Rounded.Min(Rounded.Max(minutes.Value, 1f), LongestMinutes);
    }

    /// <summary>The share of its life at which a part warns. 1 or more if it never does.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static float WarningShare(in LogisticsParameters farm, in JobType failure, RandomStream stream, int counter)
    {
        Floats1 error = Variates<Floats1, Ints1>.Normal(Bits(stream, counter, LifeDraw.PredictionError));
        return Variates<Floats1, Ints1>.Uniform(Bits(stream, counter, LifeDraw.Detection)).Value < failure.Detectable
            ? Rounded.Min(Rounded.Max(Rounded.MultiplyAdd(error.Value, farm.WarningSd, farm.WarningShare), 0f), 1f)
            : 1f;
    }

    [MethodImpl(AggressiveInlining)]
    public static int Whole(float minutes) => Rounded.Truncate(Rounded.Add(minutes, 0.5f));

    [MethodImpl(AggressiveInlining)]
    private static Ints1 Bits(RandomStream stream, int counter, LifeDraw draw) =>
        stream.Bits<Ints1>(counter + ((int)draw << (AssetBits + LifeBits)));

    [MethodImpl(AggressiveOptimization)]
    private static Floats1 OfAnyKind<TMemory>(in TMemory memory, in LifeParameters life, Ints1 bits, Ints1 shapeBits)
        where TMemory : struct, IReplicationMemory =>
        life.Kind == LifeKind.Weibull ? Draw<WeibullLife, TMemory>(memory, life, bits, shapeBits)
        : life.Kind == LifeKind.WeibullOfRandomShape ? Draw<RandomShapeLife, TMemory>(memory, life, bits, shapeBits)
        : Draw<CentredLife, TMemory>(memory, life, bits, shapeBits);

    [MethodImpl(AggressiveInlining)]
    private static Floats1 Draw<TLife, TMemory>(in TMemory memory, in LifeParameters life, Ints1 bits, Ints1 shapeBits)
        where TLife : struct, ILifeDistribution
        where TMemory : struct, IReplicationMemory => default(TLife).Draw<Floats1, Ints1, TMemory>(life, bits, shapeBits, memory);
}
