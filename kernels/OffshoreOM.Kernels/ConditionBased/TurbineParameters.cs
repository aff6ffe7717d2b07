namespace OffshoreOM.Kernels.ConditionBased;

// The constants of a job. Time is in whole hours. A margin is the wave load that a part can still take, in the
// integer units of the weather table.

/// <summary>Stands first among the parameters, and is followed by a <see cref="PartParameters"/> for each component.</summary>
internal struct TurbineParameters
{
    /// <summary>An interval that no life reaches.</summary>
    public const int Never = 1 << 30;

    public int Turbines;
    public int Components;
    public int SetupHours;
    public int ServiceEveryHours;
    public int InspectEveryHours;

    /// <summary>1 if work takes exactly its mean time; 0 if that time is exponential.</summary>
    public int HasFixedTimes;
    public SeaLayout Sea;
}

internal struct PartParameters
{
    /// <summary>Over 500 times the load of the longest and roughest life, so a margin may stop growing here.</summary>
    public const long LargestMargin = 1L << 60;
    public const int FactorBits = 31;

    /// <summary>The column of the weather table that has this part's exponent.</summary>
    public int LoadColumn;
    public Wide NewMargin;

    /// <summary>An inspection replaces the part at this margin or less.</summary>
    public Wide ReplaceAtMargin;

    // A service turns a margin R into R × ServiceFactor × 2^(ServiceShift − FactorBits) + ServiceOffset.
    public int ServiceFactor;
    public int ServiceShift;
    public Wide ServiceOffset;

    // Means.
    public float ServiceHours;
    public float PreventiveHours;
    public float FailureHours;
}

/// <summary>A 64-bit integer as two words, since parameters and tables are aligned only to 32 bits.</summary>
internal readonly struct Wide(long value)
{
    public const int Words = 2;

    public readonly int Low = (int)value;
    public readonly int High = (int)(value >> 32);

    [MethodImpl(AggressiveInlining)]
    public static long Join(int low, int high) => ((long)high << 32) | (low & 0xFFFFFFFFL);

    [MethodImpl(AggressiveInlining)]
    public long Value() => Join(Low, High);
}

/// <summary>What a replication counts, over all its turbines.</summary>
internal static class TurbineTally
{
    public const int Services = 0;
    public const int Inspections = 1;
    public const int DowntimeHours = 2;

    /// <summary>The part of the downtime that was spent waiting for weather.</summary>
    public const int DelayHours = 3;

    /// <summary>In hours times the power levels of the weather table.</summary>
    public const int LostEnergy = 4;
    private const int FirstComponent = 5;

    [MethodImpl(AggressiveInlining)]
    public static int Failures(int component) => FirstComponent + 2 * component;

    [MethodImpl(AggressiveInlining)]
    public static int Replacements(int component) => Failures(component) + 1;

    public static int Count(int components) => Failures(components);
}
