using OffshoreOM.Results;

namespace OffshoreOM.Statistics;

/// <summary>
/// The 95 % interval of a quantile, whatever the distribution. The number of values below the true quantile is binomial, so two order
/// statistics enclose it with a known chance. Where replications are clustered, they count as fewer (Woodruff, 1952).
/// </summary>
internal static class QuantileInterval
{
    /// <param name="designEffect">How many times larger clustering makes the variance of that number; 1 for independent values.</param>
    /// <param name="clusters">The independent units from which that was estimated; null if it is known.</param>
    /// <param name="quantileAt">Interpolates between the order statistics.</param>
    public static Bounds Of(double probability, long count, double designEffect, long? clusters, Func<double, double> quantileAt)
    {
        double effective = count / designEffect, z = clusters is { } units ? Student95(units - 1) : MetricSummary.Z95;

        // The second term corrects the normal approximation for the binomial's skew, after Cornish and Fisher.
        double centre = (effective * probability) + 0.5 + (((z * z) - 1) * (1 - (2 * probability)) / 6);
        double reach = z * Math.Sqrt(effective * probability * (1 - probability));
        double? ValueAt(double rank) => count > 1 && rank >= 1 && rank <= effective
            ? quantileAt(Math.Clamp(((rank / (effective + 1) * (count + 1)) - 1) / (count - 1), 0, 1))
            : null;

        double estimate = quantileAt(probability);
        return new Bounds(
            ValueAt(centre - reach) is { } low ? Math.Min(low, estimate) : null,
            ValueAt(centre + reach) is { } high ? Math.Max(high, estimate) : null);
    }

    /// <summary>
    /// Standard errors in half of a 95 % interval, where the error itself is estimated. A series in the degrees of freedom.
    /// </summary>
    public static double Student95(long degreesOfFreedom) => degreesOfFreedom switch
    {
        <= 1 => 12.706,
        2 => 4.303,
        _ => MetricSummary.Z95 + ((2.3723 + ((2.8225 + (2.5558 / degreesOfFreedom)) / degreesOfFreedom)) / degreesOfFreedom),
    };
}
