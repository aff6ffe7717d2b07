using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace OffshoreOM.Models.LifeDistributions;

/// <summary>The distributions that <see cref="LifePacking"/> packs, as a chart shows them.</summary>
internal static class LifeSurvival
{
    private const int ShapesAveraged = 16;

    /// <summary>The chance that a new part lasts so many years.</summary>
    public static Func<double, double> ByYears(LifeShapeSection life, double meanDays) => years => Of(life, meanDays, 365 * years);

    private static double Of(LifeShapeSection life, double mean, double days)
    {
        double sd = life.SdDays ?? 0, logVariance = Math.Log(1 + (sd * sd / (mean * mean)));
        double Weibull(double shape) => Math.Exp(-Math.Pow(days * SpecialFunctions.Gamma(1 + (1 / shape)) / mean, shape));

        return life.Distribution switch
        {
            LifeFamily.Weibull when life.Shape!.IsPoint => Weibull(life.Shape.Low),
            LifeFamily.Weibull =>
                Enumerable.Range(0, ShapesAveraged).Average(part => Weibull(life.Shape!.At((part + 0.5) / ShapesAveraged))),
            LifeFamily.Exponential => Weibull(1),
            LifeFamily.Uniform when life.Spread > 0 => Math.Clamp(0.5 - ((days - mean) / (2 * mean * life.Spread.Value)), 0, 1),
            LifeFamily.Normal when sd > 0 => Normal.CDF(0, sd, mean - days) / Normal.CDF(0, sd, mean),
            LifeFamily.Lognormal when sd > 0 => 1 - LogNormal.CDF(Math.Log(mean) - (logVariance / 2), Math.Sqrt(logVariance), days),
            _ => days < mean ? 1 : 0,
        };
    }
}
