using System.Runtime.CompilerServices;
using MathNet.Numerics.Random;
using MathNet.Numerics.Statistics;
using OffshoreOM.Results;

namespace OffshoreOM.Statistics;

/// <summary>
/// Sobol indices from two independent samples A and B, and from A with one input at a time taken from B:
/// first order after Saltelli et al. (2010), total after Jansen (1999).
/// </summary>
/// <remarks>
/// Jansen's index is the mean square of the change that an input makes, so noise that the input stirs up counts as its effect.
/// The first-order index has no such bias, since the noise in B is independent of that change.
/// </remarks>
internal static class SobolEstimator
{
    private const int Resamples = 500;

    /// <param name="mixed">The outputs for A with the input taken from B.</param>
    /// <param name="noise">For each sample, an unbiased estimate of the variance of the noise in mixed less a. It is taken off.</param>
    public static (SobolIndex FirstOrder, SobolIndex Total) Estimate(
        double[] a, double[] b, double[] mixed, int seed, double[]? noise = null)
    {
        // Centring keeps the first-order estimator's noise from growing with the mean.
        double centre = (a.Mean() + b.Mean()) / 2;
        Terms[] terms = new Terms[a.Length];
        for (int sample = 0; sample < terms.Length; sample++)
        {
            (double fromA, double fromB, double change) = (a[sample] - centre, b[sample] - centre, mixed[sample] - a[sample]);
            double squaredChange = (change * change) - (noise?[sample] ?? 0);
            terms[sample] = new Terms(fromB * change, squaredChange / 2, (fromA + fromB) / 2, ((fromA * fromA) + (fromB * fromB)) / 2);
        }

        var random = new Xoshiro256StarStar(seed, threadSafe: false);
        double[] firsts = new double[Resamples], totals = new double[Resamples], picks = new double[terms.Length];
        for (int resample = 0; resample < Resamples; resample++)
        {
            random.NextDoubles(picks);
            (firsts[resample], totals[resample]) = Indices(terms, picks);
        }

        (double first, double total) = Indices(terms, picks: null);
        (_, double low, double high) = WithInterval(total, totals);
        return (WithInterval(first, firsts), new SobolIndex(Math.Max(total, 0), Math.Max(low, 0), Math.Max(high, 0)));
    }

    private static SobolIndex WithInterval(double value, double[] resampled) =>
        new(value, resampled.Quantile(0.025), resampled.Quantile(0.975));

    /// <param name="picks">Uniform numbers that choose the samples of a resample; null takes each once.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (double First, double Total) Indices(Terms[] terms, double[]? picks)
    {
        double first = 0, total = 0, sum = 0, squares = 0;
        for (int index = 0; index < terms.Length; index++)
        {
            Terms term = terms[picks is null ? index : (int)(picks[index] * terms.Length)];
            (first, total, sum, squares) = (first + term.First, total + term.Total, sum + term.Value, squares + term.Square);
        }

        double variation = squares - (sum * sum / terms.Length);
        return variation > 1e-9 * squares ? (first / variation, total / variation) : (0, 0);
    }

    private readonly record struct Terms(double First, double Total, double Value, double Square);
}
