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
