using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Kernels.Logistics.State;

namespace OffshoreOM.Kernels.Logistics;

/// <summary>
/// The open jobs of one type, oldest first, as a ring through their parts. Jobs join and leave in constant time, so
/// a backlog costs nothing while it waits.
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

        memory.Part(type, type.QueueEnd) = new Part { OpenedMinute = -1, Older = type.QueueEnd, Newer = type.QueueEnd };
        memory.State(memory.Farm().State.VesselsOfType + type.Index) = type.Vessels;
        memory.State(memory.Farm().State.IsAwaited + type.Index) = type.AwaitedMask;
    }

    [MethodImpl(AggressiveInlining)]
    public static ref int Length(ref TMemory memory, int type) => ref memory.State(memory.Farm().State.Open + type);

    [MethodImpl(AggressiveInlining)]
    public static ref int Begun(ref TMemory memory, int type) => ref memory.State(memory.Farm().State.Begun + type);

    /// <summary>The asset of the oldest job, or <see cref="JobType.QueueEnd"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int Oldest(ref TMemory memory, in JobType type) => memory.Part(type, type.QueueEnd).Newer;

    [MethodImpl(AggressiveInlining)]
    public static int Newest(ref TMemory memory, in JobType type) => memory.Part(type, type.QueueEnd).Older;

    /// <summary>Assets live through a day one after another, so a job may have to pass a few of the same day.</summary>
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
        part.LeftMinutes = type.Minutes;
        part.OpenedMinute = minute;
        part.Older = older;
        part.Newer = newer;
        memory.Part(type, newer).Older = asset;
        before.Newer = asset;
        Length(ref memory, type.Index)++;
        if (type.Has(JobTraits.MayCall))
        {
            memory.Today().FleetReviewDay = 0;
        }

        if (type.LeadMinutes > 0)
        {
            memory.Today().SparesReviewDay = 0;
        }
    }

    [MethodImpl(AggressiveInlining)]
    public static void Remove(ref TMemory memory, in JobType type, in Part part)
    {
        Link(ref memory, type, part.Older, part.Newer);
        Length(ref memory, type.Index)--;
    }

    /// <summary>Follows a visit. It has no branch, since whether a visit ends its job is a matter of chance. Flags are 0 or 1.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Strike(ref TMemory memory, in JobType type, int asset, in Part part, int wasBegun, int isDone)
    {
        Link(ref memory, type, older: asset + ((part.Older - asset) & -isDone), part.Newer);
        Length(ref memory, type.Index) -= isDone;
        Begun(ref memory, type.Index) += 1 - isDone - wasBegun;
        memory.State(memory.Farm().State.Visited + type.Index) += 1 - isDone;
    }

    [MethodImpl(AggressiveInlining)]
    private static void Link(ref TMemory memory, in JobType type, int older, int newer)
    {
        memory.Part(type, older).Newer = newer;
        memory.Part(type, newer).Older = older;
    }
}
