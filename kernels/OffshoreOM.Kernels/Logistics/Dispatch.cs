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
        round.ListsAllVisits = memory.Site().HasSharedOutages
            | Inequality.Less(memory.Site().YearEndMinute, round.Minute + Calendar.MinutesPerDay).Count;
        for (int onlyBegun = farm.FinishesBegunFirst; onlyBegun >= 0; onlyBegun--)
        {
            int jobCounts = onlyBegun == 1 ? farm.State.Begun : farm.State.Queued;
            for (int first = 0; first < farm.JobTypes; first += Words.MostLanes)
            {
                for (int types = TypesWithWork(ref memory, jobCounts, first); types != 0; types = BitSet.WithoutFirst(types))
                {
                    ref readonly JobType type = ref memory.JobType(first + BitSet.First(types));
                    if (TInt.Count > 1 && type.Has(JobTraits.IsDispatchedSimply))
                    {
                        OfferInTurn(ref memory, type, onlyBegun, isSimple: true);
                    }
                    else
                    {
                        OfferAnyType(memory, type, onlyBegun);
                    }
                }
            }
        }
    }

    [MethodImpl(AggressiveOptimization)]
    private static void OfferAnyType(TMemory memory, in JobType type, int onlyBegun)
    {
        if (onlyBegun == 0)
        {
            JobQueue<TMemory>.NextReadyMinute(ref memory, type.Index) = int.MaxValue;
        }

        OfferInTurn(ref memory, type, onlyBegun, isSimple: false);
    }

    /// <param name="isSimple">A constant, so that the tests which <see cref="JobTraits.IsDispatchedSimply"/> spares drop out.</param>
    [MethodImpl(AggressiveInlining)]
    private static void OfferInTurn(ref TMemory memory, in JobType type, int onlyBegun, bool isSimple)
    {
        for (int turn = 0, rank = int.MaxValue; turn < type.Options.Count; turn++)
        {
            int choice = isSimple || memory.Farm().TriesLongestWindowFirst == 0 ? turn : NextByWindow(ref memory, type, ref rank);
            Offer(ref memory, type, type.Options.At(ref memory, choice), onlyBegun, isSimple);
        }
    }

    /// <summary>
    /// Of a block of job types, the set of those that have such jobs and a vessel that sails. Teams only grow scarcer during
    /// a shift, so a later round need offer a type again only if one of its jobs has become ready.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    private static int TypesWithWork(ref TMemory memory, int jobCounts, int first)
    {
        ref readonly LogisticsParameters farm = ref memory.Farm();
        int types = 0, sailing = memory.Shift().Sailing;
        for (int type = first; type < farm.JobTypes && type - first < Words.MostLanes; type += TInt.Count)
        {
            TInt hasWork = (TInt.Load(ref memory.State(jobCounts + type)) > 0)
                & ((TInt.Load(ref memory.State(farm.State.TeamVessels + type)) & sailing) > 0);
            if (memory.Round().Minute != memory.Shift().StartMinute)
            {
                hasWork &= TInt.Load(ref JobQueue<TMemory>.NextReadyMinute(ref memory, type)) < memory.Round().Minute + 1;
            }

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
    private static void Offer(ref TMemory memory, in JobType type, in VesselOption option, int onlyBegun, bool isSimple)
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
            int overruns = isSimple ? 0 : (memory.Site().VesselsOverrunning >> option.Vessel) & 1;
            group.Teams = QueueWalk<TInt, TMemory>.Serve(ref memory, type, option, group, teams + room, onlyBegun | overruns, isSimple);
            int technicians = (group.Teams - teams) * option.TeamSize;
            group.SeatsLeft -= technicians;
            shift.Ashore -= technicians;
            memory.Round().PlantVisits |= type.FirstAsset;
        }
    }
}
