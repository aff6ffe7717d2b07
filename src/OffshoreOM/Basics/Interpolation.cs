namespace OffshoreOM.Basics;

internal static class Interpolation
{
    /// <summary>As <see cref="double.Lerp"/> with FMA. Without the instruction that rounds twice, which would change last digits.</summary>
    public static double Between(double from, double to, double share) => Math.FusedMultiplyAdd(from, 1 - share, to * share);
}
