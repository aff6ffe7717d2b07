using OffshoreOM.Kernels.Lanes;
using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Kernels.Logistics.State;

namespace OffshoreOM.Kernels.Logistics;

/// <summary>
/// Walks one queue for one type of vessel, and gives its jobs to teams. A job that finds no team shows that none will which
/// needs as long, and only a begun job can need less. So the walk ends after the begun jobs, however long the backlog behind them.
/// </summary>
internal static class QueueWalk<TInt, TMemory>
    where TInt : unmanaged, IIntLanes<TInt>
    where TMemory : struct, IReplicationMemory
{
    /// <summary>Returns the number of the vessel's teams.</summary>
    /// <param name="isSimple">See <see cref="JobTraits.IsDispatchedSimply"/>.</param>
    [MethodImpl(AggressiveInlining)]
    public static int Serve(
        ref TMemory memory, in JobType type, in VesselOption option, in VesselGroupState group, int mostTeams, int onlyBegun, bool isSimple)
    {
        int teams = group.Teams, begunAhead = JobQueue<TMemory>.Begun(ref memory, type.Index);

        // Jobs with this much work left, or more, are passed over.
        int tooLongMinutes = type.WorkMinutes + 1 - onlyBegun, number = JobQueue<TMemory>.Oldest(ref memory, type);
        for (Inequality goesOn = Inequality.Less(number, type.QueueEnd); goesOn.Holds;)
        {
            ref Part part = ref memory.Part(type, number);
            int left = part.LeftMinutes, now = memory.Round().Minute;
            Inequality isBegun = Inequality.Less(left, type.WorkMinutes);
            begunAhead -= isBegun.Count;

            Inequality isReady = Inequality.AtMost(part.ReadyMinute, now) & Inequality.AtMost(memory.FreeMinute(number), now);
            if ((isReady & Inequality.Less(left, tooLongMinutes)).Holds && (isSimple || MayWorkOn(ref memory, type, option, number)))
            {
                int needed = Words.Min(left, type.MinWorkMinutes);
                Team team = group.NewTeam(teams, isFirstRound: isSimple);
                if (Teams<TInt, TMemory>.TryFind(ref memory, group, ref teams, mostTeams, option.TeamSize, needed, ref team))
                {
                    int fromMinute = memory.Shift().StartMinute + team.FreeMinute;
                    int worked = Teams<TInt, TMemory>.Work(ref memory, group, team, left);
                    TMemory.Note(LogisticsNote.Visit, fromMinute, number, type.Index, option.Vessel, team.Number, fromMinute + worked);
                    Book(ref memory, type, number, ref part, fromMinute, worked, isBegun);
                    if (!isSimple && type.Has(JobTraits.MayCall))
                    {
                        memory.WorkedBy(type, number) |= BitSet.Of(option.Vessel);
                        memory.Charter(option.Vessel).HasWorked = 1;
                    }
                }
                else
                {
                    tooLongMinutes = needed;
                }
            }

            if (!isSimple)
            {
                WatchForReadiness(ref memory, type, number, part, now);
            }

            number = part.Newer;
            Inequality mayFit = Inequality.Less(0, begunAhead) | Inequality.Less(type.WorkMinutes, tooLongMinutes);
            goesOn = Inequality.Less(number, type.QueueEnd) & mayFit & Inequality.Less(teams, mostTeams + group.TeamsMoveOn);
        }

        return teams;
    }

    /// <summary>A charter that overruns works only on the jobs on which it has worked before.</summary>
    [MethodImpl(AggressiveInlining)]
    private static bool MayWorkOn(ref TMemory memory, in JobType type, in VesselOption option, int number) =>
        !BitSet.Has(memory.Site().VesselsOverrunning, option.Vessel) || BitSet.Has(memory.WorkedBy(type, number), option.Vessel);

    /// <summary>A job that stays in the queue and is not ready now must be offered again once it is.</summary>
    [MethodImpl(AggressiveInlining)]
    private static void WatchForReadiness(ref TMemory memory, in JobType type, int number, in Part part, int now)
    {
        ref int next = ref JobQueue<TMemory>.NextReadyMinute(ref memory, type.Index);
        int readyMinute = Words.Max(part.ReadyMinute, memory.FreeMinute(number));
        Inequality isSooner = Inequality.Less(0, part.LeftMinutes) & Inequality.Less(now, readyMinute) & Inequality.Less(readyMinute, next);
        next += (readyMinute - next) & isSooner.Mask;
    }

    /// <summary>Takes the work that a team was given off its job, and the job off its queue if that is all of it.</summary>
    [MethodImpl(AggressiveInlining)]
    private static void Book(
        ref TMemory memory, in JobType type, int number, ref Part part, int fromMinute, int workMinutes, Inequality wasBegun)
    {
        ref Round round = ref memory.Round();
        int left = part.LeftMinutes - workMinutes, listed = round.Visits;
        Inequality isDone = Inequality.Less(left, 1);
        part.LeftMinutes = left;
        memory.FreeMinute(number) = part.ReadyMinute = fromMinute + workMinutes;

        // The visit is always written, and kept only by counting it.
        memory.Visit(listed) = new Visit { Type = type.Index, Asset = number, FromMinute = fromMinute, WorkMinutes = workMinutes };
        round.Visits = listed + MustBeListed(round, type, isDone);
        memory.Site().RepairMinutes += workMinutes & type.AwaitsTeamMask;
        JobQueue<TMemory>.RecordVisit(ref memory, type, number, part, wasBegun, isDone);
    }

    /// <summary>1 or 0. A turbine that stands still anyway is changed only by the last visit of its repair.</summary>
    [MethodImpl(AggressiveInlining)]
    private static int MustBeListed(in Round round, in JobType type, Inequality isDone) =>
        isDone.Count | round.ListsAllVisits | (type.AwaitsTeamMask + 1);
}
