using OffshoreOM.Kernels.Lanes;
using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Logistics.State;

namespace OffshoreOM.Kernels.Logistics;

/// <summary>A team that can take a job: its number, when it is free, and how long it can then stay.</summary>
internal struct Team
{
    public int Number;
    public int FreeMinute;
    public int StayMinutes;
}

/// <summary>
/// Today's teams on one type of vessel. Each has three words, in three runs: when it is free, how long it can then
/// stay, and its size. Times are minutes from the morning.
/// </summary>
internal static class Teams<TInt, TMemory>
    where TInt : unmanaged, IIntLanes<TInt>
    where TMemory : struct, IReplicationMemory
{
    /// <summary>The team's number stands below the time, so that the least word is the first of those that are free earliest.</summary>
    private const int NumberBits = 16;

    /// <summary>A new team if there is room, else the one that is free earliest of those that are large enough and can stay.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool TryFind(
        ref TMemory memory, in Muster muster, ref int teams, int mostTeams, int size, int neededMinutes, out Team team)
    {
        team = muster.NewTeam(teams);
        if (((teams - mostTeams) & (neededMinutes - team.StayMinutes - 1)) < 0)
        {
            Size(ref memory, muster, teams++) = size;
            return true;
        }

        if (muster.TeamsMoveOn == 0)
        {
            return false;
        }

        TInt earliest = int.MaxValue, tooShort = neededMinutes - 1, tooSmall = size - 1;
        for (int first = 0; first < teams; first += TInt.Count)
        {
            TInt isAble = (TInt.Indices < teams - first)
                & (TInt.Load(ref Stay(ref memory, muster, first)) > tooShort)
                & (TInt.Load(ref Size(ref memory, muster, first)) > tooSmall);
            earliest = TInt.Select(isAble, TInt.Min(earliest, TInt.Load(ref FreeAt(ref memory, muster, first))), earliest);
        }

        if (TInt.LaneBits(earliest < int.MaxValue) == 0)
        {
            return false;
        }

        int least = TInt.Least(earliest);
        team.Number = least & ((1 << NumberBits) - 1);
        team.FreeMinute = least >> NumberBits;
        team.StayMinutes = Stay(ref memory, muster, team.Number);
        return true;
    }

    /// <summary>The team works until the job is done or it must leave, and is free two transfers later. Returns its minutes.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int Work(ref TMemory memory, in Muster muster, in Team team, int leftMinutes)
    {
        int worked = Words.Min(leftMinutes, team.StayMinutes), busy = worked + (2 * muster.TransferMinutes);
        FreeAt(ref memory, muster, team.Number) = ((team.FreeMinute + busy) << NumberBits) + team.Number;
        Stay(ref memory, muster, team.Number) = team.StayMinutes - busy;
        return worked;
    }

    [MethodImpl(AggressiveInlining)]
    private static ref int FreeAt(ref TMemory memory, in Muster muster, int team) => ref memory.State(muster.FreeAtOffset + team);

    [MethodImpl(AggressiveInlining)]
    private static ref int Stay(ref TMemory memory, in Muster muster, int team) => ref memory.State(muster.StayOffset + team);

    [MethodImpl(AggressiveInlining)]
    private static ref int Size(ref TMemory memory, in Muster muster, int team) => ref memory.State(muster.SizeOffset + team);
}
