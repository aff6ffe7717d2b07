namespace OffshoreOM.Kernels.BladeDamage;

/// <summary>
/// The events that a cycle reports to a trace. The time of each is the bits of a float, and is measured in expected damages.
/// </summary>
internal static class CycleNote
{
    /// <summary>A damage has come. The value is the number of minor damages so far, which a major one does not raise.</summary>
    public const int Damaged = 0;

    public const int Called = 1;
}
