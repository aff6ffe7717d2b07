using System.Runtime.CompilerServices;
using OffshoreOM.Site.Generation;

namespace OffshoreOM.Site;

/// <summary>Weather for studies without a record. It is an assumed climate, fitted to no site.</summary>
internal static class SyntheticWeather
{
    private const float SeaMemory = 0.98f;
    private const float GustMemory = 0.95f;
    private const int RoughestHour = 360;

    private static readonly float[] MedianWaveM = Seasonal(0.487, 0.35);
    private static readonly float[] MedianWindMps = Seasonal(2.21, 0.18);
    private static readonly ScoreTable WaveFactor = new(score => Math.Exp(0.5 * score));
    private static readonly ScoreTable WindFactor = new(score => Math.Exp(0.42 * score));

    /// <summary>
    /// Lognormal waves and hub wind, roughest in mid-January, with means of 1.9 m and 10 m/s. Two stationary
    /// AR(1) series drive them: a slow one that they share, and a quicker one in the wind alone.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static HourlyWeather NorthSea(int years, ulong seed)
    {
        float[] windMps = GC.AllocateUninitializedArray<float>(years * HourlyWeather.HoursPerYear);
        float[] waveM = GC.AllocateUninitializedArray<float>(windMps.Length);
        float seaShock = MathF.Sqrt(1 - (SeaMemory * SeaMemory));
        float gustShock = MathF.Sqrt(1 - (GustMemory * GustMemory));
        (float[] medianWaveM, float[] medianWindMps, ScoreTable waveFactor, ScoreTable windFactor) =
            (MedianWaveM, MedianWindMps, WaveFactor, WindFactor);
        var shocks = new NormalPairs(seed);
        (float sea, float gust) = shocks.Next();
        for (int newYear = 0; newYear < windMps.Length; newYear += HourlyWeather.HoursPerYear)
        {
            for (int hour = 0; hour < HourlyWeather.HoursPerYear; hour++)
            {
                waveM[newYear + hour] = medianWaveM[hour] * waveFactor[sea];
                windMps[newYear + hour] = medianWindMps[hour] * windFactor[(0.8f * sea) + (0.6f * gust)];
                (float first, float second) = shocks.Next();
                sea = (SeaMemory * sea) + (seaShock * first);
                gust = (GustMemory * gust) + (gustShock * second);
            }
        }

        return new HourlyWeather(windMps, waveM);
    }

    private static float[] Seasonal(double logMedian, double logAmplitude)
    {
        var medians = new float[HourlyWeather.HoursPerYear];
        for (int hour = 0; hour < medians.Length; hour++)
        {
            medians[hour] = (float)Math.Exp(logMedian + (logAmplitude * Math.Cos(2 * Math.PI * (hour - RoughestHour) / medians.Length)));
        }

        return medians;
    }
}
