namespace OffshoreOM.Kernels.Logistics.State;

/// <summary>The phases of a job that is done in port, as each morning finds them. The job holds a berth until it is returning.</summary>
internal enum TowPhase
{
    Leaving,
    AtQuay,

    /// <summary>The work is done, and the turbine waits for a tug and calm weather.</summary>
    Ready,
    Returning,
}

/// <summary>A turbine that has been given a tow to port, and is not yet connected again.</summary>
internal struct Tow
{
    public int Type;
    public int Turbine;
    public TowPhase Phase;
    public int ArrivesMinute;

    /// <summary>The morning after the last day of work at the quay.</summary>
    public int ReadyMinute;

    [MethodImpl(AggressiveInlining)]
    public readonly TowPhase PhaseAt(int morningMinute) =>
        Phase == TowPhase.Returning ? TowPhase.Returning
        : morningMinute >= ReadyMinute ? TowPhase.Ready
        : morningMinute >= ArrivesMinute ? TowPhase.AtQuay
        : TowPhase.Leaving;
}
