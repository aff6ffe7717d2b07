using MathNet.Numerics.Distributions;
using OffshoreOM.Kernels.Random;

namespace OffshoreOM.Site.Generation;

/// <summary>Seeded pairs of independent standard normal shocks, the same on every machine.</summary>
/// <remarks>
/// SplitMix64 picks each shock from 4096 equally likely values. An hour of weather is a weighted sum of
/// dozens of shocks, so neither that grain nor the cut at 3.7 standard deviations shows in it.
/// </remarks>
internal struct NormalPairs(ulong seed)
{
    private const int Levels = 4096;

    private static readonly float[] Shocks = TabulateShocks();

    // The seed is scrambled first, so that seeds a fixed stride apart do not give shifted copies of one series.
    private ulong counter = Mix(seed);

    public (float First, float Second) Next()
    {
        ulong bits = Mix(counter += 0x9E3779B97F4A7C15);
        return (Shocks[bits % Levels], Shocks[(bits >> 32) % Levels]);
    }

    private static ulong Mix(ulong bits) => (ulong)ReplicationKey.Scramble((long)bits);

    /// <summary>Rounding to single precision hides the last-bit differences between platforms' logarithms.</summary>
    private static float[] TabulateShocks()
    {
        var quantiles = new double[Levels];
        double variance = 0;
        for (int level = 0; level < Levels; level++)
        {
            quantiles[level] = Normal.InvCDF(0, 1, (level + 0.5) / Levels);
            variance += quantiles[level] * quantiles[level] / Levels;
        }

        return Array.ConvertAll(quantiles, quantile => (float)(quantile / Math.Sqrt(variance)));
    }
}
