using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Kernels.Logistics.State;

namespace OffshoreOM.Kernels.Logistics;

/// <summary>
/// Which vessels are on hire, and which of them can work. That changes rarely, so it is reviewed only on days when it may.
/// </summary>
internal static class Fleet<TMemory>
    where TMemory : struct, IReplicationMemory
{
    /// <summary>Returns the next day on which anything could change without a new job or a new month.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static int Review(TMemory memory, int month, bool isFirstOfMonth)
    {
        ref readonly LogisticsParameters farm = ref memory.Farm();
        int day = memory.Shift().Day, nextDay = int.MaxValue;
        for (int index = 0; index < farm.VesselTypes; index++)
        {
            ref readonly VesselType vessel = ref memory.VesselType(index);
            ref VesselGroupState group = ref memory.VesselGroup(index);
            int hired = vessel.Count + (BitSet.Has(farm.SeasonMonths, month) ? vessel.SeasonCount : 0);
            if (vessel.CharterDays > 0)
            {
                nextDay = Math.Min(nextDay, Chartering<TMemory>.Review(memory, index, month, isFirstOfMonth));
                hired = memory.Charter(index).IsHere(day) ? 1 : 0;
            }

            if (hired != group.Hired)
            {
                CountHire(memory, index, day);
                group.Hired = hired;
            }

            group.Present = BitSet.Has(vessel.ClosedMonths, month) ? 0 : hired;
            if (vessel.PortCallEveryDays > 0 && group.Present > 0)
            {
                // Vessel j is in port if day + j + 1 is a multiple of the interval.
                int every = vessel.PortCallEveryDays, inPort = ((day + hired) / every) - (day / every);
                group.Present -= inPort;
                nextDay = Math.Min(nextDay, inPort > 0 ? day + 1 : day + every - ((day + hired) % every));
            }
        }

        PutToWork(ref memory);
        return nextDay;
    }

    /// <summary>A shift that runs into the new year has paid for its fuel already.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void CloseYear(TMemory memory)
    {
        for (int index = 0; index < memory.Farm().VesselTypes; index++)
        {
            ref VesselGroupState group = ref memory.VesselGroup(index);
            CountHire(memory, index, memory.Shift().Day + 1);
            Tallies<TMemory>.Count(memory, LogisticsTally.SailedShifts, group.SailedShifts + group.Sailing, index);
            group.SailedShifts = -group.Sailing;
        }
    }

    /// <summary>No more daughter craft work than there are mother ships present.</summary>
    [MethodImpl(AggressiveInlining)]
    private static void PutToWork(ref TMemory memory)
    {
        (int atWork, int overrunning) = (0, 0);
        for (int index = 0; index < memory.Farm().VesselTypes; index++)
        {
            ref readonly VesselType vessel = ref memory.VesselType(index);
            ref VesselGroupState group = ref memory.VesselGroup(index);
            int count =
                vessel.Mother == VesselType.None ? group.Present : Math.Min(group.Present, memory.VesselGroup(vessel.Mother).Present);
            if (count != group.Vessels)
            {
                group.SetVessels(vessel, count);
            }

            atWork |= count > 0 ? BitSet.Of(index) : 0;
            overrunning |= memory.Charter(index).Overruns << index;
        }

        (memory.Site().VesselsAtWork, memory.Site().VesselsOverrunning) = (atWork, atWork & overrunning);
    }

    /// <summary>Counts the days on hire before this one that are not yet in the tallies.</summary>
    [MethodImpl(AggressiveOptimization)]
    private static void CountHire(TMemory memory, int vessel, int day)
    {
        ref VesselGroupState group = ref memory.VesselGroup(vessel);
        int days = group.Hired * (day - group.BookedDay);
        group.BookedDay = day;
        Tallies<TMemory>.Count(memory, LogisticsTally.HiredDays, days, vessel);
        Tallies<TMemory>.Count(memory, LogisticsTally.HiredNights, BitSet.Has(memory.Farm().NightVessels, vessel) ? days : 0, vessel);
    }
}
