using OffshoreOM.Kernels.Lanes;
using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Kernels.Logistics.State;

namespace OffshoreOM.Kernels.Logistics;

/// <summary>Which vessels are at the farm. That changes rarely, so it is reviewed only on days that may bring news.</summary>
internal static class Fleet<TInt, TMemory>
    where TInt : unmanaged, IIntLanes<TInt>
    where TMemory : struct, IReplicationMemory
{
    [MethodImpl(AggressiveInlining)]
    public static ref Charter CharterOf(ref TMemory memory, int vessel) =>
        ref memory.Record<Charter>(memory.Farm().State.Charters + (vessel * Words.Of<Charter>()));

    /// <summary>Vessels are called, arrive and leave. Returns the next day on which that could happen unprompted.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static int Review(TMemory memory, int month, bool isFirstOfMonth)
    {
        ref Today today = ref memory.Today();
        (int here, int onCall, int nextDay) = (0, 0, int.MaxValue);
        for (int index = 0; index < memory.Farm().VesselTypes; index++)
        {
            ref readonly VesselType vessel = ref memory.VesselType(index);
            ref Charter charter = ref CharterOf(ref memory, index);
            int count = vessel.Count + (Calendar.IsAmong(month, memory.Farm().SeasonMonths) ? vessel.SeasonCount : 0);
            if (vessel.CharterDays > 0)
            {
                Demand demand = DemandFor(ref memory, vessel);
                charter.Review(vessel, demand, today.Day, isFirstOfMonth && Calendar.IsAmong(month, vessel.CampaignMonths));
                memory.Tally(memory.Farm().Tallies.Arrivals(index)) += today.Day == charter.ArrivesDay ? 1 : 0;
                nextDay = Words.Min(nextDay, charter.NextReviewDay(vessel, demand, today.Day));
                count = charter.IsHere(today.Day) ? 1 : 0;
            }

            if (count != memory.Muster(index).Vessels)
            {
                BookHire(ref memory, index);
                memory.Muster(index).Assemble(vessel, count);
            }

            memory.Muster(index).BeginsJobs = 1 - charter.Overruns;
            here |= count > 0 ? 1 << index : 0;
            onCall |= count > 0 && charter.Overruns == 0 ? 1 << index : 0;
        }

        (today.VesselsHere, today.VesselsOnCall) = (here, onCall);
        return nextDay;
    }

    /// <summary>Counts the days on hire since the last review.</summary>
    [MethodImpl(AggressiveInlining)]
    private static long BookHire(ref TMemory memory, int vessel)
    {
        ref Muster muster = ref memory.Muster(vessel);
        long hired = memory.Tally(memory.Farm().Tallies.HiredDays(vessel)) += muster.Vessels * (memory.Today().Day - muster.BookedDay);
        muster.BookedDay = memory.Today().Day;
        return hired;
    }

    /// <summary>Brings the tallies up to date, and returns what the vessels have cost so far.</summary>
    [MethodImpl(AggressiveInlining)]
    public static long Cost(ref TMemory memory)
    {
        LogisticsTally tallies = memory.Farm().Tallies;
        long cost = 0;
        for (int index = 0; index < memory.Farm().VesselTypes; index++)
        {
            ref readonly VesselType vessel = ref memory.VesselType(index);
            memory.Muster(index).Disband();
            long hired = BookHire(ref memory, index), sailed = memory.Tally(tallies.SailedDays(index)) = memory.Muster(index).SailedDays;
            cost += (hired * vessel.DayRate.Value()) + (sailed * vessel.FuelPerDay.Value())
                + (memory.Tally(tallies.Arrivals(index)) * vessel.Mobilisation.Value());
        }

        return cost;
    }

    [MethodImpl(AggressiveInlining)]
    private static Demand DemandFor(ref TMemory memory, in VesselType vessel)
    {
        Demand demand = default;
        for (int served = 0; served < vessel.Served; served++)
        {
            ref readonly JobType type = ref memory.JobType(memory.Parameter<int>(vessel.ServedOffset + served));
            int open = JobQueue<TMemory>.Length(ref memory, type.Index);
            demand.Begun += JobQueue<TMemory>.Begun(ref memory, type.Index);
            if (type.Has(JobTraits.IsService))
            {
                demand.Services += open;
            }
            else if (type.Has(JobTraits.IsPreventive))
            {
                demand.Worn += open;
            }
            else if (open > 0)
            {
                int waited = memory.Today().MorningMinute - memory.Part(type, JobQueue<TMemory>.Oldest(ref memory, type)).OpenedMinute;
                demand.Failures += open;
                demand.WaitedMinutes = Math.Max(demand.WaitedMinutes, waited);
            }
        }

        return demand;
    }
}
