using OffshoreOM.Kernels.Lanes;
using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Random;

namespace OffshoreOM.Kernels.Logistics;

/// <summary>The state at the start of a life: every part is new, no job is open, and no charter is on order.</summary>
internal static class Commissioning<TInt, TMemory>
    where TInt : unmanaged, IIntLanes<TInt>
    where TMemory : struct, IReplicationMemory
{
    [MethodImpl(AggressiveOptimization)]
    public static void Run(TMemory memory, in ReplicationKey key)
    {
        ref readonly LogisticsParameters farm = ref memory.Farm();
        Words.Fill(ref memory, 0, StateLayout.Today, 0);
        Words.Fill(ref memory, farm.State.Open, farm.State.NextEvents - farm.State.Open, 0);
        Words.Fill(ref memory, farm.State.NextEvents, farm.State.Picked - farm.State.NextEvents, Event.Never);
        memory.Today() = default;
        for (int vessel = 0; vessel < farm.VesselTypes; vessel++)
        {
            Fleet<TInt, TMemory>.CharterOf(ref memory, vessel) = Charter.Away;
        }

        for (int number = 0; number < farm.Assets; number++)
        {
            memory.Asset(number) = new Asset { NextDue = DueKey.Never, VisitEvent = Event.Never, VisitedDay = -1, GridCause = JobType.None };
        }

        for (int index = 0; index < farm.JobTypes; index++)
        {
            JobQueue<TMemory>.Clear(ref memory, memory.JobType(index));
        }

        DrawFirstLives(memory, key);
        Timeline<TInt, TMemory>.WatchPlant(memory);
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

            Wear<TInt, TMemory>.StreamOf(ref memory, index) = key.Stream(failure.Stream);
            for (int number = failure.FirstAsset; number < failure.EndAsset; number++)
            {
                Wear<TInt, TMemory>.Renew(ref memory, failure, number, ref memory.Asset(number), ref memory.Part(failure, number), minute: 0);
            }
        }

        for (int number = 0; number < farm.Assets; number++)
        {
            memory.NextEvent(number) = memory.Asset(number).OwnEvent = memory.Asset(number).DueEvent();
        }
    }
}
