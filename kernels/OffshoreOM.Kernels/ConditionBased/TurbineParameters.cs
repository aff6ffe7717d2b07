using OffshoreOM.Kernels.Launch;

namespace OffshoreOM.Kernels.ConditionBased;

// The constants of a job. Time is in whole hours. A margin is the wave load that a part can still take, in the
// integer units of the weather table.

/// <summary>The start of a job's parameters. A <see cref="PartParameters"/> for each component follows it.</summary>
internal struct TurbineParameters
{
    /// <summary>An interval that no life reaches.</summary>
    public const int Never = 1 << 30;

    public int Turbines;
    public int Components;
    public int SetupHours;

    // The shortest of the parts' intervals.
    public int ServiceEveryHours;
    public int InspectEveryHours;

    /// <summary>0 if all parts have the same intervals; else where each part's <see cref="PartIntervals"/> start.</summary>
    public int IntervalsOffset;

    /// <summary>1 if work takes exactly its mean time; 0 if that time is exponential.</summary>
    public int HasFixedTimes;
    public SeaLayout Sea;
}

internal struct PartIntervals
{
    public int ServiceEveryHours;
    public int InspectEveryHours;
}

internal struct PartParameters
{
    /// <summary>Over 500 times the load of the longest and roughest life, so a margin may stop growing here.</summary>
    public const long LargestMargin = 1L << 60;
    public const int FactorBits = 31;

    /// <summary>The column of the weather table that has this part's exponent.</summary>
    public int LoadColumn;
    public SplitInt64 NewMargin;

    /// <summary>An inspection replaces the part at this margin or less.</summary>
    public SplitInt64 ReplaceAtMargin;

    // A service turns a margin R into R × ServiceFactor × 2^(ServiceShift − FactorBits) + ServiceOffset.
    public int ServiceFactor;
    public int ServiceShift;
    public SplitInt64 ServiceOffset;

    // Means.
    public float ServiceHours;
    public float PreventiveHours;
    public float FailureHours;
}
