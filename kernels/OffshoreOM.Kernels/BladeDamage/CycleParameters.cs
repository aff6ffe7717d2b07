namespace OffshoreOM.Kernels.BladeDamage;

/// <summary>The constants of a job. The unit of time is that in which a new rotor expects its first damage.</summary>
internal struct CycleParameters
{
    public int CallAtMinor;

    /// <summary>A damage is major if 31 random bits are at most this; −1 for never.</summary>
    public int MajorUpTo;
    public float InverseShape;

    /// <summary>The time from calling the ordinary crew until it arrives.</summary>
    public float LeadTime;

    /// <summary>One over <see cref="LeadTime"/>.</summary>
    public float LeadsPerTime;

    /// <summary>The reciprocal of the span, which is a time so long that a crew has surely been called within it.</summary>
    public float SpansPerTime;
}
