namespace OffshoreOM.Kernels.Logistics.Parameters;

/// <summary>What a tally has one entry for.</summary>
internal enum Per
{
    Farm,
    Shift,
    Month,
    Year,
    Vessel,
    Failure,

    /// <summary>A job type, as <see cref="JobType.Account"/> numbers it.</summary>
    Account,
}

/// <summary>Who accounts for a tally in a trace.</summary>
internal enum Owner
{
    /// <summary>It is a sum that no single event makes.</summary>
    None,

    /// <summary>The events must add up to it.</summary>
    Events,
}

/// <summary>The studies that need a tally. Others do not pay for it.</summary>
internal enum Needed
{
    Never,
    Always,
    ForTowing,
    ForMarket,
    ForWarranty,
}

/// <summary>Declares a <see cref="LogisticsTally"/>. The host lays the tallies out from these.</summary>
[AttributeUsage(AttributeTargets.Field)]
internal sealed class TallyAttribute(Per dimension, Owner owner) : Attribute
{
    public Per Dimension { get; } = dimension;

    public Owner Owner { get; } = owner;

    public Needed Kept { get; init; } = Needed.Always;

    /// <summary>When it is also kept for each simulated year.</summary>
    public Needed ByYear { get; init; }

    /// <summary>Its entries alternate with those of the tally before it.</summary>
    public bool IsInterleaved { get; init; }
}

/// <summary>Where the entries of one tally lie.</summary>
internal struct TallyPlace
{
    /// <summary>In place of a position: the study does not keep it.</summary>
    public const int Absent = -1;

    public int First;
    public int Stride;

    /// <summary>Its first entry in the first year's row. There, its entries lie side by side.</summary>
    public int InFirstYear;
}
