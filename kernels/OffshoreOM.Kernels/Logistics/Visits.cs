using OffshoreOM.Kernels.Lanes;
using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Kernels.Logistics.State;

namespace OffshoreOM.Kernels.Logistics;

/// <summary>What a team's work does to an asset.</summary>
internal static class Visits<TFloat, TInt, TMemory>
    where TFloat : unmanaged, IFloatLanes<TFloat, TInt>
    where TInt : unmanaged, IIntLanes<TInt>
    where TMemory : struct, IReplicationMemory
{
    /// <summary>
    /// Most visits are over before anything else can happen to their asset, its grid or the month. Those are settled at
    /// once, which spares two events. The others are left to <see cref="AssetEvents{TFloat, TInt, TMemory}"/>.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    public static void Send(TMemory memory, int monthEnd)
    {
        ref readonly Round round = ref memory.Round();
        int quietUntil = QuietUntil(ref memory, monthEnd);
        for (int index = 0; index < round.Visits; index++)
        {
            ref readonly Visit visit = ref memory.Visit(index);
            ref readonly JobType type = ref memory.JobType(visit.Type);
            int number = visit.Asset, toMinute = visit.FromMinute + visit.WorkMinutes;
            if (type.Has(JobTraits.IsPreventive))
            {
                Failures<TFloat, TInt, TMemory>.Suspend(memory, type, number);
            }

            ref Asset asset = ref memory.Asset(number);
            ref int nextEvent = ref memory.NextEvent(number);
            int ends = Event.At(toMinute, EventKind.WorkEnds);
            if (!(Inequality.Less(ends, nextEvent) & Inequality.Less(ends, quietUntil)).Holds)
            {
                asset.VisitEvent = Event.At(visit.FromMinute, EventKind.WorkStarts);
                asset.VisitEndsMinute = toMinute;
                asset.VisitType = visit.Type;
                nextEvent = Words.Min(nextEvent, asset.VisitEvent);

                // Work on a job that is not blamed for the outage explains none of its downtime.
                memory.Site().RepairMinutes -= asset.Cause == visit.Type ? 0 : visit.WorkMinutes & type.AwaitsTeamMask;
                continue;
            }

            ref Part part = ref memory.Part(type, number);
            if (type.Has(JobTraits.RunsBetweenVisits))
            {
                Outages<TMemory>.Pause(ref memory, number, ref asset, visit.Type, visit.FromMinute, visit.WorkMinutes);
            }
            else if (type.Has(JobTraits.StopsForWork))
            {
                Start(memory, type, number, visit.FromMinute);
            }

            if (part.LeftMinutes == 0)
            {
                Finish(ref memory, type, number, ref asset, ref part, toMinute);
            }

            nextEvent = asset.OwnEvent;
        }

        if (round.PlantVisits != 0)
        {
            AssetEvents<TFloat, TInt, TMemory>.WatchPlant(memory);
        }
    }

    /// <summary>A team starts work, or a tow starts.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void Start(TMemory memory, in JobType type, int number, int minute)
    {
        ref Part part = ref memory.Part(type, number);
        if (type.Has(JobTraits.StopsForWork) && part.StopsAs == JobType.None)
        {
            Outages<TMemory>.Stop(ref memory, number, ref memory.Asset(number), ref part, type.Index, minute);
        }

        if (type.Has(JobTraits.IsTowed))
        {
            Outages<TMemory>.Blame(ref memory, number, type.Index, minute);
        }
    }

    [MethodImpl(AggressiveInlining)]
    public static void End(ref TMemory memory, in JobType type, int number, ref Asset asset, ref Part part, int minute)
    {
        if (part.LeftMinutes == 0)
        {
            Finish(ref memory, type, number, ref asset, ref part, minute);
        }
        else if (type.Has(JobTraits.RunsBetweenVisits))
        {
            Outages<TMemory>.Release(ref memory, number, ref asset, ref part, minute);
        }
    }

    /// <summary>The repair work that has been given out, and will be done after this minute.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int RepairMinutesAfter(ref TMemory memory, int minute)
    {
        int minutes = 0;
        for (int turbine = 0; turbine < memory.Farm().Turbines; turbine++)
        {
            ref readonly Asset asset = ref memory.Asset(turbine);
            if (asset.VisitEvent != Event.Never && asset.VisitType == asset.Cause)
            {
                int fromMinute = Event.KindOf(asset.VisitEvent) == EventKind.WorkStarts ? Event.MinuteOf(asset.VisitEvent) : minute;
                minutes += (asset.VisitEndsMinute - fromMinute) & memory.JobType(asset.VisitType).AwaitsTeamMask;
            }
        }

        return minutes;
    }

    /// <summary>The first <see cref="Event"/> that may change what a turbine loses to the plant, or that ends the month.</summary>
    [MethodImpl(AggressiveInlining)]
    private static int QuietUntil(ref TMemory memory, int monthEnd)
    {
        ref readonly SiteState site = ref memory.Site();
        int until = Words.Min(site.PlantEvent, monthEnd);
        return (memory.Round().PlantVisits | site.HasSharedOutages) != 0 ? 0
            : site.PlantHasJobs != 0 ? Words.Min(until, Event.After(memory.Round().NextMinute))
            : until;
    }

    [MethodImpl(AggressiveInlining)]
    private static void Finish(ref TMemory memory, in JobType type, int number, ref Asset asset, ref Part part, int minute)
    {
        memory.JobCounts(type.Index).Done++;
        TMemory.Note(LogisticsNote.JobDone, minute, number, type.Index);
        if (type.Has(JobTraits.RenewsPart))
        {
            Failures<TFloat, TInt, TMemory>.Renew(ref memory, memory.JobType(type.Failure), number, ref asset, ref part, minute);
        }

        if (type.Has(JobTraits.Derates))
        {
            asset.OwnLoss = Failures<TFloat, TInt, TMemory>.OwnLoss(ref memory, number);
            Outages<TMemory>.SettleLoss(ref memory, number, ref asset, minute);
        }

        if (part.StopsAs != JobType.None)
        {
            Outages<TMemory>.Release(ref memory, number, ref asset, ref part, minute);
        }
        else if (asset.Stops == 0)
        {
            asset.OwnEvent = asset.DueEvent();
        }
    }
}
