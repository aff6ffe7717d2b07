using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Kernels.Logistics.State;

namespace OffshoreOM.Kernels.Logistics;

/// <summary>
/// Stops and starts assets. Several jobs may hold one at a time, and the outage counts once: it is blamed on the job
/// that began it while that lasts, and then on the first of those that remain.
/// </summary>
internal static class Outages<TMemory>
    where TMemory : struct, IReplicationMemory
{
    [MethodImpl(AggressiveInlining)]
    public static void Stop(ref TMemory memory, int number, ref Asset asset, ref Part part, int type, int minute)
    {
        part.StopsAs = type;
        if (asset.Stops++ == 0)
        {
            asset.SwitchClock(minute);
            asset.Cause = type;
            asset.OwnEvent = Event.Never;
            TMemory.Note(LogisticsNote.Blamed, minute, number, type);
            if (number < memory.Farm().Turbines)
            {
                Ledger<TMemory>.Blame(ref memory, minute, asset.GridCause, type);
                Ledger<TMemory>.Lose(ref memory, minute, Loss.Whole - asset.RunningLoss);
            }
        }
    }

    [MethodImpl(AggressiveInlining)]
    public static void Release(ref TMemory memory, int number, ref Asset asset, ref Part part, int minute)
    {
        int type = part.StopsAs;
        part.StopsAs = JobType.None;
        if (--asset.Stops == 0)
        {
            asset.SwitchClock(minute);
            asset.OwnEvent = asset.DueEvent();
            TMemory.Note(LogisticsNote.Blamed, minute, number, asset.GridCause);
            if (number < memory.Farm().Turbines)
            {
                Ledger<TMemory>.Blame(ref memory, minute, asset.Cause, asset.GridCause);
                Ledger<TMemory>.Lose(ref memory, minute, asset.RunningLoss - Loss.Whole);
            }
        }
        else if (asset.Cause == type)
        {
            PassBlame(memory, number, minute);
        }
    }

    /// <summary>A turbine's stop and start in one, for when nothing else befalls it between them.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Pause(ref TMemory memory, int number, ref Asset turbine, int type, int fromMinute, int minutes)
    {
        if (turbine.Stops == 0)
        {
            turbine.Clock += minutes;
            turbine.OwnEvent = turbine.DueEvent();
            TMemory.Note(LogisticsNote.Blamed, fromMinute, number, type);
            TMemory.Note(LogisticsNote.Blamed, fromMinute + minutes, number, turbine.GridCause);
            Ledger<TMemory>.Blame(ref memory, minutes, type, turbine.GridCause);
            Ledger<TMemory>.LoseBetween(ref memory, fromMinute, fromMinute + minutes, Loss.Whole - turbine.RunningLoss);
        }
    }

    /// <summary>Follows a change in the asset's own loss, or in that of its grid.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void SettleLoss(ref TMemory memory, int number, ref Asset asset, int minute)
    {
        int loss = asset.OwnLoss + asset.GridLoss - Words.Min(asset.OwnLoss, asset.GridLoss);
        if (asset.Stops == 0 && number < memory.Farm().Turbines)
        {
            Ledger<TMemory>.Lose(ref memory, minute, loss - asset.RunningLoss);
        }

        asset.RunningLoss = loss;
    }

    [MethodImpl(AggressiveOptimization)]
    private static void PassBlame(TMemory memory, int number, int minute)
    {
        int cause = JobType.None;
        for (int index = memory.Farm().JobTypes - 1; index >= 0; index--)
        {
            ref readonly JobType type = ref memory.JobType(index);
            if (number >= type.FirstAsset && number < type.EndAsset && memory.Part(type, number).StopsAs == index)
            {
                cause = index;
            }
        }

        if (number < memory.Farm().Turbines)
        {
            Ledger<TMemory>.Blame(ref memory, minute, memory.Asset(number).Cause, cause);
        }

        TMemory.Note(LogisticsNote.Blamed, minute, number, cause);
        memory.Asset(number).Cause = cause;
    }
}
