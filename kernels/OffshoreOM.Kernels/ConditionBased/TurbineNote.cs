namespace OffshoreOM.Kernels.ConditionBased;

/// <summary>The events that a turbine's life reports to a trace. The time of each is its hour.</summary>
internal static class TurbineNote
{
    /// <summary>The turbine has run until now, and no work has been done yet. The value is the turbine.</summary>
    public const int Ran = 0;

    /// <summary>A part is about to be replaced. The values are the part and the <see cref="TurbineWork"/>.</summary>
    public const int Replaces = 1;

    /// <summary>The set-up is done, and the crew waits for weather. The value is the hour at which it can start.</summary>
    public const int Waits = 2;

    public const int Serviced = 3;
    public const int Inspected = 4;

    /// <summary>The turbine has stood still. The value is the hour at which it runs again.</summary>
    public const int Stood = 5;

    // These replace Serviced and Inspected where parts have their own intervals. The values are the part, and 1 if it is the first of the
    // visit.
    public const int PartServiced = 6;
    public const int PartInspected = 7;
}
