using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using OffshoreOM.Binding;

namespace OffshoreOM.Sections;

/// <summary>A normal distribution that is cut off at a least and a greatest value, however far out in a tail they lie.</summary>
internal static class TruncatedNormal
{
    /// <summary>In standard deviations. Beyond the first, the distribution function rounds towards 1; beyond the second, to 0.</summary>
    private const double FarAbove = 4, FarBelow = 30;

    public static double Quantile(double mean, double sd, double min, double max, double probability)
    {
        (double low, double high) = ((min - mean) / sd, (max - mean) / sd);
        double value = low > FarAbove ? min + (sd * ExcessInTail(low, (max - min) / sd, probability))
            : high < -FarBelow ? max - (sd * ExcessInTail(-high, (max - min) / sd, 1 - probability))
            : Normal.InvCDF(mean, sd, new Interval(Normal.CDF(mean, sd, min), Normal.CDF(mean, sd, max)).At(probability));
        return Math.Clamp(value, min, max);
    }

    /// <summary>How far beyond the start of a stretch of the upper tail its quantile lies, all in standard deviations.</summary>
    private static double ExcessInTail(double start, double width, double probability)
    {
        // The logarithm of the share of the tail that lies beyond an excess. The shares themselves would underflow.
        double LogShare(double excess) => (-excess * (start + (excess / 2))) + Math.Log(MillsRatio(start + excess) / MillsRatio(start));

        double wanted = Math.Log(1 - (probability * (double.IsFinite(width) ? 1 - Math.Exp(LogShare(width)) : 1))), found = 0;

        // That logarithm is concave and nearly straight, so Newton's method needs few steps.
        for (int step = 0; step < 8 && double.IsFinite(found); step++)
        {
            found += (LogShare(found) - wanted) * MillsRatio(start + found);
        }

        return found;
    }

    /// <summary>The tail's probability over the density. Where both would underflow, its asymptotic series serves.</summary>
    private static double MillsRatio(double z) => z < FarBelow
        ? SpecialFunctions.Erfc(z / Constants.Sqrt2) / 2 / Normal.PDF(0, 1, z)
        : (1 - ((1 - ((3 - (15 / (z * z))) / (z * z))) / (z * z))) / z;
}
