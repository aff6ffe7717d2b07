using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Logistics.Parameters;

namespace OffshoreOM.Kernels.Logistics.State;

/// <summary>Finds the records and words in a lifetime's state.</summary>
internal static class StateAccess
{
    extension<TMemory>(ref TMemory memory)
        where TMemory : struct, IReplicationMemory
    {
        [MethodImpl(AggressiveInlining)]
        public ref SiteState Site() => ref memory.HotRecord<SiteState>(StateLayout.Site);

        [MethodImpl(AggressiveInlining)]
        public ref Shift Shift() => ref memory.HotRecord<Shift>(StateLayout.Shift);

        [MethodImpl(AggressiveInlining)]
        public ref Round Round() => ref memory.HotRecord<Round>(StateLayout.Round);

        [MethodImpl(AggressiveInlining)]
        public ref Asset Asset(int asset) => ref memory.Record<Asset>(StateLayout.Assets + (asset * Words.Of<Asset>()));

        [MethodImpl(AggressiveInlining)]
        public ref Part Part(in JobType type, int asset) => ref memory.Record<Part>(type.PartsOffset + (asset * Words.Of<Part>()));

        [MethodImpl(AggressiveInlining)]
        public ref JobCounts JobCounts(int type) =>
            ref memory.Record<JobCounts>(memory.Farm().State.JobCounts + (type * Words.Of<JobCounts>()));

        [MethodImpl(AggressiveInlining)]
        public ref VesselGroupState VesselGroup(int vessel) =>
            ref memory.Record<VesselGroupState>(memory.Farm().State.VesselGroups + (vessel * Words.Of<VesselGroupState>()));

        [MethodImpl(AggressiveInlining)]
        public ref Charter Charter(int vessel) => ref memory.Record<Charter>(memory.Farm().State.Charters + (vessel * Words.Of<Charter>()));

        [MethodImpl(AggressiveInlining)]
        public ref Visit Visit(int index) => ref memory.Record<Visit>(memory.Farm().State.Visits + (index * Words.Of<Visit>()));

        [MethodImpl(AggressiveInlining)]
        public ref Tow Tow(int index) => ref memory.Record<Tow>(memory.Farm().State.Tows + (index * Words.Of<Tow>()));

        [MethodImpl(AggressiveInlining)]
        public ref int FreeMinute(int asset) => ref memory.State(memory.Farm().State.FreeMinutes + asset);

        [MethodImpl(AggressiveInlining)]
        public ref int NextEvent(int asset) => ref memory.State(memory.Farm().State.NextEvents + asset);

        /// <summary>The vessel types that have worked on a begun job. It is kept only for job types that may call a charter.</summary>
        [MethodImpl(AggressiveInlining)]
        public ref int WorkedBy(in JobType type, int asset) => ref memory.State(type.WorkedByOffset + asset);
    }
}
