using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Kernels.Logistics.State;

namespace OffshoreOM.Kernels.Logistics;

/// <summary>When a chartered vessel is called, arrives, stays on and leaves.</summary>
internal static class Chartering<TMemory>
    where TMemory : struct, IReplicationMemory
{
    /// <summary>Returns the next day on which the charter could change without a new job or a new month.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static int Review(TMemory memory, int index, int month, bool isFirstOfMonth)
    {
        ref readonly VesselType vessel = ref memory.VesselType(index);
        ref Charter charter = ref memory.Charter(index);
        int day = memory.Shift().Day, nextCallDay = int.MaxValue;
        bool isClosed = BitSet.Has(vessel.ClosedMonths, month);
        if (day == charter.LeavesDay)
        {
            StayOrLeave(ref memory, index, isClosed);
        }

        if (isFirstOfMonth && !isClosed && BitSet.Has(vessel.CampaignMonths, month))
        {
            // A campaign takes the place of any order, and a vessel that is here starts its days afresh.
            charter.ArrivesDay = charter.IsHere(day) ? charter.ArrivesDay : day;
            charter.StartDays(vessel, day);
        }
        else if (day >= charter.LeavesDay && IsCalled(ref memory, index, ref nextCallDay))
        {
            charter.ArrivesDay = day + vessel.LeadDays;
            charter.StartDays(vessel, charter.ArrivesDay);
        }

        if (day == charter.ArrivesDay)
        {
            charter.HasWorked = 0;
            Tallies<TMemory>.Count(memory, LogisticsTally.Arrivals, 1, index);
        }

        return day < charter.ArrivesDay ? charter.ArrivesDay : day < charter.LeavesDay ? charter.LeavesDay : nextCallDay;
    }

    /// <summary>After its last day it extends while there is work that it could begin, and then overruns for what it has begun.</summary>
    [MethodImpl(AggressiveInlining)]
    private static void StayOrLeave(ref TMemory memory, int index, bool isClosed)
    {
        ref Charter charter = ref memory.Charter(index);
        bool hasWork = !isClosed && CharterDemand<TMemory>.HasReadyWork(memory, index);
        bool extends = hasWork && memory.Shift().Day < charter.ExtendsUntilDay;
        bool overruns = !extends
            && (Tugs<TMemory>.LegsUnderWay(ref memory, index) > 0
                || (!isClosed && CharterDemand<TMemory>.HasUnfinishedWork(memory, index)));
        charter.Overruns = overruns ? 1 : 0;
        if (extends || overruns)
        {
            charter.LeavesDay++;
            return;
        }

        Tallies<TMemory>.Count(memory, LogisticsTally.IdleCharters, 1 - charter.HasWorked, index);
        Tallies<TMemory>.Count(memory, LogisticsTally.ChartersLeavingJobs, hasWork ? 1 : 0, index);
    }

    /// <param name="nextDay">Is lowered to the first day on which the answer might be another.</param>
    [MethodImpl(AggressiveInlining)]
    private static bool IsCalled(ref TMemory memory, int index, ref int nextDay)
    {
        ref readonly VesselType vessel = ref memory.VesselType(index);
        bool hasReturn = CharterDemand<TMemory>.HasTurbineToReturn(ref memory, index, ref nextDay);
        if (!CharterDemand<TMemory>.Calls(ref memory, vessel, ref nextDay) && !hasReturn)
        {
            return false;
        }

        int arrivalMonth = Calendar.MonthOf(memory.Shift().Day + vessel.LeadDays, out int daysLeftInMonth);
        nextDay = Math.Min(nextDay, memory.Shift().Day + daysLeftInMonth);
        return (hasReturn || BitSet.Has(vessel.CallMonths, arrivalMonth)) && !BitSet.Has(vessel.ClosedMonths, arrivalMonth);
    }
}
