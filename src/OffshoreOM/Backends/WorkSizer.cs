namespace OffshoreOM.Backends;

/// <summary>Sizes the next piece of work from how long the last one took, so that each takes about the same time.</summary>
internal sealed record WorkSizer(double TargetSeconds, int LargestGrowth)
{
    /// <param name="planned">The size in force, which the piece that was done may have fallen short of.</param>
    public double NextSize(double planned, double done, TimeSpan elapsed)
    {
        double affordable = done * Math.Min(LargestGrowth, TargetSeconds / Math.Max(elapsed.TotalSeconds, 1e-9));

        // A small piece that was quick says nothing against larger ones.
        return elapsed.TotalSeconds > TargetSeconds ? affordable : Math.Max(planned, affordable);
    }
}
