using OffshoreOM.Kernels.Lanes;
using OffshoreOM.Kernels.Launch;

namespace OffshoreOM.Kernels.Logistics;

/// <summary>What a team's work does to an asset.</summary>
internal static class Visits<TInt, TMemory>
    where TInt : unmanaged, IIntLanes<TInt>
    where TMemory : struct, IReplicationMemory
{
    /// <summary>
    /// Most visits are over before anything else can befall their asset, its grid or the month. Those are settled at
    /// once, which spares two events. The others are left to <see cref="Timeline{TInt, TMemory}"/>.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static void Send(ref TMemory memory, in JobType type, int number, ref Asset asset, ref Part part, int fromMinute, int toMinute)
    {
        ref int nextEvent = ref memory.NextEvent(number);
        if (Event.At(toMinute, EventKind.WorkEnds) < Words.Min(nextEvent, memory.Today().QuietUntil))
        {
            Start(ref memory, type, number, ref asset, ref part, fromMinute);
            End(ref memory, type, number, ref asset, ref part, toMinute);
            nextEvent = asset.OwnEvent;
        }
        else
        {
            (asset.VisitEvent, asset.VisitEndsMinute, asset.VisitType) = (Event.At(fromMinute, EventKind.WorkStarts), toMinute, type.Index);
            nextEvent = Words.Min(nextEvent, asset.VisitEvent);
        }
    }

    [MethodImpl(AggressiveInlining)]
    public static void Start(ref TMemory memory, in JobType type, int number, ref Asset asset, ref Part part, int minute)
    {
        if (type.Has(JobTraits.IsAwaited))
        {
            memory.Tally(LogisticsTally.UnderRepair) -= minute;
        }
        else if (type.Has(JobTraits.StopsForWork) && part.StopsAs == JobType.None)
        {
            Outages<TMemory>.Stop(ref memory, number, ref asset, ref part, type.Index, minute);
        }
    }

    [MethodImpl(AggressiveInlining)]
    public static void End(ref TMemory memory, in JobType type, int number, ref Asset asset, ref Part part, int minute)
    {
        if (type.Has(JobTraits.IsAwaited))
        {
            memory.Tally(LogisticsTally.UnderRepair) += minute;
        }

        if (part.LeftMinutes == 0)
        {
            Finish(memory, type, number, ref asset, ref part, minute);
        }
        else if ((type.Traits & (JobTraits.StopsForWork | JobTraits.Holds)) == JobTraits.StopsForWork)
        {
            Outages<TMemory>.Release(ref memory, number, ref asset, ref part, minute);
        }
    }

    [MethodImpl(AggressiveOptimization)]
    public static void Finish(TMemory memory, in JobType type, int number, ref Asset asset, ref Part part, int minute)
    {
        memory.Tally(LogisticsTally.JobsDone(type.Index))++;
        if (!type.Has(JobTraits.IsService))
        {
            int failure = type.Has(JobTraits.IsPreventive) ? type.Twin : type.Index;
            Wear<TInt, TMemory>.Renew(ref memory, memory.JobType(failure), number, ref asset, ref part, minute);
        }

        if (type.Has(JobTraits.Derates))
        {
            asset.OwnLoss = Wear<TInt, TMemory>.OwnLoss(ref memory, number);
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

    /// <summary>Ends the repairs that go on when the farm's life ends.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Close(ref TMemory memory, int endMinute)
    {
        for (int turbine = 0; turbine < memory.Farm().Turbines; turbine++)
        {
            ref readonly Asset asset = ref memory.Asset(turbine);
            if (Event.KindOf(asset.VisitEvent) == EventKind.WorkEnds && memory.JobType(asset.VisitType).Has(JobTraits.IsAwaited))
            {
                memory.Tally(LogisticsTally.UnderRepair) += endMinute;
            }
        }
    }
}
