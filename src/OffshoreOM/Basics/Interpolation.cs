namespace OffshoreOM.Basics;

internal static class Interpolation
{
    /// <summary>
    /// Linear interpolation with one rounding. <see cref="double.Lerp"/> rounds twice on a processor without FMA, which would change the
    /// last digits there.
    /// </summary>
    public static double Between(double from, double to, double share) => Math.FusedMultiplyAdd(from, 1 - share, to * share);
}
