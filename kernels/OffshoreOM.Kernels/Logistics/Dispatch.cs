using OffshoreOM.Kernels.Lanes;
using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Kernels.Logistics.State;

namespace OffshoreOM.Kernels.Logistics;

/// <summary>
/// Gives a round's open jobs to teams: by job type, then by each of its vessels in turn, then oldest first. It
/// only lists the visits, and leaves what they do to <see cref="Visits{TFloat, TInt, TMemory}"/>.
/// </summary>
internal static class Dispatch<TInt, TMemory>
    where TInt : unmanaged, IIntLanes<TInt>
    where TMemory : struct, IReplicationMemory
{
    /// <summary>The bits of a vessel's place in a task's list, below the length of its window.</summary>
    public const int ChoiceBits = 5;

    private const int LastChoice = (1 << ChoiceBits) - 1;

    [MethodImpl(AggressiveOptimization)]
    public static void Run(TMemory memory)
    {
        ref readonly LogisticsParameters farm = ref memory.Farm();
        ref Round round = ref memory.Round();
        round.Visits = round.PlantVisits = 0;

        // Work that runs past the year's end is found again from its visit, and so is work on a job that is not blamed.
        round.ListsAllVisits =
            memory.Site().HasSharedOutages | Inequality.Less(memory.Site().YearEndMinute, round.Minute + Calendar.MinutesPerDay).Count;
        for (int onlyBegun = farm.FinishesBegunFirst; onlyBegun >= 0; onlyBegun--)
        {
            int jobCounts = onlyBegun == 1 ? farm.State.Begun : farm.State.Queued;
            for (int first = 0; first < farm.JobTypes; first += Words.MostLanes)
            {
                for (int types = TypesWithWork(ref memory, jobCounts, first); types != 0; types = BitSet.WithoutFirst(types))
                {
                    ref readonly JobType type = ref memory.JobType(first + BitSet.First(types));
                    for (int turn = 0, rank = int.MaxValue; turn < type.Options.Count; turn++)
                    {
                        int choice = farm.TriesLongestWindowFirst == 0 ? turn : NextByWindow(ref memory, type, ref rank);
                        Offer(ref memory, type, type.Options.At(ref memory, choice), onlyBegun);
                    }
                }
            }
        }
    }

    /// <summary>Of a block of job types, the set of those that have such jobs and a vessel that sails.</summary>
    [MethodImpl(AggressiveInlining)]
    private static int TypesWithWork(ref TMemory memory, int jobCounts, int first)
    {
        ref readonly LogisticsParameters farm = ref memory.Farm();
        int types = 0, sailing = memory.Shift().Sailing;
        for (int type = first; type < farm.JobTypes && type - first < Words.MostLanes; type += TInt.Count)
        {
            TInt hasWork = (TInt.Load(ref memory.State(jobCounts + type)) > 0)
                & ((TInt.Load(ref memory.State(farm.State.TeamVessels + type)) & sailing) > 0);
            types |= TInt.LaneBits(hasWork) << (type - first);
        }

        return types;
    }

    /// <summary>The option that ranks next below the last one. A longer window ranks higher, and of equals the one listed first.</summary>
    [MethodImpl(AggressiveInlining)]
    private static int NextByWindow(ref TMemory memory, in JobType type, ref int lastRank)
    {
        int best = 0;
        for (int choice = 0; choice < type.Options.Count; choice++)
        {
            int rank = (memory.VesselGroup(type.Options.At(ref memory, choice).Vessel).WindowMinutes << ChoiceBits) + (LastChoice - choice);
            best = Words.Max(best, rank & Inequality.Less(rank, lastRank).Mask);
        }

        lastRank = best;
        return LastChoice - (best & LastChoice);
    }

    [MethodImpl(AggressiveInlining)]
    private static void Offer(ref TMemory memory, in JobType type, in VesselOption option, int onlyBegun)
    {
        ref Shift shift = ref memory.Shift();
        if (!BitSet.Has(shift.Sailing, option.Vessel))
        {
            return;
        }

        ref VesselGroupState group = ref memory.VesselGroup(option.Vessel);
        int room = group.Room(option, shift.Ashore), teams = group.Teams;
        if (room + group.TeamsMoveOn > 0)
        {
            int overruns = (memory.Site().VesselsOverrunning >> option.Vessel) & 1;
            group.Teams = Serve(ref memory, type, option, group, teams, teams + room, beginsJobs: 1 - (onlyBegun | overruns));
            int technicians = (group.Teams - teams) * option.TeamSize;
            group.SeatsLeft -= technicians;
            shift.Ashore -= technicians;
            memory.Round().PlantVisits |= type.FirstAsset;
        }
    }

    /// <summary>
    /// Walks one queue for one type of vessel, and returns the vessel's teams. A job that finds no team shows that none
    /// will which needs as long, and only a begun job can need less. So the walk ends after the begun jobs, however
    /// long the backlog behind them.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    private static int Serve(
        ref TMemory memory, in JobType type, in VesselOption option, in VesselGroupState group, int teams, int mostTeams, int beginsJobs)
    {
        int begunAhead = JobQueue<TMemory>.Begun(ref memory, type.Index);

        // Jobs with this much work left, or more, are passed over.
        int tooLongMinutes = type.WorkMinutes + beginsJobs, number = JobQueue<TMemory>.Oldest(ref memory, type);
        for (Inequality goesOn = Inequality.Less(number, type.QueueEnd); goesOn.Holds;)
        {
            ref Part part = ref memory.Part(type, number);
            int left = part.LeftMinutes, now = memory.Round().Minute;
            Inequality isBegun = Inequality.Less(left, type.WorkMinutes);
            begunAhead -= isBegun.Count;

            Inequality isReady = Inequality.AtMost(part.ReadyMinute, now) & Inequality.AtMost(memory.FreeMinute(number), now);
            if ((isReady & Inequality.Less(left, tooLongMinutes)).Holds && MayWorkOn(ref memory, type, option, number))
            {
                int needed = Words.Min(left, type.MinWorkMinutes);
                if (Teams<TInt, TMemory>.TryFind(ref memory, group, ref teams, mostTeams, option.TeamSize, needed, out Team team))
                {
                    int fromMinute = memory.Shift().StartMinute + team.FreeMinute;
                    int worked = Teams<TInt, TMemory>.Work(ref memory, group, team, left);
                    TMemory.Note(LogisticsNote.Visit, fromMinute, number, type.Index, option.Vessel, team.Number, fromMinute + worked);
                    Book(ref memory, type, number, ref part, fromMinute, worked, isBegun);
                    if (type.Has(JobTraits.MayCall))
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

    /// <summary>Takes the work that a team was given off its job, and the job off its queue if that is all of it.</summary>
    [MethodImpl(AggressiveInlining)]
    private static void Book(ref TMemory memory, in JobType type, int number, ref Part part, int fromMinute, int workMinutes, Inequality wasBegun)
    {
        ref Round round = ref memory.Round();
        int left = part.LeftMinutes - workMinutes;
        Inequality isDone = Inequality.Less(left, 1);
        part.LeftMinutes = left;
        memory.FreeMinute(number) = part.ReadyMinute = fromMinute + workMinutes;

        // The visit is always written, and kept only by counting it.
        memory.Visit(round.Visits) = new Visit { Type = type.Index, Asset = number, FromMinute = fromMinute, WorkMinutes = workMinutes };
        round.Visits += MustBeListed(round, type, isDone);
        memory.Site().RepairMinutes += workMinutes & type.AwaitsTeamMask;
        JobQueue<TMemory>.RecordVisit(ref memory, type, number, part, wasBegun, isDone);
    }

    /// <summary>1 or 0. A turbine that stands still anyway is changed only by the last visit of its repair.</summary>
    [MethodImpl(AggressiveInlining)]
    private static int MustBeListed(in Round round, in JobType type, Inequality isDone) =>
        isDone.Count | round.ListsAllVisits | (type.AwaitsTeamMask + 1);
}
