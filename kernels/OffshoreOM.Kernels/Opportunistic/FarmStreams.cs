using OffshoreOM.Kernels.Lanes;
using OffshoreOM.Kernels.Random;

namespace OffshoreOM.Kernels.Opportunistic;

/// <summary>
/// Each purpose has its own stream for each component, so using one never shifts another. Their order is part of every result.
/// </summary>
internal enum FarmDraw
{
    PredictionError,
    RepairQuality,
    CostExponent,
    TimeExponent,
    Life,
    LifeShape,
    BlendedLife,
    BlendedLifeShape,
    ImpactTime,
    ImpactTurbine,
    ImpactKind,
    PredictionAudit,
    StartYear,
}

internal static class FarmStreams
{
    private const int MostComponents = 256;
    private const int TurbineBits = 14;

    [MethodImpl(AggressiveInlining)]
    public static RandomStream For(this in ReplicationKey key, FarmDraw purpose, int component = 0) =>
        key.Stream(((int)purpose * MostComponents) + component);

    /// <summary>The counters of a block of turbines, for a step or a renewal below 2¹⁸.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TInt Counters<TInt>(int firstTurbine, TInt index)
        where TInt : unmanaged, IIntLanes<TInt> => (index << TurbineBits) + firstTurbine + TInt.Indices;

    [MethodImpl(AggressiveInlining)]
    public static TInt Counters<TInt>(int firstTurbine, int step)
        where TInt : unmanaged, IIntLanes<TInt> => TInt.Indices + ((step << TurbineBits) + firstTurbine);
}
