using OffshoreOM.Kernels.Lanes;
using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Random;

namespace OffshoreOM.Kernels.Logistics;

/// <summary>Hears of every visit as it is given out. It is chosen at compile time, so <see cref="NoLog"/> costs nothing.</summary>
internal interface IVisitLog
{
    /// <param name="team">Its number among that day's teams on that type of vessel.</param>
    static abstract void Note(int jobType, int asset, int vessel, int team, int fromMinute, int toMinute);
}

internal readonly struct NoLog : IVisitLog
{
    [MethodImpl(AggressiveInlining)]
    public static void Note(int jobType, int asset, int vessel, int team, int fromMinute, int toMinute)
    {
    }
}

/// <summary>A farm whose crews and vessels are scarce. Its logic is all in integers; lanes only sweep runs of words.</summary>
internal readonly struct LogisticsKernel<TLog> : IKernelBody
    where TLog : struct, IVisitLog
{
    [MethodImpl(AggressiveOptimization)]
    public void Run<TFloat, TInt, TMemory>(TMemory memory, ReplicationKey key)
        where TFloat : unmanaged, IFloatLanes<TFloat, TInt>
        where TInt : unmanaged, IIntLanes<TInt>
        where TMemory : struct, IReplicationMemory => FarmLife<TFloat, TInt, TMemory, TLog>.Run(memory, key);
}
