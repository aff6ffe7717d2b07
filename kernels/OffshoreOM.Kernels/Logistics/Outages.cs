using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Kernels.Logistics.State;

namespace OffshoreOM.Kernels.Logistics;

/// <summary>
/// Stops and starts assets. Several jobs may hold one at a time, and the outage counts once. It is blamed on the job that
/// began it, or on a tow from its start. When that job ends, the blame passes to the most urgent of those that remain.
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
                Production<TMemory>.Blame(ref memory, minute, asset.GridCause, type);
                Production<TMemory>.Lose(ref memory, minute, Loss.Whole - asset.RunningLoss);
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
                Production<TMemory>.Blame(ref memory, minute, asset.Cause, asset.GridCause);
                Production<TMemory>.Lose(ref memory, minute, asset.RunningLoss - Loss.Whole);
            }
        }
        else if (asset.Cause == type)
        {
            PassBlame(memory, number, minute);
        }
    }

    /// <summary>A turbine's stop and start in one, for when nothing else happens to it between them.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Pause(ref TMemory memory, int number, ref Asset turbine, int type, int fromMinute, int minutes)
    {
        if (turbine.Stops == 0)
        {
            turbine.Clock += minutes;
            turbine.OwnEvent = turbine.DueEvent();
            TMemory.Note(LogisticsNote.Blamed, fromMinute, number, type);
            TMemory.Note(LogisticsNote.Blamed, fromMinute + minutes, number, turbine.GridCause);
            Production<TMemory>.Blame(ref memory, minutes, type, turbine.GridCause);
            Production<TMemory>.LoseBetween(ref memory, fromMinute, fromMinute + minutes, Loss.Whole - turbine.RunningLoss);
        }
    }

    /// <summary>Follows a change in the asset's own loss, or in that of its grid.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void SettleLoss(ref TMemory memory, int number, ref Asset asset, int minute)
    {
        int loss = Words.Max(asset.OwnLoss, asset.GridLoss);
        if (asset.Stops == 0 && number < memory.Farm().Turbines)
        {
            Production<TMemory>.Lose(ref memory, minute, loss - asset.RunningLoss);
        }

        TMemory.Note(LogisticsNote.Derated, minute, number, loss);
        asset.RunningLoss = loss;
    }

    /// <summary>Whether a job of this type holds the asset stopped.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool Holds(ref TMemory memory, int type, int number) =>
        memory.JobType(type).AppliesTo(number) && memory.Part(memory.JobType(type), number).StopsAs == type;

    /// <summary>Blames a stopped asset's outage on another of the jobs that hold it.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Blame(ref TMemory memory, int number, int cause, int minute)
    {
        if (number < memory.Farm().Turbines)
        {
            Production<TMemory>.Blame(ref memory, minute, memory.Asset(number).Cause, cause);
        }

        TMemory.Note(LogisticsNote.Blamed, minute, number, cause);
        memory.Asset(number).Cause = cause;
    }

    /// <summary>An awaited job comes before all others, since the time that it waits is booked as downtime.</summary>
    [MethodImpl(AggressiveOptimization)]
    private static void PassBlame(TMemory memory, int number, int minute)
    {
        (int first, int firstAwaited) = (JobType.None, JobType.None);
        for (int index = memory.Farm().JobTypes - 1; index >= 0; index--)
        {
            if (Holds(ref memory, index, number))
            {
                first = index;
                firstAwaited = memory.JobType(index).Has(JobTraits.IsAwaited) ? index : firstAwaited;
            }
        }

        Blame(ref memory, number, firstAwaited == JobType.None ? first : firstAwaited, minute);
    }
}
