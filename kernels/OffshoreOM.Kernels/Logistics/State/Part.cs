using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Kernels.Random;

namespace OffshoreOM.Kernels.Logistics.State;

/// <summary>One task on one asset: its lives, and its open job if it has one. It fills one 32-byte sector of a GPU's memory.</summary>
internal struct Part
{
    /// <summary>In place of an age: it has failed, and is not yet repaired.</summary>
    public const int Failed = -1;

    /// <summary>It indexes the next draw, so that a part's lives are the same under every policy.</summary>
    public int LivesDrawn;

    /// <summary>On the asset's clock, in minutes.</summary>
    public int FailsAtAge;

    /// <summary>The type of its job while that stops the asset, else <see cref="JobType.None"/>.</summary>
    public int StopsAs;

    /// <summary>The work that no team has been given yet. It is 0 unless the job is in a queue.</summary>
    public int LeftMinutes;

    public int OpenedMinute;

    /// <summary>When the job can next be given out: once its spare is at hand, or for a begun job once its last visit has ended.</summary>
    public int ReadyMinute;

    // The assets of its neighbours in the queue.
    public int Older;
    public int Newer;

    public readonly bool HasQueuedRepair
    {
        [MethodImpl(AggressiveInlining)]
        get => FailsAtAge == Failed && LeftMinutes > 0;
    }
}

/// <summary>What a task's lives are drawn from. It changes whenever the task's failure rate does.</summary>
internal struct LifeSampler
{
    public RandomStream Stream;

    /// <summary>For an exponential life.</summary>
    public float MeanMinutes;
}

/// <summary>A job of a stocked task that has opened since the last round, and has yet to claim its spare.</summary>
internal struct SpareOrder
{
    public int Minute;
    public int Failure;
    public int Asset;
}
