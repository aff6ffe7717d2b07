using MathNet.Numerics;
using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Models.LifeDistributions;

namespace OffshoreOM.Models.Logistics.Packing;

/// <summary>Inverts the cumulative hazard of a part from its present age, for the distributions that have no formula for that.</summary>
internal static class RemainingLife
{
    private const int ShapesAveraged = 32, Bisections = 44;

    /// <summary>The base-2 logarithms of half a minute and of the longest life.</summary>
    private const double LeastLog2Minutes = -1, GreatestLog2Minutes = 30;

    /// <summary>The coefficients of <see cref="KnownAge.Log2RemainingMinutes"/>.</summary>
    public static float[] Series(LifeSection life, double ageDays)
    {
        Func<double, double> hazardBy = CumulativeHazard(life);
        double met = hazardBy(ageDays);
        return ChebyshevFit.Of(x =>
        {
            double hazard = double.Exp2(double.Lerp(KnownAge.LeastLog2Hazard, KnownAge.GreatestLog2Hazard, (x + 1) / 2));
            double log2Minutes = LeastLog2Minutes, step = GreatestLog2Minutes - LeastLog2Minutes;
            for (int bisection = 0; bisection < Bisections; bisection++)
            {
                // Half a minute is added to every life, which keeps the logarithm smooth where hardly any is left.
                step /= 2;
                double days = (double.Exp2(log2Minutes + step) - 0.5) / Calendar.MinutesPerDay;
                log2Minutes += hazardBy(ageDays + days) - met < hazard ? step : 0;
            }

            return log2Minutes;
        });
    }

    /// <summary>Minus the logarithm of the chance to last so many days, up to a constant. It is infinite where no part lasts.</summary>
    private static Func<double, double> CumulativeHazard(LifeSection life)
    {
        (double mean, double sd) = (life.MeanLifeDays, life.SdDays ?? 0);
        double logSd = Math.Sqrt(Math.Log(1 + (sd * sd / (mean * mean))));
        return life.Distribution switch
        {
            LifeFamily.Weibull => OfRandomShape(life),
            LifeFamily.Uniform when life.Spread > 0 =>
                days => -Math.Log(Math.Clamp(0.5 - ((days - mean) / (2 * mean * life.Spread.Value)), 0, 1)),
            LifeFamily.Normal when sd > 0 => days => OfNormalScore((days - mean) / sd),
            LifeFamily.Lognormal when sd > 0 => days => OfNormalScore((Math.Log(days / mean) / logSd) + (logSd / 2)),
            _ => days => days < mean ? 0 : double.PositiveInfinity,
        };
    }

    /// <summary>Far out, where the tail is too small for a double, its asymptotic series serves.</summary>
    private static double OfNormalScore(double z) => z < 30
        ? -Math.Log(SpecialFunctions.Erfc(z / Constants.Sqrt2) / 2)
        : (z * z / 2) + Math.Log(z * Constants.Sqrt2Pi / (1 - (1 / (z * z)) + (3 / Math.Pow(z, 4))));

    /// <summary>
    /// A part that has lasted long is likely to have a shape that lets it, so the survival is averaged, and not the hazard.
    /// </summary>
    private static Func<double, double> OfRandomShape(LifeSection life)
    {
        (double Shape, double ScaleDays)[] parts =
        [
            .. Enumerable.Range(0, ShapesAveraged).Select(part => life.Shape!.At((part + 0.5) / ShapesAveraged))
                .Select(shape => (shape, life.MeanLifeDays / SpecialFunctions.Gamma(1 + (1 / shape)))),
        ];
        return days =>
        {
            double[] hazards = Array.ConvertAll(parts, part => Math.Pow(days / part.ScaleDays, part.Shape));
            double least = hazards.Min();
            return least - Math.Log(hazards.Average(hazard => Math.Exp(least - hazard)));
        };
    }
}
