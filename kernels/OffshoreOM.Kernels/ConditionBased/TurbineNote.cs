namespace OffshoreOM.Kernels.ConditionBased;

/// <summary>What a turbine's life tells a trace. The time is the hour.</summary>
internal static class TurbineNote
{
    /// <summary>It has run until now, and nothing has been done yet. With: the turbine.</summary>
    public const int Ran = 0;

    /// <summary>Before a part is replaced: the part; the <see cref="TurbineWork"/>.</summary>
    public const int Replaces = 1;

    /// <summary>The set-up is done, and the crew waits for weather. With: the hour at which it can start.</summary>
    public const int Waits = 2;

    public const int Serviced = 3;
    public const int Inspected = 4;

    /// <summary>It has stood still. With: the hour at which it runs again.</summary>
    public const int Stood = 5;

    // Where parts have their own intervals, in place of Serviced and Inspected. With: the part; 1 if it is the visit's first.
    public const int PartServiced = 6;
    public const int PartInspected = 7;
}
