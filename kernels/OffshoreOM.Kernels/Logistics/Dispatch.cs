using OffshoreOM.Kernels.Lanes;
using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Kernels.Logistics.State;

namespace OffshoreOM.Kernels.Logistics;

/// <summary>
/// Gives the morning's open jobs to teams: by job type, then by each of its vessels in turn, then oldest first. It
/// only lists the visits, and leaves what they do to <see cref="Visits{TFloat, TInt, TMemory}"/>.
/// </summary>
internal static class Dispatch<TInt, TMemory>
    where TInt : unmanaged, IIntLanes<TInt>
    where TMemory : struct, IReplicationMemory
{
    /// <param name="sailing">The vessel types that are here and have a window, a bit each.</param>
    [MethodImpl(AggressiveOptimization)]
    public static void Run(TMemory memory, int sailing)
    {
        ref readonly LogisticsParameters farm = ref memory.Farm();
        for (int vessel = 0; vessel < farm.VesselTypes; vessel++)
        {
            memory.Muster(vessel).Open(memory.Table<int>(memory.Today().WeatherOffset + Words.Of<DayAtSea>() + vessel));
        }

        for (int onlyBegun = farm.FinishesBegunFirst; onlyBegun >= 0; onlyBegun--)
        {
            int jobCounts = onlyBegun == 1 ? farm.State.Begun : farm.State.Open;
            for (int first = 0; first < farm.JobTypes; first += Words.MostLanes)
            {
                for (int types = TypesWithWork(ref memory, jobCounts, first, sailing); types != 0; types &= types - 1)
                {
                    ref readonly JobType type = ref memory.JobType(first + Words.LowestBit(types));
                    for (int choice = 0; choice < type.Options; choice++)
                    {
                        Offer(ref memory, type, memory.Option(type, choice), onlyBegun);
                    }
                }
            }
        }
    }

    /// <summary>Of a block of types, those that have such jobs and a vessel that sails today, a bit each.</summary>
    [MethodImpl(AggressiveInlining)]
    private static int TypesWithWork(ref TMemory memory, int jobCounts, int first, int sailing)
    {
        ref readonly LogisticsParameters farm = ref memory.Farm();
        int types = 0;
        for (int type = first; type < farm.JobTypes && type - first < Words.MostLanes; type += TInt.Count)
        {
            TInt hasWork = (TInt.Load(ref memory.State(jobCounts + type)) > 0)
                & ((TInt.Load(ref memory.State(farm.State.VesselsOfType + type)) & sailing) > 0);
            types |= TInt.LaneBits(hasWork) << (type - first);
        }

        return types;
    }

    [MethodImpl(AggressiveInlining)]
    private static void Offer(ref TMemory memory, in JobType type, in VesselOption option, int onlyBegun)
    {
        ref Muster muster = ref memory.Muster(option.Vessel);
        int room = muster.Room(option, memory.Today().Ashore), teams = muster.Teams;
        if (room + muster.TeamsMoveOn > 0)
        {
            muster.Teams = Serve(ref memory, type, option, muster, teams, teams + room, beginsJobs: muster.BeginsJobs & ~onlyBegun);
            int technicians = (muster.Teams - teams) * option.TeamSize;
            muster.SeatsLeft -= technicians;
            memory.Today().Ashore -= technicians;
            memory.Today().PlantVisits |= type.FirstAsset;
        }
    }

    /// <summary>
    /// Walks one queue for one type of vessel, and returns the vessel's teams. A job that finds no team shows that none
    /// will which needs as long, and only a begun job can need less. So the walk ends after the begun jobs, however
    /// long the backlog behind them.
    /// </summary>
    /// <remarks>
    /// A condition is a difference that is negative where it holds. Joined by bits, several cost one unforeseeable branch.
    /// </remarks>
    [MethodImpl(AggressiveInlining)]
    private static int Serve(
        ref TMemory memory, in JobType type, in VesselOption option, in Muster muster, int teams, int mostTeams, int beginsJobs)
    {
        int begunAhead = JobQueue<TMemory>.Begun(ref memory, type.Index);

        // Jobs with this much work left, or more, are passed over.
        int tooLongMinutes = type.Minutes + beginsJobs;
        int number = JobQueue<TMemory>.Oldest(ref memory, type), hasMore = number - type.QueueEnd;
        while (hasMore < 0)
        {
            ref Part part = ref memory.Part(type, number);
            int left = part.LeftMinutes, morning = memory.Today().MorningMinute, isBegun = (left - type.Minutes) >>> 31;
            begunAhead -= isBegun;

            if (((left - tooLongMinutes) & (part.SpareMinute - morning - 1) & (memory.LastVisit(number) - morning)) < 0)
            {
                int needed = Words.Min(left, memory.Farm().MinWorkMinutes);
                if (Teams<TInt, TMemory>.TryFind(ref memory, muster, ref teams, mostTeams, option.TeamSize, needed, out Team team))
                {
                    int fromMinute = morning + team.FreeMinute, worked = Teams<TInt, TMemory>.Work(ref memory, muster, team, left);
                    TMemory.Note(LogisticsNote.Visit, fromMinute, number, type.Index, option.Vessel, team.Number, fromMinute + worked);
                    Book(ref memory, type, number, ref part, fromMinute, worked, isBegun);
                }
                else
                {
                    tooLongMinutes = needed;
                }
            }

            number = part.Newer;
            int mayFit = -begunAhead | (type.Minutes - tooLongMinutes), mayFindTeam = teams - mostTeams - muster.TeamsMoveOn;
            hasMore = (number - type.QueueEnd) & mayFit & mayFindTeam;
        }

        return teams;
    }

    /// <summary>Takes the work that a team was given off its job, and the job off its queue if that is all of it.</summary>
    [MethodImpl(AggressiveInlining)]
    private static void Book(ref TMemory memory, in JobType type, int number, ref Part part, int fromMinute, int workMinutes, int wasBegun)
    {
        int left = part.LeftMinutes - workMinutes, isDone = (left - 1) >>> 31, listed = memory.Today().Visits;
        part.LeftMinutes = left;
        memory.LastVisit(number) = memory.Today().MorningMinute;
        memory.Visit(listed) = new Visit { Type = type.Index, Asset = number, FromMinute = fromMinute, WorkMinutes = workMinutes };

        // A turbine that stands anyway is changed only by its repair's last visit, or by one that the end of life may cut short.
        memory.Today().Visits = listed + (isDone | memory.Today().IsLastDay | (type.AwaitedMask + 1));
        memory.Today().RepairMinutes += workMinutes & type.AwaitedMask;
        JobQueue<TMemory>.Strike(ref memory, type, number, part, wasBegun, isDone);
    }
}
