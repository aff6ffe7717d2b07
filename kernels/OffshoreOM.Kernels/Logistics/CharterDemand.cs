using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Kernels.Logistics.State;

namespace OffshoreOM.Kernels.Logistics;

/// <summary>
/// What the open jobs ask of a chartered vessel on a morning. Jobs on a turbine that is away ask nothing, and nor do tows while
/// no berth is free. A queue is walked only until the answer is known, so a backlog costs nothing.
/// </summary>
internal static class CharterDemand<TMemory>
    where TMemory : struct, IReplicationMemory
{
    /// <summary>Whether the jobs call the vessel. A job counts only if its spare will be at hand by the day of arrival.</summary>
    /// <param name="nextDay">Is lowered to the first day on which more jobs might count, or one might have waited long enough.</param>
    [MethodImpl(AggressiveInlining)]
    public static bool Calls(ref TMemory memory, in VesselType vessel, ref int nextDay)
    {
        int now = memory.Round().Minute, arrivalMinute = now + (vessel.LeadDays * Calendar.MinutesPerDay);
        (int failures, int worn, int services, int firstOpenedMinute) = (0, 0, 0, int.MaxValue);
        int nextSpareMinute = int.MaxValue;
        for (int served = 0; served < vessel.Served.Count; served++)
        {
            ref readonly JobType type = ref memory.JobType(vessel.Served.At(ref memory, served));
            int enough = type.Has(JobTraits.IsService) ? 1 : type.Has(JobTraits.IsPreventive) ? vessel.CallAtWorn : vessel.CallAtFailures;
            int jobs = CountJobs(ref memory, type, arrivalMinute, Math.Max(enough, 1), out int openedMinute, ref nextSpareMinute);
            if (type.Has(JobTraits.IsService))
            {
                services += jobs;
            }
            else if (type.Has(JobTraits.IsPreventive))
            {
                worn += jobs;
            }
            else
            {
                failures += jobs;
                firstOpenedMinute = Math.Min(firstOpenedMinute, openedMinute);
            }
        }

        if (nextSpareMinute != int.MaxValue)
        {
            nextDay = Math.Min(nextDay, memory.Shift().Day + Calendar.DaysCovering(nextSpareMinute - arrivalMinute));
        }

        bool hasWaited = false;
        if (vessel.CallAfterMinutes > 0 && failures > 0)
        {
            int minutesToGo = firstOpenedMinute + vessel.CallAfterMinutes - now;
            hasWaited = minutesToGo <= 0;
            nextDay = Math.Min(nextDay, memory.Shift().Day + Calendar.DaysCovering(Math.Max(minutesToGo, 1)));
        }

        return hasWaited
            || (vessel.CallAtFailures > 0 && (failures >= vessel.CallAtFailures || services > 0))
            || (vessel.CallAtWorn > 0 && worn >= vessel.CallAtWorn);
    }

    /// <summary>Whether a turbine of this tug has been repaired at the quay.</summary>
    /// <param name="nextDay">Is lowered to the day on which the next one will be.</param>
    [MethodImpl(AggressiveInlining)]
    public static bool HasTurbineToReturn(ref TMemory memory, int vessel, ref int nextDay)
    {
        bool isReady = false;
        for (int index = 0; index < memory.Site().Tows; index++)
        {
            ref readonly Tow tow = ref memory.Tow(index);
            if (tow.Phase != TowPhase.Returning && memory.JobType(tow.Type).Tow.Tug == vessel)
            {
                int minutesToGo = tow.ReadyMinute - memory.Round().Minute;
                isReady |= minutesToGo <= 0;
                nextDay = minutesToGo <= 0 ? nextDay : Math.Min(nextDay, memory.Shift().Day + Calendar.DaysCovering(minutesToGo));
            }
        }

        return isReady;
    }

    /// <summary>
    /// Whether a failure or preventive job that it can serve has its spare at hand, or a turbine that it towed is still away.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    public static bool HasReadyWork(TMemory memory, int index)
    {
        ref readonly VesselType vessel = ref memory.VesselType(index);
        (int jobs, int nextSpareMinute, int nextReturnDay) = (0, int.MaxValue, int.MaxValue);
        for (int served = 0; served < vessel.Served.Count; served++)
        {
            ref readonly JobType type = ref memory.JobType(vessel.Served.At(ref memory, served));
            jobs += type.Has(JobTraits.IsService) ? 0 : CountJobs(ref memory, type, memory.Round().Minute, 1, out _, ref nextSpareMinute);
        }

        return HasTurbineToReturn(ref memory, index, ref nextReturnDay) || nextReturnDay != int.MaxValue || jobs > 0;
    }

    /// <summary>Whether a job on which this vessel has itself worked is still open.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static bool HasUnfinishedWork(TMemory memory, int index)
    {
        ref readonly VesselType vessel = ref memory.VesselType(index);
        int workedBy = 0;
        for (int served = 0; served < vessel.Served.Count; served++)
        {
            ref readonly JobType type = ref memory.JobType(vessel.Served.At(ref memory, served));
            int number = JobQueue<TMemory>.Oldest(ref memory, type);
            for (int begun = JobQueue<TMemory>.Begun(ref memory, type.Index); begun > 0; number = memory.Part(type, number).Newer)
            {
                begun -= JobQueue<TMemory>.IsBegun(type, memory.Part(type, number)).Count;
                workedBy |= memory.FreeMinute(number) == Asset.Away ? 0 : memory.WorkedBy(type, number);
            }
        }

        return BitSet.Has(workedBy, index);
    }

    /// <summary>Counts, up to enough, the jobs of a type whose spare will be at hand by a certain minute.</summary>
    /// <param name="openedMinute">When the oldest of them opened.</param>
    /// <param name="nextSpareMinute">Is lowered to the coming of the spare of any job that was passed over for want of it.</param>
    [MethodImpl(AggressiveInlining)]
    private static int CountJobs(
        ref TMemory memory, in JobType type, int byMinute, int enough, out int openedMinute, ref int nextSpareMinute)
    {
        int jobs = 0, number = JobQueue<TMemory>.Oldest(ref memory, type);
        openedMinute = int.MaxValue;
        if (type.Has(JobTraits.IsTowed) && memory.Site().BerthsHeld == memory.Farm().Berths)
        {
            return 0;
        }

        for (; number != type.QueueEnd && jobs < enough; number = memory.Part(type, number).Newer)
        {
            ref readonly Part part = ref memory.Part(type, number);
            if (part.ReadyMinute > byMinute)
            {
                nextSpareMinute = Math.Min(nextSpareMinute, part.ReadyMinute);
            }
            else if (memory.FreeMinute(number) != Asset.Away)
            {
                jobs++;
                openedMinute = Math.Min(openedMinute, part.OpenedMinute);
            }
        }

        return jobs;
    }
}
