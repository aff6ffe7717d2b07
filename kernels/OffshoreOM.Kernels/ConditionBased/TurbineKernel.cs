using OffshoreOM.Kernels.Lanes;
using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Random;

namespace OffshoreOM.Kernels.ConditionBased;

/// <summary>Independent turbines under one weather series. A life is a chain of dependent look-ups, so it uses one lane.</summary>
internal readonly struct TurbineKernel : IKernelBody
{
    public const int MostComponents = 64;
    public const int MostTurbines = 1 << (32 - EventBits);

    /// <summary>Nothing happens twice in an hour, and a century has fewer than 2²⁰ hours.</summary>
    private const int EventBits = 20;

    /// <summary>A component's failure level, as two words, and the count of its renewals.</summary>
    public const int StateWordsPerComponent = 3;

    [MethodImpl(AggressiveOptimization)]
    public void Run<TFloat, TInt, TMemory>(TMemory memory, ReplicationKey key)
        where TFloat : unmanaged, IFloatLanes<TFloat, TInt>
        where TInt : unmanaged, IIntLanes<TInt>
        where TMemory : struct, IReplicationMemory
    {
        for (int turbine = 0; turbine < memory.Parameter<TurbineParameters>(0).Turbines; turbine++)
        {
            new TurbineLife<TMemory>(memory, key, turbine).Run();
        }
    }

    /// <summary>The periods of the first turbine's life, then those of the second, and so on.</summary>
    public int Periods<TMemory>(TMemory memory)
        where TMemory : struct, IReplicationMemory =>
        memory.Parameter<TurbineParameters>(0).Turbines * TurbineLife<TMemory>.Periods(memory.Parameter<TurbineParameters>(0));

    public void RunPeriods(DeviceMemory memory, ReplicationKey key, int first, int end)
    {
        int perLife = TurbineLife<DeviceMemory>.Periods(memory.Parameter<TurbineParameters>(0));
        for (int turbine = first / perLife; turbine * perLife < end; turbine++)
        {
            new TurbineLife<DeviceMemory>(memory, key, turbine)
                .RunPeriods(first - (turbine * perLife), end - (turbine * perLife), ref memory.HotRecord<PausedTurbine>(0));
        }
    }

    /// <summary>
    /// How long a job takes, over its mean. Each part and kind of work has its own stream, so all policies meet the same luck.
    /// </summary>
    /// <param name="index">The services so far, or for a replacement the part's renewals so far.</param>
    [MethodImpl(AggressiveInlining)]
    public static Floats1 WorkTime(in ReplicationKey key, int turbine, TurbineWork work, int component, int index) =>
        Variates<Floats1, Ints1>.Exponential(
            key.Stream((int)work * MostComponents + component).Bits<Ints1>((turbine << EventBits) + index));
}

internal enum TurbineWork
{
    Service,
    Preventive,
    Failure,
}
