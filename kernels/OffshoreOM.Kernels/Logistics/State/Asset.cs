using OffshoreOM.Kernels.Logistics.Parameters;

namespace OffshoreOM.Kernels.Logistics.State;

/// <summary>Shares of a turbine's output, in fixed point.</summary>
internal static class Loss
{
    public const int Bits = 20;
    public const int Whole = 1 << Bits;
}

/// <summary>A turbine, cable or substation. Its parts age on its own clock, which stands while it is stopped.</summary>
internal struct Asset
{
    /// <summary>The jobs that hold it stopped.</summary>
    public int Stops;

    /// <summary>The job type that is blamed while it is stopped.</summary>
    public int Cause;

    /// <summary>While it runs, the minutes that it has stood; while it stands, those that it has run.</summary>
    public int Clock;

    /// <summary>The least <see cref="DueKey"/> of its parts.</summary>
    public int NextDue;

    /// <summary>The <see cref="Event"/> of that, or of the end of a remote reset.</summary>
    public int OwnEvent;

    /// <summary>The start or end of a visit that could not be settled in the morning.</summary>
    public int VisitEvent;

    public int VisitEndsMinute;
    public int VisitType;

    /// <summary>The largest loss among its open failures that leave it running.</summary>
    public int OwnLoss;

    /// <summary>For a turbine: the largest loss of the plant that can cut it off.</summary>
    public int GridLoss;

    /// <summary>The job type that has cut it off, or <see cref="JobType.None"/>.</summary>
    public int GridCause;

    /// <summary>The larger of the two losses, which is a turbine's while it is not stopped.</summary>
    public int RunningLoss;

    [MethodImpl(AggressiveInlining)]
    public readonly int AgeAt(int minute) => Stops > 0 ? Clock : minute - Clock;

    /// <summary>Starts or stops the clock: what was the time run becomes the time stood, and the reverse.</summary>
    [MethodImpl(AggressiveInlining)]
    public void SwitchClock(int minute) => Clock = minute - Clock;

    /// <summary>For an asset that runs.</summary>
    [MethodImpl(AggressiveInlining)]
    public readonly int DueEvent() => Event.At(DueKey.AgeOf(NextDue) + Clock, EventKind.Due);
}

/// <summary>A team's work on one asset, as it is given out in the morning.</summary>
internal struct Visit
{
    public int Type;
    public int Asset;
    public int FromMinute;
    public int WorkMinutes;
}

/// <summary>One task on one asset: its lives, and its open job if it has one. It fills one 32-byte sector of a GPU's memory.</summary>
internal struct Part
{
    /// <summary>In place of an age: it has failed, and is not yet repaired.</summary>
    public const int Failed = -1;

    /// <summary>It indexes the next draw, so that a part's lives are the same under every policy.</summary>
    public int LivesDrawn;

    public int FailsAtAge;

    /// <summary>The type of its job while that stops the asset, else <see cref="JobType.None"/>.</summary>
    public int StopsAs;

    /// <summary>The work that no team has been given yet. 0 without an open job.</summary>
    public int LeftMinutes;

    public int OpenedMinute;
    public int SpareMinute;

    // The assets of its neighbours in the queue.
    public int Older;
    public int Newer;
}
