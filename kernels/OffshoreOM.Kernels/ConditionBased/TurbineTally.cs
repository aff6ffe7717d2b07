namespace OffshoreOM.Kernels.ConditionBased;

/// <summary>What a replication counts, over all its turbines.</summary>
internal static class TurbineTally
{
    // The services of whole turbines, under a policy that gives all parts the same intervals.
    public const int Services = 0;
    public const int Inspections = 1;

    public const int DowntimeHours = 2;

    /// <summary>The part of the downtime that was spent waiting for weather.</summary>
    public const int DelayHours = 3;

    /// <summary>The energy that was lost, in hours times the power levels of the weather table.</summary>
    public const int LostEnergy = 4;
    private const int FirstComponent = 5;

    [MethodImpl(AggressiveInlining)]
    public static int Failures(int component) => FirstComponent + 2 * component;

    [MethodImpl(AggressiveInlining)]
    public static int Replacements(int component) => Failures(component) + 1;

    // Where parts have their own intervals, the visits at which any part was due. Each part's own count follows.
    [MethodImpl(AggressiveInlining)]
    public static int PartialServices(int components) => Failures(components);

    [MethodImpl(AggressiveInlining)]
    public static int PartialInspections(int components) => PartialServices(components) + 1;

    [MethodImpl(AggressiveInlining)]
    public static int OwnServices(int component, int components) => PartialServices(components) + 2 + 2 * component;

    [MethodImpl(AggressiveInlining)]
    public static int OwnInspections(int component, int components) => OwnServices(component, components) + 1;

    public static int Count(int components) => OwnServices(components, components);
}
