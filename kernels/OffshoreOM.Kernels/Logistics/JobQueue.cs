using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Kernels.Logistics.State;

namespace OffshoreOM.Kernels.Logistics;

/// <summary>
/// The open jobs of one type, oldest first, as a ring through their parts. Jobs join and leave in constant time, so
/// a backlog costs nothing while it waits. A job leaves once all its work has been given out.
/// </summary>
internal static class JobQueue<TMemory>
    where TMemory : struct, IReplicationMemory
{
    /// <summary>Makes every part new and the ring empty. Its end counts as older than any job.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Clear(ref TMemory memory, in JobType type)
    {
        for (int asset = type.FirstAsset; asset < type.EndAsset; asset++)
        {
            memory.Part(type, asset) = new Part { StopsAs = JobType.None };
        }

        ref readonly StateLayout layout = ref memory.Farm().State;
        memory.Part(type, type.QueueEnd) = new Part { OpenedMinute = -1, Older = type.QueueEnd, Newer = type.QueueEnd };
        memory.State(layout.TeamVessels + type.Index) = type.Has(JobTraits.IsTowed) ? 0 : type.Vessels;
        memory.State(layout.AwaitsTeamMasks + type.Index) = type.AwaitsTeamMask;
        memory.State(layout.MinWorkMinutes + type.Index) = type.MinWorkMinutes;
    }

    [MethodImpl(AggressiveInlining)]
    public static ref int Length(ref TMemory memory, int type) => ref memory.State(memory.Farm().State.Queued + type);

    [MethodImpl(AggressiveInlining)]
    public static ref int Begun(ref TMemory memory, int type) => ref memory.State(memory.Farm().State.Begun + type);

    [MethodImpl(AggressiveInlining)]
    public static ref int Attended(ref TMemory memory, int type) => ref memory.State(memory.Farm().State.Attended + type);

    [MethodImpl(AggressiveInlining)]
    public static ref int NextReadyMinute(ref TMemory memory, int type) => ref memory.State(memory.Farm().State.NextReadyMinutes + type);

    /// <summary>For a job that is in the queue.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Inequality IsBegun(in JobType type, in Part part) => Inequality.Less(part.LeftMinutes, type.WorkMinutes);

    /// <summary>The asset of the oldest job, or <see cref="JobType.QueueEnd"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int Oldest(ref TMemory memory, in JobType type) => memory.Part(type, type.QueueEnd).Newer;

    [MethodImpl(AggressiveInlining)]
    public static int Newest(ref TMemory memory, in JobType type) => memory.Part(type, type.QueueEnd).Older;

    /// <summary>Assets are moved on one after another, so a job may have to pass a few that opened since the last round.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Add(ref TMemory memory, in JobType type, int asset, int minute)
    {
        int older = Newest(ref memory, type);
        while (memory.Part(type, older).OpenedMinute > minute)
        {
            older = memory.Part(type, older).Older;
        }

        ref Part part = ref memory.Part(type, asset), before = ref memory.Part(type, older);
        int newer = before.Newer;
        part.LeftMinutes = type.WorkMinutes;
        part.OpenedMinute = minute;
        part.Older = older;
        part.Newer = newer;
        memory.Part(type, newer).Older = asset;
        before.Newer = asset;
        Length(ref memory, type.Index)++;
        if (!type.Has(JobTraits.IsDispatchedSimply))
        {
            NextReadyMinute(ref memory, type.Index) = 0;
            if (type.Has(JobTraits.MayCall))
            {
                memory.WorkedBy(type, asset) = 0;
                memory.Site().FleetReviewDay = 0;
            }
        }

        if (type.Has(JobTraits.HasLeadTime))
        {
            memory.Site().SparesReviewMinute = 0;
        }
    }

    /// <summary>Takes out a job that is not begun.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Remove(ref TMemory memory, in JobType type, in Part part)
    {
        Link(ref memory, type, part.Older, part.Newer);
        Length(ref memory, type.Index)--;
    }

    /// <summary>It has no branch, since whether a visit ends its job is a matter of chance.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void RecordVisit(ref TMemory memory, in JobType type, int asset, in Part part, Inequality wasBegun, Inequality isDone)
    {
        // A job that stays is linked to its newer neighbour again, which changes nothing.
        Link(ref memory, type, older: asset + ((part.Older - asset) & isDone.Mask), part.Newer);
        Length(ref memory, type.Index) -= isDone.Count;
        Begun(ref memory, type.Index) += 1 - isDone.Count - wasBegun.Count;
        Attended(ref memory, type.Index) += 1 - isDone.Count;
    }

    [MethodImpl(AggressiveInlining)]
    private static void Link(ref TMemory memory, in JobType type, int older, int newer)
    {
        memory.Part(type, older).Newer = newer;
        memory.Part(type, newer).Older = older;
    }
}
