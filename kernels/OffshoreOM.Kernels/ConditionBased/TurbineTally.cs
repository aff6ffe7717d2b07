namespace OffshoreOM.Kernels.ConditionBased;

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
