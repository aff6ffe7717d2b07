using OffshoreOM.Kernels.Lanes;
using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Random;

namespace OffshoreOM.Kernels.Opportunistic;

/// <summary>A choice made at compile time, so that a study without uncertainty carries none of its code.</summary>
internal interface IUncertainty
{
    static abstract bool IsOn { get; }
}

internal readonly struct Certain : IUncertainty
{
    public static bool IsOn => false;
}

internal readonly struct Uncertain : IUncertainty
{
    public static bool IsOn => true;
}

internal readonly struct OpportunisticKernel<TUncertainty> : IKernelBody
    where TUncertainty : struct, IUncertainty
{
    [MethodImpl(AggressiveOptimization)]
    public void Run<TFloat, TInt, TMemory>(TMemory memory, ReplicationKey key)
        where TFloat : unmanaged, IFloatLanes<TFloat, TInt>
        where TInt : unmanaged, IIntLanes<TInt>
        where TMemory : struct, IReplicationMemory => new FarmLifetime<TFloat, TInt, TMemory, TUncertainty>(memory, key).Run();

    /// <summary>A period is the time from one decision point to the next.</summary>
    public int Periods<TMemory>(TMemory memory)
        where TMemory : struct, IReplicationMemory => memory.Parameter<FarmParameters>(0).Steps;

    public void RunPeriods(DeviceMemory memory, ReplicationKey key, int first, int end) =>
        new FarmLifetime<Floats1, Ints1, DeviceMemory, TUncertainty>(memory, key).RunSteps(first, end, ref memory.HotRecord<PausedFarm>(0));
}
