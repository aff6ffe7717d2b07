using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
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
    public const int Resamples = 500;

    /// <param name="mixed">
    /// For each input, the outputs for A with that input taken from B. With them may come, for each sample, an unbiased estimate of
    /// the variance of the noise in their change from A, which is taken off.
    /// </param>
    public static (SobolIndex FirstOrder, SobolIndex Total)[] Estimate(
        double[] a, double[] b, IReadOnlyList<(double[] Outputs, double[]? Noise)> mixed, int seed, int resamples = Resamples)
    {
        // A row of terms for each sample, in whole vectors: its value and square, then each input's first-order and total term.
        int width = (2 + (2 * mixed.Count) + Vector<double>.Count - 1) & -Vector<double>.Count;
        double[] terms = new double[a.Length * width];

        // Centring keeps the first-order estimator's noise from growing with the mean.
        double centre = (a.Mean() + b.Mean()) / 2;
        for (int sample = 0; sample < a.Length; sample++)
        {
            Span<double> row = terms.AsSpan(sample * width, width);
            (double fromA, double fromB) = (a[sample] - centre, b[sample] - centre);
            (row[0], row[1]) = ((fromA + fromB) / 2, ((fromA * fromA) + (fromB * fromB)) / 2);
            for (int input = 0; input < mixed.Count; input++)
            {
                double change = mixed[input].Outputs[sample] - a[sample];
                (row[2 + (2 * input)], row[3 + (2 * input)]) =
                    (fromB * change, ((change * change) - (mixed[input].Noise?[sample] ?? 0)) / 2);
            }
        }

        var random = new Xoshiro256StarStar(seed, threadSafe: false);
        double[] picks = new double[a.Length], whole = Indices(terms, width, picks: null);
        double[][] resampled = new double[resamples][];
        for (int resample = 0; resample < resamples; resample++)
        {
            random.NextDoubles(picks);
            resampled[resample] = Indices(terms, width, picks);
        }

        SobolIndex WithInterval(int term, double least)
        {
            double[] values = Array.ConvertAll(resampled, indices => indices[term]);
            return new(Math.Max(whole[term], least), Math.Max(values.Quantile(0.025), least), Math.Max(values.Quantile(0.975), least));
        }

        return [.. mixed.Select((_, input) => (WithInterval(2 + (2 * input), double.MinValue), WithInterval(3 + (2 * input), least: 0)))];
    }

    /// <summary>The sum of each term over the variation.</summary>
    /// <param name="picks">Uniform numbers that choose the samples of a resample; null takes each once.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double[] Indices(double[] terms, int width, double[]? picks)
    {
        double[] sums = new double[width];
        Span<Vector<double>> blocks = MemoryMarshal.Cast<double, Vector<double>>(sums.AsSpan());
        ReadOnlySpan<Vector<double>> rows = MemoryMarshal.Cast<double, Vector<double>>(terms);
        int samples = terms.Length / width;
        for (int index = 0; index < samples; index++)
        {
            ReadOnlySpan<Vector<double>> row =
                rows.Slice((picks is null ? index : (int)(picks[index] * samples)) * blocks.Length, blocks.Length);
            for (int block = 0; block < blocks.Length; block++)
            {
                blocks[block] += row[block];
            }
        }

        double variation = sums[1] - (sums[0] * sums[0] / samples);
        return variation > 1e-9 * sums[1] ? Array.ConvertAll(sums, sum => sum / variation) : new double[width];
    }
}
