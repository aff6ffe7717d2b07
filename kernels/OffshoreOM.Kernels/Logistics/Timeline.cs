using OffshoreOM.Kernels.Lanes;
using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Kernels.Logistics.State;

namespace OffshoreOM.Kernels.Logistics;

/// <summary>
/// Moves the assets on in time. Between two mornings turbines do not affect one another, so there is no queue of
/// events: a sweep picks the turbines that have any, and each lives through its own. Only the plant's few events
/// are taken in order, because they change what every turbine behind them loses.
/// </summary>
internal static class Timeline<TFloat, TInt, TMemory>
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
            int plantEvent = memory.Today().PlantEvent, until = Words.Min(plantEvent, limit);
            for (int first = 0; first < memory.Farm().Turbines; first += TurbinesAtOnce)
            {
                for (long turbines = TurbinesWithEvents(ref memory, first, until); turbines != 0; turbines &= turbines - 1)
                {
                    Advance(ref memory, first + Words.LowestBit(turbines), until);
                }
            }

            if (plantEvent >= limit)
            {
                return;
            }

            AdvancePlant(memory, plantEvent);
        }
    }

    /// <summary>To be called whenever the plant may have new events.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void WatchPlant(TMemory memory)
    {
        ref readonly LogisticsParameters farm = ref memory.Farm();
        memory.Today().PlantEvent =
            Words.Least<TInt, TMemory>(ref memory, farm.State.NextEvents + farm.Turbines, farm.Assets - farm.Turbines);
    }

    /// <summary>A bit for each. No plant is among them, since none has an event before the limit.</summary>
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

        (int loss, int cause) = (Grid<TMemory>.LossOf(memory.Asset(number)), memory.Asset(number).Cause);
        Advance(ref memory, number, plantEvent + 1);
        if (loss != Grid<TMemory>.LossOf(memory.Asset(number)) || cause != memory.Asset(number).Cause)
        {
            Grid<TMemory>.Follow(memory, number, Event.MinuteOf(plantEvent));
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
                Wear<TFloat, TInt, TMemory>.ComeDue(ref memory, number, ref asset, Event.MinuteOf(next), limit);
            }
            else
            {
                AdvanceWork(memory, number, ref asset, next);
            }

            next = Words.Min(asset.OwnEvent, asset.VisitEvent);
        }
        while (next < limit);

        memory.NextEvent(number) = next;
    }

    [MethodImpl(AggressiveOptimization)]
    private static void AdvanceWork(TMemory memory, int number, ref Asset asset, int next)
    {
        // A part can fail only while its asset runs, so a reset is always what began the outage.
        ref readonly JobType type = ref memory.JobType(Event.KindOf(next) == EventKind.ResetEnds ? asset.Cause : asset.VisitType);
        if (Event.KindOf(next) == EventKind.WorkStarts)
        {
            asset.VisitEvent = Event.At(asset.VisitEndsMinute, EventKind.WorkEnds);
            Visits<TFloat, TInt, TMemory>.Start(memory, type, number, Event.MinuteOf(next));
            return;
        }

        if (Event.KindOf(next) == EventKind.ResetEnds)
        {
            asset.OwnEvent = Event.Never;
        }
        else
        {
            asset.VisitEvent = Event.Never;
        }

        Visits<TFloat, TInt, TMemory>.End(ref memory, type, number, ref asset, ref memory.Part(type, number), Event.MinuteOf(next));
    }
}
