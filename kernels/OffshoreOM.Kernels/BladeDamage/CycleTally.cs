namespace OffshoreOM.Kernels.BladeDamage;

/// <summary>What a cycle counts. The host adds the lead times and turns it all into money.</summary>
internal static class CycleTally
{
    /// <summary>A whole span, or a whole lead time, is 2^TickBits ticks.</summary>
    public const int TickBits = 50;

    /// <summary>The time until either crew is called, as a share of the span.</summary>
    public const int TicksToCall = 0;

    /// <summary>The time that the turbine stands still while it waits for the ordinary crew, as a share of that crew's lead time.</summary>
    public const int TicksStoppedWaiting = 1;
    public const int MajorBeforeCall = 2;
    public const int MajorWhileWaiting = 3;
    public const int MinorDamages = 4;

    /// <summary>The minor damages that brought the ordinary crew; 0 if a major one came first.</summary>
    public const int MinorsAtCall = 5;
    public const int Count = 6;
}
