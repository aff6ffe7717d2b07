using OffshoreOM.Kernels.Lanes;
using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Logistics.State;

namespace OffshoreOM.Kernels.Logistics;

/// <summary>
/// The shift's teams on one type of vessel. Each has three words, in three runs: when it is free, how long it can then
/// stay, and its size. Times are minutes from the start of the shift.
/// </summary>
internal static class Teams<TInt, TMemory>
    where TInt : unmanaged, IIntLanes<TInt>
    where TMemory : struct, IReplicationMemory
{
    /// <summary>The team's number stands below the time, so that the least word is the first of those that are free earliest.</summary>
    public const int NumberBits = 16;

    /// <summary>A new team if there is room, else the one that is free earliest of those that are large enough and can stay.</summary>
    /// <param name="team">Comes in as the team that would be formed next.</param>
    [MethodImpl(AggressiveInlining)]
    public static bool TryFind(
        ref TMemory memory, in VesselGroupState group, ref int teams, int mostTeams, int size, int neededMinutes, ref Team team)
    {
        if ((Inequality.Less(teams, mostTeams) & Inequality.AtMost(neededMinutes, team.StayMinutes)).Holds)
        {
            Size(ref memory, group, teams++) = size;
            return true;
        }

        if (group.TeamsMoveOn == 0)
        {
            return false;
        }

        TInt earliest = int.MaxValue, tooShort = neededMinutes - 1, tooSmall = size - 1;
        for (int first = 0; first < teams; first += TInt.Count)
        {
            TInt isAble = (TInt.Indices < teams - first)
                & (TInt.Load(ref Stay(ref memory, group, first)) > tooShort)
                & (TInt.Load(ref Size(ref memory, group, first)) > tooSmall);
            earliest = TInt.Select(isAble, TInt.Min(earliest, TInt.Load(ref FreeAt(ref memory, group, first))), earliest);
        }

        if (TInt.LaneBits(earliest < int.MaxValue) == 0)
        {
            return false;
        }

        int least = TInt.Least(earliest);
        team.Number = least & ((1 << NumberBits) - 1);
        team.FreeMinute = least >> NumberBits;
        team.StayMinutes = Stay(ref memory, group, team.Number);
        return true;
    }

    /// <summary>The team works until the job is done or it must leave, and is free two transfers later. Returns its minutes.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int Work(ref TMemory memory, in VesselGroupState group, in Team team, int leftMinutes)
    {
        int worked = Words.Min(leftMinutes, team.StayMinutes), busy = worked + (2 * group.TransferMinutes);
        FreeAt(ref memory, group, team.Number) = ((team.FreeMinute + busy) << NumberBits) + team.Number;
        Stay(ref memory, group, team.Number) = team.StayMinutes - busy;
        return worked;
    }

    /// <summary>No team can start a job before this minute, so those that are idle lose the time until then.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void WaitUntil(ref TMemory memory, in VesselGroupState group, int minute)
    {
        for (int first = 0; first < group.Teams; first += TInt.Count)
        {
            TInt idle = minute - (TInt.Load(ref FreeAt(ref memory, group, first)) >> NumberBits);
            idle &= (idle > 0) & (TInt.Indices < group.Teams - first);
            Words.Add(ref FreeAt(ref memory, group, first), idle << NumberBits);
            Words.Add(ref Stay(ref memory, group, first), 0 - idle);
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static ref int FreeAt(ref TMemory memory, in VesselGroupState group, int team) => ref memory.State(group.FreeAtOffset + team);

    [MethodImpl(AggressiveInlining)]
    private static ref int Stay(ref TMemory memory, in VesselGroupState group, int team) => ref memory.State(group.StayOffset + team);

    [MethodImpl(AggressiveInlining)]
    private static ref int Size(ref TMemory memory, in VesselGroupState group, int team) => ref memory.State(group.SizeOffset + team);
}
