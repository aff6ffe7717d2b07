using OffshoreOM.Kernels.Lanes;
using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Kernels.Logistics.State;

namespace OffshoreOM.Kernels.Logistics;

/// <summary>Parts are made new, warn and fail. An asset knows only the first of its parts to fall due.</summary>
internal static class Wear<TFloat, TInt, TMemory>
    where TFloat : unmanaged, IFloatLanes<TFloat, TInt>
    where TInt : unmanaged, IIntLanes<TInt>
    where TMemory : struct, IReplicationMemory
{
    /// <summary>Starts a part's next life. It was not due before: it had failed, or was being replaced.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Renew(ref TMemory memory, in JobType failure, int number, ref Asset asset, ref Part part, int minute)
    {
        Life life = Lives<TFloat, TInt, TMemory>.Draw(ref memory, failure, number, part.LivesDrawn++);
        int age = asset.AgeAt(minute);
        part.FailsAtAge = Words.Min(age + life.FailsAfter, DueKey.NeverAge);
        int dueAge = Words.Min(age + life.WarnsAfter, DueKey.NeverAge);

        // The row is read before it is written, since a vector load must wait for a store that it overlaps.
        int others = FirstDue(ref memory, failure, number), key = DueKey.Of(dueAge, failure.Index);
        KeyOf(ref memory, failure, number) = key;
        asset.NextDue = key + (int)(((long)others - key) & (((long)others - key) >> 63));
    }

    /// <summary>The first part that is due warns or fails.</summary>
    /// <param name="quietUntil">Before this <see cref="Event"/> the grid stays as it is, and no team is sent.</param>
    [MethodImpl(AggressiveInlining)]
    public static void ComeDue(ref TMemory memory, int number, ref Asset asset, int minute, int quietUntil)
    {
        ref readonly JobType failure = ref memory.JobType(DueKey.TypeOf(asset.NextDue));
        ref Part part = ref memory.Part(failure, number);
        if (failure.Has(JobTraits.Warns) && Warn(memory, failure, number, minute))
        {
            return;
        }

        memory.Tally(LogisticsTally.Failures)++;
        TMemory.Note(LogisticsNote.Fails, minute, number, failure.Index);
        KeyOf(ref memory, failure, number) = DueKey.Never;
        part.FailsAtAge = Part.Failed;
        int resetEnds = Event.At(minute + failure.Minutes, EventKind.ResetEnds);
        if (failure.Has(JobTraits.IsRemote) && resetEnds < Words.Min(quietUntil, asset.VisitEvent))
        {
            // Like most visits, most resets can be settled at once.
            Outages<TMemory>.Pause(ref memory, number, ref asset, failure.Index, minute, failure.Minutes);
            memory.Tally(LogisticsTally.JobsDone(failure.Index))++;
            TMemory.Note(LogisticsNote.JobDone, minute + failure.Minutes, number, failure.Index);
            Renew(ref memory, failure, number, ref asset, ref part, minute + failure.Minutes);
            asset.OwnEvent = asset.DueEvent();
            return;
        }

        if (failure.Has(JobTraits.StopsAtOnce))
        {
            // The next part to fall due is sought when this one is renewed, since none can until then.
            Outages<TMemory>.Stop(ref memory, number, ref asset, ref part, failure.Index, minute);
        }
        else
        {
            asset.OwnLoss += failure.OutputLoss - Words.Min(asset.OwnLoss, failure.OutputLoss);
            Outages<TMemory>.SettleLoss(ref memory, number, ref asset, minute);
            Reschedule(ref memory, failure, number, ref asset);
        }

        if (failure.Has(JobTraits.IsRemote))
        {
            asset.OwnEvent = resetEnds;
            return;
        }

        // Only a part that has warned has work left, and its spare is on order already.
        if (part.LeftMinutes == 0)
        {
            part.SpareMinute = minute + failure.LeadMinutes;
        }

        JobQueue<TMemory>.Add(ref memory, failure, number, minute);
    }

    /// <summary>From the morning that a team is first given its replacement, a part cannot fail.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void Spare(TMemory memory, in JobType replacement, int number)
    {
        ref Asset asset = ref memory.Asset(number);
        KeyOf(ref memory, replacement, number) = DueKey.Never;
        Reschedule(ref memory, replacement, number, ref asset);
        memory.NextEvent(number) = asset.OwnEvent;
    }

    /// <summary>The largest loss among the failures that are still open on a running asset.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int OwnLoss(ref TMemory memory, int number)
    {
        int loss = 0;
        for (int index = memory.Farm().FirstDerating; index != JobType.None; index = memory.JobType(index).NextDerating)
        {
            ref readonly JobType type = ref memory.JobType(index);
            if (number >= type.FirstAsset && number < type.EndAsset && memory.Part(type, number).FailsAtAge == Part.Failed)
            {
                loss += type.OutputLoss - Words.Min(loss, type.OutputLoss);
            }
        }

        return loss;
    }

    /// <summary>Opens a preventive job. False if the part fails instead, which takes any such job out of its queue.</summary>
    [MethodImpl(AggressiveOptimization)]
    private static bool Warn(TMemory memory, in JobType failure, int number, int minute)
    {
        ref Asset asset = ref memory.Asset(number);
        ref Part part = ref memory.Part(failure, number);
        ref readonly JobType replacement = ref memory.JobType(failure.Twin);
        bool isWarning = DueKey.AgeOf(asset.NextDue) < part.FailsAtAge;
        if (isWarning)
        {
            TMemory.Note(LogisticsNote.Warns, minute, number, failure.Index);
            part.SpareMinute = minute + failure.LeadMinutes;
            JobQueue<TMemory>.Add(ref memory, replacement, number, minute);
            KeyOf(ref memory, failure, number) = DueKey.Of(part.FailsAtAge, failure.Index);
            Reschedule(ref memory, failure, number, ref asset);
        }
        else if (part.LeftMinutes > 0)
        {
            JobQueue<TMemory>.Remove(ref memory, replacement, part);
        }

        return isWarning;
    }

    [MethodImpl(AggressiveInlining)]
    private static void Reschedule(ref TMemory memory, in JobType type, int number, ref Asset asset)
    {
        asset.NextDue = FirstDue(ref memory, type, number);
        if (asset.Stops == 0)
        {
            asset.OwnEvent = asset.DueEvent();
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static int FirstDue(ref TMemory memory, in JobType type, int number) =>
        Words.Least<TInt, TMemory>(ref memory, type.DueRowsOffset + (number * type.DueRowWords), type.DueRowWords);

    [MethodImpl(AggressiveInlining)]
    private static ref int KeyOf(ref TMemory memory, in JobType type, int number) =>
        ref memory.State(type.DueRowsOffset + (number * type.DueRowWords) + type.PlaceInDueRow);
}
