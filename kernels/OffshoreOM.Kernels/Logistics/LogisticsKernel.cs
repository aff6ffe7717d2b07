using OffshoreOM.Kernels.Lanes;
using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Kernels.Random;

namespace OffshoreOM.Kernels.Logistics;

/// <summary>A farm whose crews and vessels are scarce. Its logic is all in integers; lanes only sweep runs of words.</summary>
internal readonly struct LogisticsKernel : IKernelBody
{
    [MethodImpl(AggressiveOptimization)]
    public void Run<TFloat, TInt, TMemory>(TMemory memory, ReplicationKey key)
        where TFloat : unmanaged, IFloatLanes<TFloat, TInt>
        where TInt : unmanaged, IIntLanes<TInt>
        where TMemory : struct, IReplicationMemory =>
        FarmLife<TFloat, TInt, TMemory>.Run(memory, key, firstMonth: 0, memory.Farm().Years * Calendar.MonthsPerYear);
}
