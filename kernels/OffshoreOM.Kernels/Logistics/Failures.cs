using OffshoreOM.Kernels.Lanes;
using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Kernels.Logistics.State;

namespace OffshoreOM.Kernels.Logistics;

/// <summary>Parts are made new, warn and fail. An asset knows only the first of its parts to fall due.</summary>
internal static class Failures<TFloat, TInt, TMemory>
    where TFloat : unmanaged, IFloatLanes<TFloat, TInt>
    where TInt : unmanaged, IIntLanes<TInt>
    where TMemory : struct, IReplicationMemory
{
    /// <summary>Starts a part's next life. It was not due before: it had failed, or was being replaced.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Renew(ref TMemory memory, in JobType failure, int number, ref Asset asset, ref Part part, int minute)
    {
        PartLife life = PartLives<TFloat, TInt, TMemory>.Draw(ref memory, failure, number, part.LivesDrawn++);

        // The row is read before it is written, since a vector load must wait for a store that it overlaps.
        int others = FirstDue(ref memory, failure, number);
        asset.NextDue = DueKey.Earlier(others, StartLife(ref memory, failure, number, ref part, life, asset.AgeAt(minute)));
    }

    /// <summary>Gives a part that is in service another life in place of the one that it has.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void Install(TMemory memory, in JobType failure, int number, PartLife life, int minute)
    {
        StartLife(ref memory, failure, number, ref memory.Part(failure, number), life, memory.Asset(number).AgeAt(minute));
        Reschedule(ref memory, failure, number, ref memory.Asset(number));
        memory.NextEvent(number) = memory.Asset(number).NextEvent();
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

        memory.Site().Failures++;
        TMemory.Note(LogisticsNote.Fails, minute, number, failure.Index);
        KeyOf(ref memory, failure, number) = DueKey.Never;
        part.FailsAtAge = Part.Failed;
        if (!failure.Has(JobTraits.IsRemote))
        {
            TakeEffect(ref memory, failure, number, ref asset, ref part, minute);

            // A part that has warned has a job already, and its spare is on order.
            if (part.LeftMinutes == 0)
            {
                Spares<TMemory>.Order(ref memory, failure, number, ref part, minute);
            }

            JobQueue<TMemory>.Add(ref memory, failure, number, minute);
        }
        else if (Event.At(minute + failure.WorkMinutes, EventKind.ResetEnds) < Words.Min(quietUntil, asset.VisitEvent))
        {
            // Like most visits, most resets are over before anything else can happen to their asset, and are settled at once.
            Outages<TMemory>.Pause(ref memory, number, ref asset, failure.Index, minute, failure.WorkMinutes);
            memory.JobCounts(failure.Index).Done++;
            TMemory.Note(LogisticsNote.JobDone, minute + failure.WorkMinutes, number, failure.Index);
            Renew(ref memory, failure, number, ref asset, ref part, minute + failure.WorkMinutes);
            asset.OwnEvent = asset.DueEvent();
        }
        else
        {
            StartReset(memory, failure, number, minute);
        }
    }

    /// <summary>Opens a failure that happened before the simulation starts. Its spare is at hand, and it is not counted.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void OpenAtStart(TMemory memory, in JobType failure, int number)
    {
        ref Asset asset = ref memory.Asset(number);
        ref Part part = ref memory.Part(failure, number);
        TMemory.Note(LogisticsNote.FailedBeforeStart, 0, number, failure.Index);
        Suspend(memory, failure, number);
        part.FailsAtAge = Part.Failed;
        memory.Site().HasSharedOutages |= failure.Has(JobTraits.IsAwaited) && asset.Stops > 0 ? 1 : 0;
        if (failure.Has(JobTraits.IsRemote))
        {
            StartReset(memory, failure, number, minute: 0);
        }
        else
        {
            TakeEffect(ref memory, failure, number, ref asset, ref part, minute: 0);
            JobQueue<TMemory>.Add(ref memory, failure, number, minute: 0);
        }

        memory.NextEvent(number) = asset.OwnEvent;
        if (number >= memory.Farm().Turbines)
        {
            CableNetwork<TMemory>.Follow(memory, number, minute: 0);
        }
    }

    /// <summary>From the round in which its replacement is first given out, a part cannot fail. Its asset has no visit under way.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void Suspend(TMemory memory, in JobType type, int number)
    {
        ref Asset asset = ref memory.Asset(number);
        KeyOf(ref memory, type, number) = DueKey.Never;
        Reschedule(ref memory, type, number, ref asset);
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
            if (type.AppliesTo(number) && memory.Part(type, number).FailsAtAge == Part.Failed)
            {
                loss = Words.Max(loss, type.OutputLoss);
            }
        }

        return loss;
    }

    /// <summary>Returns the part's new <see cref="DueKey"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    private static int StartLife(ref TMemory memory, in JobType failure, int number, ref Part part, PartLife life, int age)
    {
        part.FailsAtAge = Words.Min(age + life.FailsAfter, DueKey.NeverAge);
        return KeyOf(ref memory, failure, number) = DueKey.Of(Words.Min(age + life.WarnsAfter, DueKey.NeverAge), failure.Index);
    }

    /// <summary>A failure stops its asset or derates it.</summary>
    [MethodImpl(AggressiveInlining)]
    private static void TakeEffect(ref TMemory memory, in JobType failure, int number, ref Asset asset, ref Part part, int minute)
    {
        if (failure.Has(JobTraits.StopsAtOnce))
        {
            // The next part to fall due is sought when this one is renewed, since none can until then.
            Outages<TMemory>.Stop(ref memory, number, ref asset, ref part, failure.Index, minute);
        }
        else
        {
            asset.OwnLoss = Words.Max(asset.OwnLoss, failure.OutputLoss);
            Outages<TMemory>.SettleLoss(ref memory, number, ref asset, minute);
            Reschedule(ref memory, failure, number, ref asset);
        }
    }

    [MethodImpl(AggressiveOptimization)]
    private static void StartReset(TMemory memory, in JobType failure, int number, int minute)
    {
        ref Asset asset = ref memory.Asset(number);
        Outages<TMemory>.Stop(ref memory, number, ref asset, ref memory.Part(failure, number), failure.Index, minute);
        asset.OwnEvent = Event.At(minute + failure.WorkMinutes, EventKind.ResetEnds);
    }

    /// <summary>Opens a preventive job. False if the part fails instead, which takes any such job out of its queue.</summary>
    [MethodImpl(AggressiveOptimization)]
    private static bool Warn(TMemory memory, in JobType failure, int number, int minute)
    {
        ref Asset asset = ref memory.Asset(number);
        ref Part part = ref memory.Part(failure, number);
        ref readonly JobType replacement = ref memory.JobType(failure.Replacement);
        if (DueKey.AgeOf(asset.NextDue) >= part.FailsAtAge)
        {
            if (part.LeftMinutes > 0)
            {
                JobQueue<TMemory>.Remove(ref memory, replacement, part);
            }

            return false;
        }

        if (minute < memory.Farm().WarningsEndMinute)
        {
            TMemory.Note(LogisticsNote.Warns, minute, number, failure.Index);
            Spares<TMemory>.Order(ref memory, failure, number, ref part, minute);
            JobQueue<TMemory>.Add(ref memory, replacement, number, minute);
        }

        KeyOf(ref memory, failure, number) = DueKey.Of(part.FailsAtAge, failure.Index);
        Reschedule(ref memory, failure, number, ref asset);
        return true;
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
        Words.Least<TInt, TMemory>(ref memory, type.DueRowsOffset + (number * type.DueRowWords), type.DueRowWords, isRow: true);

    [MethodImpl(AggressiveInlining)]
    private static ref int KeyOf(ref TMemory memory, in JobType type, int number) =>
        ref memory.RowWord(type.DueRowsOffset + (number * type.DueRowWords) + type.PlaceInDueRow);
}
