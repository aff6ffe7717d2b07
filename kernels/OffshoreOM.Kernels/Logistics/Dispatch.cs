using OffshoreOM.Kernels.Lanes;
using OffshoreOM.Kernels.Launch;

namespace OffshoreOM.Kernels.Logistics;

/// <summary>Gives the morning's open jobs to teams: by job type, then by each of its vessels in turn, then oldest first.</summary>
internal static class Dispatch<TInt, TMemory, TLog>
    where TInt : unmanaged, IIntLanes<TInt>
    where TMemory : struct, IReplicationMemory
    where TLog : struct, IVisitLog
{
    [MethodImpl(AggressiveInlining)]
    public static void Run(ref TMemory memory)
    {
        ref readonly LogisticsParameters farm = ref memory.Farm();
        int sailing = memory.Today().VesselsHere & memory.Table<DayAtSea>(memory.Today().WeatherOffset).Open;
        for (int onlyBegun = farm.FinishesBegunFirst; onlyBegun >= 0; onlyBegun--)
        {
            int picked = PickTypes(ref memory, onlyBegun == 1 ? farm.State.Begun : farm.State.Open, sailing);
            for (int index = 0; index < picked; index++)
            {
                ref readonly JobType type = ref memory.JobType(memory.State(farm.State.Picked + index));
                for (int choice = 0; choice < type.Options; choice++)
                {
                    ref readonly VesselOption option =
                        ref memory.Parameter<VesselOption>(type.OptionsOffset + (choice * Words.Of<VesselOption>()));
                    if (((sailing >> option.Vessel) & 1) != 0)
                    {
                        Serve(memory, type, option, beginsJobs: (memory.Today().VesselsOnCall >> option.Vessel) & ~onlyBegun & 1);
                    }
                }
            }
        }
    }

    /// <summary>Lists the types that have such jobs, and a vessel that sails today.</summary>
    [MethodImpl(AggressiveInlining)]
    private static int PickTypes(ref TMemory memory, int jobCounts, int sailing)
    {
        ref readonly LogisticsParameters farm = ref memory.Farm();
        int picked = 0;
        for (int first = 0; first < farm.JobTypes; first += TInt.Count)
        {
            TInt isPicked = (TInt.Load(ref memory.State(jobCounts + first)) > 0)
                & ((TInt.Load(ref memory.State(farm.State.VesselsOfType + first)) & sailing) > 0);
            picked += TInt.StoreChosen(isPicked, TInt.Indices + first, ref memory.State(farm.State.Picked + picked));
        }

        return picked;
    }

    /// <summary>
    /// Walks one queue for one type of vessel. A job that finds no team shows that none will which needs as long, and
    /// only a begun job can need less. So the walk ends after the begun jobs, however long the backlog behind them.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    private static void Serve(TMemory memory, in JobType type, in VesselOption option, int beginsJobs)
    {
        ref readonly Today today = ref memory.Today();
        ref readonly VesselType vessel = ref memory.VesselType(option.Vessel);
        int window = memory.Table<int>(today.WeatherOffset + Words.Of<DayAtSea>() + option.Vessel);
        int begunAhead = JobQueue<TMemory>.Begun(ref memory, type.Index);

        // Jobs with this much work left, or more, are passed over.
        int tooLongMinutes = type.Minutes + beginsJobs;
        for (int number = JobQueue<TMemory>.Oldest(ref memory, type); number != type.QueueEnd;)
        {
            ref Part part = ref memory.Part(type, number);
            ref Asset asset = ref memory.Asset(number);
            (int left, int newer) = (part.LeftMinutes, part.Newer);
            int isBegun = (left - type.Minutes) >>> 31;
            begunAhead -= isBegun;
            if (((left - tooLongMinutes) & (part.SpareMinute - today.MorningMinute - 1) & (asset.VisitedDay - today.Day)) < 0)
            {
                int needed = Words.Min(left, memory.Farm().MinWorkMinutes);
                int team = Teams<TInt, TMemory>.Find(ref memory, vessel, option, window, needed);
                if (team == Teams<TInt, TMemory>.None)
                {
                    tooLongMinutes = needed;
                }
                else
                {
                    int fromMinute = today.MorningMinute + Teams<TInt, TMemory>.FreeMinute(ref memory, vessel, team);
                    int worked = Teams<TInt, TMemory>.Work(ref memory, vessel, team, left);
                    TLog.Note(type.Index, number, option.Vessel, team, fromMinute, fromMinute + worked);
                    Strike(ref memory, type, number, ref part, worked, isBegun);
                    asset.VisitedDay = today.Day;
                    Visits<TInt, TMemory>.Send(ref memory, type, number, ref asset, ref part, fromMinute, fromMinute + worked);
                }
            }

            if (((begunAhead - 1) & (tooLongMinutes - type.Minutes - 1)) < 0)
            {
                return;
            }

            number = newer;
        }
    }

    /// <summary>Takes the work that a team was given off its job, and the job off its queue if that is all of it.</summary>
    [MethodImpl(AggressiveInlining)]
    private static void Strike(ref TMemory memory, in JobType type, int number, ref Part part, int workedMinutes, int wasBegun)
    {
        if (type.Has(JobTraits.IsPreventive))
        {
            Wear<TInt, TMemory>.Spare(memory, type, number);
        }

        if ((part.LeftMinutes -= workedMinutes) == 0)
        {
            JobQueue<TMemory>.Remove(ref memory, type, part);
            JobQueue<TMemory>.Begun(ref memory, type.Index) -= wasBegun;
        }
        else
        {
            JobQueue<TMemory>.Begun(ref memory, type.Index) += 1 - wasBegun;
            memory.State(memory.Farm().State.Visited + type.Index)++;
        }
    }
}
