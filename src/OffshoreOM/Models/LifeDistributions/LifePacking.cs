using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using OffshoreOM.Kernels.Random;

namespace OffshoreOM.Models.LifeDistributions;

/// <summary>Turns distributions into the constants and series from which the kernel inverts them.</summary>
internal static class LifePacking
{
    /// <summary>Beyond this sum of its parameters a Beta is normal to single precision, and its own CDF loses digits.</summary>
    private const double NormalBetaSize = 1e7;

    /// <param name="series">Packs the series that a random shape needs.</param>
    public static LifeParameters Of(
        LifeShapeSection shape, double meanDays, double stepDays, Func<float[], Kernels.Lanes.ChebyshevSeries> series)
    {
        double mean = meanDays / stepDays, sd = (shape.SdDays ?? 0) / stepDays;
        switch (shape.Distribution)
        {
            case LifeFamily.Weibull when !shape.Shape!.IsPoint:
                LifeParameters life = Life(LifeKind.WeibullOfRandomShape, shape.Shape.At(0.5), (shape.Shape.High - shape.Shape.Low) / 2);
                return life with { Log2Scale = series(ChebyshevFit.Of(x => Log2Scale(mean, shape.Shape.At((x + 1) / 2)))) };
            case LifeFamily.Weibull:
                return Life(LifeKind.Weibull, Log2Scale(mean, shape.Shape!.Low), 1 / shape.Shape.Low);
            case LifeFamily.Exponential:
                return Life(LifeKind.Weibull, Math.Log2(mean), 1);
            case LifeFamily.Uniform:
                return Life(LifeKind.Uniform, mean, mean * shape.Spread!.Value);
            case LifeFamily.Lognormal when sd > 0:
                double logVariance = Math.Log(1 + (sd * sd / (mean * mean)));
                return Life(
                    LifeKind.Lognormal, (Math.Log(mean) - (logVariance / 2)) * Constants.Log2E, Math.Sqrt(logVariance) * Constants.Log2E);
            default:
                // Rounded, so that no subnormal reaches a device that would flush it.
                return Life(LifeKind.Normal, mean, sd) with { CutOff = sd > 0 ? (float)Math.Round(Normal.CDF(mean, sd, 0), 10) : 0 };
        }
    }

    /// <summary>A Beta variate as a function of a normal score over its limit.</summary>
    public static float[] BetaSeries(double mean, double sd)
    {
        double size = (mean * (1 - mean) / (sd * sd)) - 1;
        return size > NormalBetaSize
            ? [(float)mean, (float)(sd * Variates.NormalLimit)]
            : ChebyshevFit.Of(x => BetaQuantile(mean * size, (1 - mean) * size, Normal.CDF(0, 1, x * Variates.NormalLimit)));
    }

    // Bisection, because MathNet's own inverse gives up where the mass crowds against 0 or 1.
    private static double BetaQuantile(double alpha, double beta, double probability)
    {
        double below = 0;
        for (double half = 0.5; half > 1e-10; half /= 2)
        {
            below += SpecialFunctions.BetaRegularized(alpha, beta, below + half) < probability ? half : 0;
        }

        return below;
    }

    private static double Log2Scale(double mean, double shape) => Math.Log2(mean / SpecialFunctions.Gamma(1 + (1 / shape)));

    private static LifeParameters Life(LifeKind kind, double centre, double spread) =>
        new() { Kind = kind, Centre = (float)centre, Spread = (float)spread };
}
