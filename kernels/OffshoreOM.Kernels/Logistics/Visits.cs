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
    /// Most visits are over before anything else can befall their asset, its grid or the month. Those are settled at
    /// once, which spares two events. The others are left to <see cref="Timeline{TFloat, TInt, TMemory}"/>.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    public static void Send(TMemory memory, int monthEnd)
    {
        // A visit to the plant may cut turbines off at any time today.
        ref readonly Today today = ref memory.Today();
        int quietUntil = today.PlantVisits != 0 ? 0 : Words.Min(today.PlantEvent, monthEnd);
        for (int index = 0; index < today.Visits; index++)
        {
            ref readonly Visit visit = ref memory.Visit(index);
            ref readonly JobType type = ref memory.JobType(visit.Type);
            int number = visit.Asset, toMinute = visit.FromMinute + visit.WorkMinutes;
            if (type.Has(JobTraits.IsPreventive))
            {
                Wear<TFloat, TInt, TMemory>.Spare(memory, type, number);
            }

            ref Asset asset = ref memory.Asset(number);
            ref int nextEvent = ref memory.NextEvent(number);
            int ends = Event.At(toMinute, EventKind.WorkEnds);
            if (((ends - nextEvent) & (ends - quietUntil)) >= 0)
            {
                asset.VisitEvent = Event.At(visit.FromMinute, EventKind.WorkStarts);
                asset.VisitEndsMinute = toMinute;
                asset.VisitType = visit.Type;
                nextEvent = Words.Min(nextEvent, asset.VisitEvent);
                continue;
            }

            ref Part part = ref memory.Part(type, number);
            if (type.Has(JobTraits.Pauses))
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

        if (today.PlantVisits != 0)
        {
            Timeline<TFloat, TInt, TMemory>.WatchPlant(memory);
        }
    }

    [MethodImpl(AggressiveOptimization)]
    public static void Start(TMemory memory, in JobType type, int number, int minute)
    {
        ref Part part = ref memory.Part(type, number);
        if (type.Has(JobTraits.StopsForWork) && part.StopsAs == JobType.None)
        {
            Outages<TMemory>.Stop(ref memory, number, ref memory.Asset(number), ref part, type.Index, minute);
        }
    }

    [MethodImpl(AggressiveInlining)]
    public static void End(ref TMemory memory, in JobType type, int number, ref Asset asset, ref Part part, int minute)
    {
        if (part.LeftMinutes == 0)
        {
            Finish(ref memory, type, number, ref asset, ref part, minute);
        }
        else if (type.Has(JobTraits.Pauses))
        {
            Outages<TMemory>.Release(ref memory, number, ref asset, ref part, minute);
        }
    }

    [MethodImpl(AggressiveInlining)]
    public static void Finish(ref TMemory memory, in JobType type, int number, ref Asset asset, ref Part part, int minute)
    {
        memory.Tally(LogisticsTally.JobsDone(type.Index))++;
        TMemory.Note(LogisticsNote.JobDone, minute, number, type.Index);
        if (!type.Has(JobTraits.IsService))
        {
            int failure = type.Has(JobTraits.IsPreventive) ? type.Twin : type.Index;
            Wear<TFloat, TInt, TMemory>.Renew(ref memory, memory.JobType(failure), number, ref asset, ref part, minute);
        }

        if (type.Has(JobTraits.Derates))
        {
            asset.OwnLoss = Wear<TFloat, TInt, TMemory>.OwnLoss(ref memory, number);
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

    /// <summary>Takes back the repair work that was given out for after the end of life.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Close(ref TMemory memory, int endMinute)
    {
        for (int turbine = 0; turbine < memory.Farm().Turbines; turbine++)
        {
            ref readonly Asset asset = ref memory.Asset(turbine);
            if (asset.VisitEvent != Event.Never && memory.JobType(asset.VisitType).Has(JobTraits.IsAwaited))
            {
                int fromMinute = Event.KindOf(asset.VisitEvent) == EventKind.WorkStarts ? Event.MinuteOf(asset.VisitEvent) : endMinute;
                memory.Tally(LogisticsTally.UnderRepair) -= asset.VisitEndsMinute - fromMinute;
            }
        }
    }
}
