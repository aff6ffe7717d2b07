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
    /// <summary>In place of the minute at which it is free for a visit: it has been given a tow to port, and not yet its return.</summary>
    public const int Away = int.MaxValue;

    /// <summary>The number of jobs that hold it stopped.</summary>
    public int Stops;

    /// <summary>The job type that is blamed while it is stopped.</summary>
    public int Cause;

    /// <summary>While it runs, the minutes that it has stood; while it stands, those that it has run.</summary>
    public int Clock;

    /// <summary>The least <see cref="DueKey"/> of its parts.</summary>
    public int NextDue;

    /// <summary>The <see cref="Event"/> of that part's warning or failure, or of the end of a remote reset.</summary>
    public int OwnEvent;

    /// <summary>The next start or end of a tow's leg, or of a visit that could not be settled when it was given out.</summary>
    public int VisitEvent;

    public int VisitEndsMinute;
    public int VisitType;

    /// <summary>The largest loss among its open failures that leave it running.</summary>
    public int OwnLoss;

    /// <summary>For a turbine: the largest loss of the plant between it and the shore.</summary>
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

    /// <summary>The next warning or failure of an asset that runs.</summary>
    [MethodImpl(AggressiveInlining)]
    public readonly int DueEvent() => Event.At(DueKey.AgeOf(NextDue) + Clock, EventKind.Due);

    [MethodImpl(AggressiveInlining)]
    public readonly int NextEvent() => Words.Min(OwnEvent, VisitEvent);

    /// <summary>Whether the leg of this job type that it was given last has yet to start, if it is leaving, or to end.</summary>
    [MethodImpl(AggressiveInlining)]
    public readonly bool IsUnderTow(int type) => VisitType == type && VisitEvent != Event.Never;

    /// <summary>What a turbine's downtime is blamed on, or <see cref="JobType.None"/> if it is available.</summary>
    [MethodImpl(AggressiveInlining)]
    public readonly int Blame() => Stops > 0 ? Cause : GridCause;
}

/// <summary>A team's work on one asset, as a round gives it out.</summary>
internal struct Visit
{
    public int Type;
    public int Asset;
    public int FromMinute;
    public int WorkMinutes;
}
