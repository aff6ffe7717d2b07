using System.Runtime.CompilerServices;
using OffshoreOM.Site.Generation;

namespace OffshoreOM.Site;

/// <summary>
/// Weather for studies without a record: lognormal waves and hub wind, roughest in mid-January. Two stationary
/// AR(1) series drive them: a slow one that they share, and a quicker one in the wind alone.
/// </summary>
/// <param name="seaMemory">The correlation of the shared series from one hour to the next.</param>
internal sealed class SyntheticWeather(float seaMemory, float gustMemory, SeasonalLognormal waveM, SeasonalLognormal windMps)
{
    private static readonly Lazy<SyntheticWeather> NorthSeaClimate = new(() =>
        new(seaMemory: 0.98f, gustMemory: 0.95f, waveM: new(0.487, 0.35, 0.5), windMps: new(2.21, 0.18, 0.42)));

    private static readonly Lazy<SyntheticWeather> GermanBightClimate = new(() =>
        new(seaMemory: 0.977f, gustMemory: 0.93f, waveM: new(0.21, 0.33, 0.62), windMps: new(2.19, 0.24, 0.45)));

    /// <summary>An assumed climate, fitted to no site, with means of 1.9 m and 10 m/s.</summary>
    public static HourlyWeather NorthSea(int years, ulong seed) => NorthSeaClimate.Value.Generate(years, seed);

    /// <summary>After the coastDat-2 hindcast at FINO1: waves average 1.53 m, and 61 % of hours are within 1.5 m.</summary>
    public static HourlyWeather GermanBight(int years, ulong seed) => GermanBightClimate.Value.Generate(years, seed);

    public static HourlyWeather Of(SyntheticClimate climate, int years, ulong seed) =>
        climate == SyntheticClimate.GermanBight ? GermanBight(years, seed) : NorthSea(years, seed);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private HourlyWeather Generate(int years, ulong seed)
    {
        float[] winds = GC.AllocateUninitializedArray<float>(years * HourlyWeather.HoursPerYear);
        float[] waves = GC.AllocateUninitializedArray<float>(winds.Length);
        float seaShock = MathF.Sqrt(1 - (seaMemory * seaMemory));
        float gustShock = MathF.Sqrt(1 - (gustMemory * gustMemory));
        (SeasonalLognormal wave, SeasonalLognormal wind) = (waveM, windMps);

        var shocks = new NormalPairs(seed);
        (float sea, float gust) = shocks.Next();
        for (int newYear = 0; newYear < winds.Length; newYear += HourlyWeather.HoursPerYear)
        {
            for (int hour = 0; hour < HourlyWeather.HoursPerYear; hour++)
            {
                waves[newYear + hour] = wave.At(hour, sea);
                winds[newYear + hour] = wind.At(hour, (0.8f * sea) + (0.6f * gust));
                (float first, float second) = shocks.Next();
                sea = (seaMemory * sea) + (seaShock * first);
                gust = (gustMemory * gust) + (gustShock * second);
            }
        }

        return new HourlyWeather(winds, waves);
    }
}
