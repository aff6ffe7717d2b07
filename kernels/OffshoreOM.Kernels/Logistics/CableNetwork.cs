using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Kernels.Logistics.State;

namespace OffshoreOM.Kernels.Logistics;

/// <summary>What turbines lose to the plant between them and the shore. Of several outages, the one nearest the shore is blamed.</summary>
internal static class CableNetwork<TMemory>
    where TMemory : struct, IReplicationMemory
{
    [MethodImpl(AggressiveInlining)]
    public static int LossOf(in Asset plant) => plant.Stops > 0 ? Loss.Whole : plant.OwnLoss;

    /// <summary>Walks out along the strings behind a piece of plant that has changed.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void Follow(TMemory memory, int plant, int minute)
    {
        ref readonly LogisticsParameters farm = ref memory.Farm();
        ref readonly Connection reach = ref farm.Connections.At(ref memory, plant);
        int substation = (2 * farm.Turbines) + reach.Substation;
        Supply atSubstation = new Supply(0, JobType.None)
            .Through(memory.Asset(substation + farm.Substations))
            .Through(memory.Asset(substation));

        Supply supply = atSubstation;
        for (int turbine = reach.FirstTurbine; turbine < reach.EndTurbine; turbine++)
        {
            if (farm.Connections.At(ref memory, turbine).FirstTurbine == turbine)
            {
                supply = atSubstation;
            }

            supply = supply.Through(memory.Asset(farm.Turbines + turbine));
            ref Asset asset = ref memory.Asset(turbine);
            if (asset.Stops == 0)
            {
                Production<TMemory>.Blame(ref memory, minute, asset.GridCause, supply.Cause);
                TMemory.Note(LogisticsNote.Blamed, minute, turbine, supply.Cause);
            }

            (asset.GridLoss, asset.GridCause) = (supply.Loss, supply.Cause);
            Outages<TMemory>.SettleLoss(ref memory, turbine, ref asset, minute);
            if (farm.FirstGap > 0)
            {
                supply = supply.Through(memory.Asset(farm.FirstGap + turbine));
            }
        }
    }

    private readonly struct Supply(int loss, int cause)
    {
        public readonly int Loss = loss, Cause = cause;

        [MethodImpl(AggressiveInlining)]
        public Supply Through(in Asset plant) =>
            new(Math.Max(Loss, LossOf(plant)), Cause == JobType.None && plant.Stops > 0 ? plant.Cause : Cause);
    }
}
