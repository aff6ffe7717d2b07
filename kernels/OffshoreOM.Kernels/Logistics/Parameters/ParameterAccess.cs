using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Logistics.State;

namespace OffshoreOM.Kernels.Logistics.Parameters;

/// <summary>Finds the records in a job's parameters.</summary>
internal static class ParameterAccess
{
    extension<TMemory>(ref TMemory memory)
        where TMemory : struct, IReplicationMemory
    {
        [MethodImpl(AggressiveInlining)]
        public ref readonly LogisticsParameters Farm() => ref memory.Parameter<LogisticsParameters>(0);

        [MethodImpl(AggressiveInlining)]
        public ref readonly JobType JobType(int type) =>
            ref memory.Parameter<JobType>(Words.Of<LogisticsParameters>() + (type * Words.Of<JobType>()));

        [MethodImpl(AggressiveInlining)]
        public ref readonly VesselType VesselType(int vessel) =>
            ref memory.Parameter<VesselType>(memory.Farm().VesselTypesOffset + (vessel * Words.Of<VesselType>()));
    }
}
