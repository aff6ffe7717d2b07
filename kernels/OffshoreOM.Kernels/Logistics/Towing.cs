using OffshoreOM.Kernels.Lanes;
using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Kernels.Logistics.State;

namespace OffshoreOM.Kernels.Logistics;

/// <summary>
/// Arranges the morning's tows: returns first, in the order in which they left, and then departures in the order of jobs.
/// </summary>
internal static class Towing<TFloat, TInt, TMemory>
    where TFloat : unmanaged, IFloatLanes<TFloat, TInt>
    where TInt : unmanaged, IIntLanes<TInt>
    where TMemory : struct, IReplicationMemory
{
    [MethodImpl(AggressiveOptimization)]
    public static void Arrange(TMemory memory)
    {
        ref readonly LogisticsParameters farm = ref memory.Farm();
        ref SiteState site = ref memory.Site();
        int legs = site.Tows > 0 ? FollowTows(memory) : 0;
        for (int towed = 0; towed < farm.TowedTypes.Count && site.BerthsHeld < farm.Berths; towed++)
        {
            ref readonly JobType type = ref memory.JobType(farm.TowedTypes.At(ref memory, towed));
            if (BitSet.Has(site.VesselsAtWork, type.Tow.Tug))
            {
                legs += SendToPort(memory, type);
            }
        }

        if (legs > 0)
        {
            // A berth that is freed, and a turbine that will be ready, may call a vessel.
            site.FleetReviewDay = 0;
            AssetEvents<TFloat, TInt, TMemory>.WatchPlant(memory);
        }
    }

    /// <summary>Moves each tow on to its phase, and forgets those that are back. Returns the number that are given their return.</summary>
    [MethodImpl(AggressiveOptimization)]
    private static int FollowTows(TMemory memory)
    {
        (int now, int kept, int returns) = (memory.Round().Minute, 0, 0);
        for (int index = 0; index < memory.Site().Tows; index++)
        {
            Tow tow = memory.Tow(index);
            ref readonly JobType type = ref memory.JobType(tow.Type);
            tow.Phase = tow.PhaseAt(now);
            if (tow.Phase == TowPhase.Ready && TryReturn(ref memory, type, tow.Turbine))
            {
                tow.Phase = TowPhase.Returning;
                returns++;
            }
            else if (tow.Phase is TowPhase.AtQuay or TowPhase.Ready)
            {
                TMemory.Note(LogisticsNote.BerthDay, now, tow.Turbine, tow.Type);
                Tallies<TMemory>.Count(memory, LogisticsTally.BerthDays, 1, type.Failure);
            }

            memory.Tow(kept) = tow;
            kept += tow.Phase != TowPhase.Returning || memory.Asset(tow.Turbine).IsUnderTow(tow.Type) ? 1 : 0;
        }

        memory.Site().Tows = kept;
        return returns;
    }

    [MethodImpl(AggressiveInlining)]
    private static bool TryReturn(ref TMemory memory, in JobType type, int turbine)
    {
        int startMinute = Tugs<TMemory>.EarliestStart(memory, type.Tow.Tug, type.Tow.ReturningMinutes);
        if (startMinute < 0)
        {
            return false;
        }

        int endMinute = startMinute + type.Tow.ReturningMinutes;
        TMemory.Note(LogisticsNote.TowedOut, startMinute, turbine, type.Index, endMinute);
        GiveLeg(memory, type, turbine, startMinute, endMinute, Event.At(endMinute, EventKind.WorkEnds));
        memory.FreeMinute(turbine) = endMinute;
        memory.Site().BerthsHeld--;
        return true;
    }

    /// <summary>
    /// All jobs of a type need the same tug and weather, so the walk ends at the first that finds none. Returns the departures.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    private static int SendToPort(TMemory memory, in JobType type)
    {
        int now = memory.Round().Minute, departures = 0, turbine = JobQueue<TMemory>.Oldest(ref memory, type);
        for (; turbine != type.QueueEnd && memory.Site().BerthsHeld < memory.Farm().Berths; turbine = memory.Part(type, turbine).Newer)
        {
            if (memory.Part(type, turbine).ReadyMinute <= now && memory.FreeMinute(turbine) <= now)
            {
                int startMinute = Tugs<TMemory>.EarliestStart(memory, type.Tow.Tug, type.Tow.LeavingMinutes);
                if (startMinute < 0)
                {
                    break;
                }

                Depart(ref memory, type, turbine, startMinute);
                departures++;
            }
        }

        return departures;
    }

    /// <summary>Work at the quay starts on the first morning at or after the turbine's arrival, whatever the weather.</summary>
    [MethodImpl(AggressiveInlining)]
    private static void Depart(ref TMemory memory, in JobType type, int turbine, int startMinute)
    {
        int now = memory.Round().Minute, arrivesMinute = startMinute + type.Tow.LeavingMinutes;
        int workMinute = now + (Calendar.DaysCovering(arrivesMinute - now) * Calendar.MinutesPerDay);
        int readyMinute = workMinute + (type.Tow.QuayDays * Calendar.MinutesPerDay);
        TMemory.Note(LogisticsNote.TowedIn, startMinute, turbine, type.Index, arrivesMinute);
        TMemory.Note(LogisticsNote.WorkAtQuay, workMinute, turbine, type.Index, readyMinute);

        ref Part part = ref memory.Part(type, turbine);
        JobQueue<TMemory>.Remove(ref memory, type, part);
        part.LeftMinutes = 0;
        Failures<TFloat, TInt, TMemory>.Suspend(memory, type, turbine);
        GiveLeg(memory, type, turbine, startMinute, arrivesMinute, Event.At(startMinute, EventKind.TowStarts));
        Tallies<TMemory>.CountMinutes(memory, LogisticsTally.UnderRepair, workMinute, readyMinute);
        memory.FreeMinute(turbine) = Asset.Away;
        memory.Site().BerthsHeld++;
        memory.Tow(memory.Site().Tows++) =
            new Tow { Type = type.Index, Turbine = turbine, ArrivesMinute = arrivesMinute, ReadyMinute = readyMinute };
    }

    /// <param name="next">The <see cref="Event"/> that the leg brings to the turbine, and to the gap in its string.</param>
    [MethodImpl(AggressiveOptimization)]
    private static void GiveLeg(TMemory memory, in JobType type, int turbine, int startMinute, int endMinute, int next)
    {
        Tugs<TMemory>.Take(memory, type.Tow.Tug, startMinute, endMinute - startMinute);
        Tallies<TMemory>.CountMinutes(memory, LogisticsTally.UnderTow, startMinute, endMinute);
        Schedule(ref memory, turbine, type.Index, next);
        if (type.Tow.StringCut != JobType.None)
        {
            Schedule(ref memory, memory.Farm().FirstGap + turbine, type.Tow.StringCut, next);
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static void Schedule(ref TMemory memory, int number, int type, int next)
    {
        ref Asset asset = ref memory.Asset(number);
        (asset.VisitType, asset.VisitEvent) = (type, next);
        memory.NextEvent(number) = asset.NextEvent();
    }
}
