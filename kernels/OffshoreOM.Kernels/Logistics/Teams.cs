using OffshoreOM.Kernels.Lanes;
using OffshoreOM.Kernels.Launch;

namespace OffshoreOM.Kernels.Logistics;

/// <summary>
/// Today's teams on one type of vessel. Each has three words, in three runs: when it is free, how long it can then
/// stay, and its size. Times are minutes from the morning.
/// </summary>
internal static class Teams<TInt, TMemory>
    where TInt : unmanaged, IIntLanes<TInt>
    where TMemory : struct, IReplicationMemory
{
    public const int None = -1;

    /// <summary>The team's number stands below the time, so that the least word is the first of those that are free earliest.</summary>
    private const int NumberBits = 16;

    /// <summary>A new team if there is room for one, else the one that is free earliest, or <see cref="None"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int Find(ref TMemory memory, in VesselType vessel, in VesselOption option, int window, int neededMinutes)
    {
        ref int teams = ref memory.State(StateLayout.Teams + option.Vessel);
        ref int seatsTaken = ref memory.State(StateLayout.SeatsTaken + option.Vessel);
        ref int ashore = ref memory.Today().Ashore;
        int team = teams, vessels = memory.State(StateLayout.Vessels + option.Vessel), size = option.TeamSize;

        // Vessels drop their teams in turn, so the later a team's place, the later it starts and the sooner it is fetched.
        int place = (int)((uint)team / (uint)vessels) + 1, margin = place * vessel.TransferMinutes;
        int freeAt = (window & ((1 << WeatherLayout.WindowBits) - 1)) + margin;
        int stay = (window >> WeatherLayout.WindowBits) - margin - freeAt;

        // One branch for all four conditions, since which of them fails is a matter of chance.
        if (((ashore - size) | ((vessels * vessel.Seats) - seatsTaken - size) | (vessel.MostTeams - place) | (stay - neededMinutes)) < 0)
        {
            return vessel.TeamsMoveOn != 0 ? FreeEarliest(ref memory, vessel, team, size, neededMinutes) : None;
        }

        (teams, seatsTaken, ashore) = (team + 1, seatsTaken + size, ashore - size);
        FreeAt(ref memory, vessel, team) = (freeAt << NumberBits) + team;
        Stay(ref memory, vessel, team) = stay;
        Size(ref memory, vessel, team) = size;
        return team;
    }

    [MethodImpl(AggressiveInlining)]
    public static int FreeMinute(ref TMemory memory, in VesselType vessel, int team) => FreeAt(ref memory, vessel, team) >> NumberBits;

    /// <summary>The team works until the job is done or it must leave, and is free two transfers later. Returns its minutes.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int Work(ref TMemory memory, in VesselType vessel, int team, int leftMinutes)
    {
        int worked = Words.Min(leftMinutes, Stay(ref memory, vessel, team)), busy = worked + (2 * vessel.TransferMinutes);
        FreeAt(ref memory, vessel, team) += busy << NumberBits;
        Stay(ref memory, vessel, team) -= busy;
        return worked;
    }

    [MethodImpl(AggressiveInlining)]
    private static int FreeEarliest(ref TMemory memory, in VesselType vessel, int teams, int size, int neededMinutes)
    {
        TInt earliest = int.MaxValue;
        for (int first = 0; first < teams; first += TInt.Count)
        {
            TInt isAble = (TInt.Indices < teams - first)
                & (TInt.Load(ref Stay(ref memory, vessel, first)) > neededMinutes - 1)
                & (TInt.Load(ref Size(ref memory, vessel, first)) > size - 1);
            earliest = TInt.Select(isAble, TInt.Min(earliest, TInt.Load(ref FreeAt(ref memory, vessel, first))), earliest);
        }

        int least = TInt.Least(earliest);
        return least == int.MaxValue ? None : least & ((1 << NumberBits) - 1);
    }

    [MethodImpl(AggressiveInlining)]
    private static ref int FreeAt(ref TMemory memory, in VesselType vessel, int team) => ref memory.State(vessel.TeamsOffset + team);

    [MethodImpl(AggressiveInlining)]
    private static ref int Stay(ref TMemory memory, in VesselType vessel, int team) =>
        ref memory.State(vessel.TeamsOffset + vessel.TeamCapacity + team);

    [MethodImpl(AggressiveInlining)]
    private static ref int Size(ref TMemory memory, in VesselType vessel, int team) =>
        ref memory.State(vessel.TeamsOffset + (2 * vessel.TeamCapacity) + team);
}
