using OffshoreOM.Kernels.Launch;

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
        memory.State(memory.Farm().State.IsAwaited + type.Index) = type.Has(JobTraits.IsAwaited) ? -1 : 0;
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
        while (Seniority(memory.Part(type, older).OpenedMinute, older) > Seniority(minute, asset))
        {
            older = memory.Part(type, older).Older;
        }

        ref Part part = ref memory.Part(type, asset), before = ref memory.Part(type, older);
        (part.LeftMinutes, part.OpenedMinute, part.Older, part.Newer) = (type.Minutes, minute, older, before.Newer);
        memory.Part(type, before.Newer).Older = asset;
        before.Newer = asset;
        Length(ref memory, type.Index)++;
        if (type.Has(JobTraits.NeedsReview))
        {
            memory.Today().ReviewDay = 0;
        }
    }

    [MethodImpl(AggressiveInlining)]
    public static void Remove(ref TMemory memory, in JobType type, in Part part)
    {
        memory.Part(type, part.Older).Newer = part.Newer;
        memory.Part(type, part.Newer).Older = part.Older;
        Length(ref memory, type.Index)--;
    }

    [MethodImpl(AggressiveInlining)]
    private static long Seniority(int openedMinute, int asset) => ((long)openedMinute << 32) + asset;
}
