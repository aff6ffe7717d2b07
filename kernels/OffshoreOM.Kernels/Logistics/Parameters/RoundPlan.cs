namespace OffshoreOM.Kernels.Logistics.Parameters;

internal enum RoundKind
{
    /// <summary>It starts the day shift. Only now do services open, vessels come and go, and tows start.</summary>
    Morning,

    /// <summary>It starts the night shift.</summary>
    Evening,

    /// <summary>It is held during a shift, whose teams are already out.</summary>
    MidShift,
}

/// <summary>One of the times of day at which jobs are given out. The plans form a ring, which starts with the morning.</summary>
internal struct RoundPlan
{
    public RoundKind Kind;
    public int HoursToNext;

    /// <summary>The number of the plan that follows.</summary>
    public int Next;
}
