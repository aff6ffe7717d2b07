namespace OffshoreOM.Kernels.BladeDamage;

/// <summary>What a cycle tells a trace. The time is the bits of its clock, which runs in expected damages.</summary>
internal static class CycleNote
{
    /// <summary>With: the minor damages so far, which a major one leaves as they were.</summary>
    public const int Damaged = 0;

    public const int Called = 1;
}
