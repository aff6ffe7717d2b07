namespace OffshoreOM.Kernels.Opportunistic;

// A weather record reaches the kernel as sums and look-ups in the shared table, all in integers. The table starts
// with the energy before each hour, in ticks at full power. Offsets here count words from the start of the table.

internal struct RecordParameters
{
    public const int TickBits = 10;
    public const int TicksPerHour = 1 << TickBits;

    /// <summary>About a minute: more than the rounding in a cycle's hours.</summary>
    public const int SlackTicks = 16;

    /// <summary>The years of the record at which a lifetime may start.</summary>
    public int StartYears;
    public int Ticks;
    public int TicksPerStep;

    /// <summary>A <see cref="DecisionPoint"/> for each start year and step.</summary>
    public int DecisionPointsOffset;

    /// <summary>Hours on the clock for each hour of shift, in units of 2⁻¹⁶.</summary>
    public int ClockPerShift;
}

internal struct DecisionPoint
{
    /// <summary>The time of the decision point in the weather record.</summary>
    public int Tick;

    /// <summary>The mean share of full power over the step that follows, in fixed point.</summary>
    public int OutputShare;
}

internal struct VesselParameters
{
    public FarmActions Actions;
    public int LeadTicks;

    /// <summary>An <see cref="VesselArrival"/> for each start year and step; 0 if the vessel has no limits.</summary>
    public int ArrivalsOffset;

    /// <summary>For each cell of workable shift time in the record, the blocked shift ticks that precede it.</summary>
    public int BlockedOffset;

    /// <summary>A cell has 2^CellBits ticks: an hour, or less where a shift ends within an hour.</summary>
    public int CellBits;

    // Shift time within and outside the vessel's limits, over the whole record.
    public int WorkableTicks;
    public int BlockedTicks;
}

/// <summary>The shift time that has passed in the record when a vessel arrives.</summary>
internal struct VesselArrival
{
    public int WorkableTicks;
    public int BlockedTicks;
}
