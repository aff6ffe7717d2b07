using OffshoreOM.Kernels.Lanes;
using OffshoreOM.Kernels.Random;

namespace OffshoreOM.Kernels.Logistics;

/// <summary>The minutes of running after which a part fails, and after which it warns. Without a warning they are equal.</summary>
internal readonly struct PartLife(int failsAfter, int warnsAfter)
{
    public const float LongestMinutes = 1e9f;

    public readonly int FailsAfter = failsAfter, WarnsAfter = warnsAfter;

    [MethodImpl(AggressiveInlining)]
    public static TFloat Bounded<TFloat, TInt>(TFloat minutes)
        where TFloat : unmanaged, IFloatLanes<TFloat, TInt>
        where TInt : unmanaged, IIntLanes<TInt> => TFloat.Min(TFloat.Max(minutes, 1f), LongestMinutes);

    [MethodImpl(AggressiveInlining)]
    public static int WholeMinutes(float minutes) => Rounded.Truncate(Rounded.Add(minutes, 0.5f));

    /// <summary>What is left after so much running. A part that is past its warning warns at once.</summary>
    [MethodImpl(AggressiveInlining)]
    public PartLife Less(int usedMinutes) => new(FailsAfter - usedMinutes, Math.Max(0, WarnsAfter - usedMinutes));
}

/// <summary>What is drawn once for each life of a part. These fill their bits of a <see cref="LifeCounter"/>.</summary>
internal enum LifeDraw
{
    Length,
    Shape,
    Detection,
    PredictionError,
}

/// <summary>A task's further random streams. Any new kind of draw gets one here, and so leaves all earlier results as they were.</summary>
internal enum StreamPurpose
{
    /// <summary>The lives that a part of unknown age has had since the farm was new.</summary>
    History = 1,

    /// <summary>The rest of the life of a part whose age is known.</summary>
    KnownAge = 2,

    /// <summary>Add the simulated year in which a new failure rate starts, to get the stream of the lives at that rate.</summary>
    RateOfYear = 1 << 16,
}

/// <summary>
/// The place of a random word in a task's stream: the asset lowest, then the count of earlier lives, then the kind of draw.
/// </summary>
internal static class LifeCounter
{
    public const int AssetBits = 11;
    public const int LifeBits = 19;
    public const int DrawBits = 32 - AssetBits - LifeBits;

    /// <param name="asset">Counted among those of its kind.</param>
    [MethodImpl(AggressiveInlining)]
    public static int Of(int asset, int livesDrawn) => asset + (livesDrawn << AssetBits);

    [MethodImpl(AggressiveInlining)]
    public static Ints1 Bits(RandomStream stream, int counter, LifeDraw draw) =>
        stream.Bits<Ints1>(counter + ((int)draw << (AssetBits + LifeBits)));
}
