namespace OffshoreOM.Kernels.Opportunistic;

internal struct WeatherClock
{
    /// <summary>The row of step 0 in the tables of decision points and arrivals. Later steps follow it.</summary>
    public int RowOfStepZero;

    /// <summary>The work of all earlier cycles.</summary>
    public WorkTicks Done;
}

internal struct WorkTicks
{
    public long Failure;
    public long Preventive;
    public long Major;
    public long Basic;

    public readonly long All => Failure + Preventive + Major + Basic;

    [MethodImpl(AggressiveInlining)]
    public readonly WorkTicks Since(in WorkTicks earlier) =>
        new()
        {
            Failure = Failure - earlier.Failure,
            Preventive = Preventive - earlier.Preventive,
            Major = Major - earlier.Major,
            Basic = Basic - earlier.Basic,
        };

    [MethodImpl(AggressiveInlining)]
    public readonly long Of(FarmActions actions) =>
        ((actions & FarmActions.Failure) != 0 ? Failure : 0) + ((actions & FarmActions.Preventive) != 0 ? Preventive : 0)
        + ((actions & FarmActions.Major) != 0 ? Major : 0) + ((actions & FarmActions.Basic) != 0 ? Basic : 0);
}
