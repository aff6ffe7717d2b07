using OffshoreOM.Kernels.Lanes;
using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Kernels.Logistics.State;

namespace OffshoreOM.Kernels.Logistics;

/// <summary>
/// Moves the assets on in time. Between two rounds turbines do not affect one another, so there is no queue of
/// events: a sweep picks the turbines that have any, and each goes through its own. Only the plant's few events
/// are taken in order, because they change what every turbine behind them loses.
/// </summary>
internal static class AssetEvents<TFloat, TInt, TMemory>
    where TFloat : unmanaged, IFloatLanes<TFloat, TInt>
    where TInt : unmanaged, IIntLanes<TInt>
    where TMemory : struct, IReplicationMemory
{
    private const int TurbinesAtOnce = 64;

    /// <param name="limit">The first <see cref="Event"/> that is left for later.</param>
    [MethodImpl(AggressiveOptimization)]
    public static void RunUntil(TMemory memory, int limit)
    {
        while (true)
        {
            int plantEvent = memory.Site().PlantEvent, until = Words.Min(plantEvent, limit);
            for (int first = 0; first < memory.Farm().Turbines; first += TurbinesAtOnce)
            {
                for (long turbines = TurbinesWithEvents(ref memory, first, until); turbines != 0; turbines = BitSet.WithoutFirst(turbines))
                {
                    Advance(ref memory, first + BitSet.First(turbines), until);
                }
            }

            if (plantEvent >= limit)
            {
                return;
            }

            AdvancePlant(memory, plantEvent);
        }
    }

    /// <summary>To be called whenever the plant may have new events or jobs.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void WatchPlant(TMemory memory)
    {
        ref readonly LogisticsParameters farm = ref memory.Farm();
        int jobs = 0;
        for (int type = 0; type < farm.JobTypes; type++)
        {
            jobs += memory.JobType(type).FirstAsset >= farm.Turbines ? JobQueue<TMemory>.Length(ref memory, type) : 0;
        }

        memory.Site().PlantHasJobs = Math.Min(jobs, 1);
        memory.Site().PlantEvent =
            Words.Least<TInt, TMemory>(ref memory, farm.State.NextEvents + farm.Turbines, farm.Assets - farm.Turbines);
    }

    /// <summary>A <see cref="BitSet"/>. Lanes read on into the plant, but none of that has an event before the limit.</summary>
    [MethodImpl(AggressiveInlining)]
    private static long TurbinesWithEvents(ref TMemory memory, int first, TInt limit)
    {
        int events = memory.Farm().State.NextEvents + first, count = Words.Min(memory.Farm().Turbines - first, TurbinesAtOnce);
        long turbines = 0;
        for (int index = 0; index < count; index += TInt.Count)
        {
            turbines |= (long)(uint)TInt.LaneBits(TInt.Load(ref memory.State(events + index)) < limit) << index;
        }

        return turbines;
    }

    [MethodImpl(AggressiveOptimization)]
    private static void AdvancePlant(TMemory memory, int plantEvent)
    {
        int number = memory.Farm().Turbines;
        while (memory.NextEvent(number) != plantEvent)
        {
            number++;
        }

        (int loss, int cause) = (CableNetwork<TMemory>.LossOf(memory.Asset(number)), memory.Asset(number).Cause);
        Advance(ref memory, number, plantEvent + 1);
        if (loss != CableNetwork<TMemory>.LossOf(memory.Asset(number)) || cause != memory.Asset(number).Cause)
        {
            CableNetwork<TMemory>.Follow(memory, number, Event.MinuteOf(plantEvent));
        }

        WatchPlant(memory);
    }

    /// <summary>The asset has at least one event before the limit.</summary>
    [MethodImpl(AggressiveInlining)]
    private static void Advance(ref TMemory memory, int number, int limit)
    {
        ref Asset asset = ref memory.Asset(number);
        int next = memory.NextEvent(number);
        do
        {
            if (Event.KindOf(next) == EventKind.Due)
            {
                Failures<TFloat, TInt, TMemory>.ComeDue(ref memory, number, ref asset, Event.MinuteOf(next), limit);
            }
            else
            {
                AdvanceWork(memory, number, ref asset, next);
            }

            next = asset.NextEvent();
        }
        while (next < limit);

        memory.NextEvent(number) = next;
    }

    [MethodImpl(AggressiveOptimization)]
    private static void AdvanceWork(TMemory memory, int number, ref Asset asset, int next)
    {
        (EventKind kind, int minute) = (Event.KindOf(next), Event.MinuteOf(next));
        ref readonly JobType type = ref memory.JobType(kind == EventKind.ResetEnds ? ResetOf(ref memory, number, asset) : asset.VisitType);
        if (kind is EventKind.WorkStarts or EventKind.TowStarts)
        {
            // A tow's end is not known until the turbine is given its return.
            asset.VisitEvent = kind == EventKind.TowStarts ? Event.Never : Event.At(asset.VisitEndsMinute, EventKind.WorkEnds);
            Visits<TFloat, TInt, TMemory>.Start(memory, type, number, minute);
            return;
        }

        if (kind == EventKind.ResetEnds)
        {
            asset.OwnEvent = Event.Never;
        }
        else
        {
            asset.VisitEvent = Event.Never;
        }

        Visits<TFloat, TInt, TMemory>.End(ref memory, type, number, ref asset, ref memory.Part(type, number), minute);
    }

    /// <summary>
    /// A part fails only while its asset runs, so a reset is what is blamed, unless a tow or an older failure has taken that over.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    private static int ResetOf(ref TMemory memory, int number, in Asset asset)
    {
        int index = asset.Cause;
        for (int next = 0; !memory.JobType(index).Has(JobTraits.IsRemote) || !Outages<TMemory>.Holds(ref memory, index, number); next++)
        {
            index = next;
        }

        return index;
    }
}
