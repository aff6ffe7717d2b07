namespace OffshoreOM.Kernels.BladeDamage;

/// <summary>The constants of a job. The unit of time is that in which a new rotor expects its first damage.</summary>
internal struct CycleParameters
{
    public int CallAtMinor;

    /// <summary>A damage is major if 31 random bits are at most this; −1 for never.</summary>
    public int MajorUpTo;
    public float InverseShape;

    /// <summary>Of the ordinary crew.</summary>
    public float LeadTime;

    /// <summary>One over <see cref="LeadTime"/>.</summary>
    public float LeadsPerTime;

    /// <summary>One over a span of time by which the call has surely come.</summary>
    public float SpansPerTime;
}

/// <summary>What a cycle counts. The host adds the lead times and turns it all into money.</summary>
internal static class CycleTally
{
    /// <summary>A whole span, or a whole lead time, is 2^TickBits ticks.</summary>
    public const int TickBits = 50;

    /// <summary>Until either crew is called, as a share of the span.</summary>
    public const int TicksToCall = 0;

    /// <summary>As a share of the ordinary lead time.</summary>
    public const int TicksStoppedWaiting = 1;
    public const int MajorBeforeCall = 2;
    public const int MajorWhileWaiting = 3;
    public const int MinorDamages = 4;

    /// <summary>The minor damages that brought the ordinary crew; 0 if a major one came first.</summary>
    public const int MinorsAtCall = 5;
    public const int Count = 6;
}
