using OffshoreOM.Kernels.Lanes;
using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Kernels.Logistics.State;
using OffshoreOM.Kernels.Random;

namespace OffshoreOM.Kernels.Logistics;

/// <summary>The state at the start of a life: every part is new, no job is open, and no charter is on order.</summary>
internal static class Commissioning<TFloat, TInt, TMemory>
    where TFloat : unmanaged, IFloatLanes<TFloat, TInt>
    where TInt : unmanaged, IIntLanes<TInt>
    where TMemory : struct, IReplicationMemory
{
    [MethodImpl(AggressiveOptimization)]
    public static void Run(TMemory memory, in ReplicationKey key)
    {
        ref readonly LogisticsParameters farm = ref memory.Farm();
        Words.Fill(ref memory, StateLayout.HoursWithoutSpare, StateLayout.Assets - StateLayout.HoursWithoutSpare, 0);
        Words.Fill(ref memory, farm.State.Open, farm.State.LastVisits - farm.State.Open, 0);
        Words.Fill(ref memory, farm.State.LastVisits, farm.Assets, -1);
        Words.Fill(ref memory, farm.State.NextEvents, farm.State.Charters - farm.State.NextEvents, Event.Never);
        memory.Today() = default;
        for (int vessel = 0; vessel < farm.VesselTypes; vessel++)
        {
            Fleet<TInt, TMemory>.CharterOf(ref memory, vessel) = Charter.Away;
            memory.Muster(vessel) = default;
        }

        for (int number = 0; number < farm.Assets; number++)
        {
            memory.Asset(number) = new Asset { NextDue = DueKey.Never, VisitEvent = Event.Never, GridCause = JobType.None };
        }

        for (int index = 0; index < farm.JobTypes; index++)
        {
            JobQueue<TMemory>.Clear(ref memory, memory.JobType(index));
        }

        DrawFirstLives(memory, key);
        Timeline<TFloat, TInt, TMemory>.WatchPlant(memory);
    }

    [MethodImpl(AggressiveOptimization)]
    private static void DrawFirstLives(TMemory memory, in ReplicationKey key)
    {
        ref readonly LogisticsParameters farm = ref memory.Farm();
        for (int index = 0; index < farm.FailureTypes; index++)
        {
            ref readonly JobType failure = ref memory.JobType(index);
            if (failure.PlaceInDueRow == 0)
            {
                int firstRow = failure.DueRowsOffset + (failure.FirstAsset * failure.DueRowWords);
                Words.Fill(ref memory, firstRow, (failure.EndAsset - failure.FirstAsset) * failure.DueRowWords, DueKey.Never);
            }

            memory.Record<RandomStream>(failure.StreamOffset) = key.Stream(failure.Stream);
            for (int number = failure.FirstAsset; number < failure.EndAsset; number++)
            {
                Wear<TFloat, TInt, TMemory>.Renew(
                    ref memory, failure, number, ref memory.Asset(number), ref memory.Part(failure, number), minute: 0);
            }
        }

        for (int number = 0; number < farm.Assets; number++)
        {
            memory.NextEvent(number) = memory.Asset(number).OwnEvent = memory.Asset(number).DueEvent();
        }
    }
}
