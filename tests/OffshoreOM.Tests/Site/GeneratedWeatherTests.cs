using System.Runtime.InteropServices;
using System.Security.Cryptography;
using MathNet.Numerics.Statistics;
using OffshoreOM.Site;

namespace OffshoreOM.Tests.Site;

public sealed class GeneratedWeatherTests
{
    private const int Year = HourlyWeather.HoursPerYear;

    [Fact]
    public void North_sea_weather_has_its_stated_climate()
    {
        HourlyWeather weather = SyntheticWeather.NorthSea(200, seed: 1);
        double[] sea = Scores(weather.WaveM, 0.487, 0.35, 0.5);
        double[] gust = [.. Scores(weather.WindMps, 2.21, 0.18, 0.42).Zip(sea, (wind, wave) => (wind - (0.8 * wave)) / 0.6)];

        Assert.Equal(1.90, weather.WaveM.Average(), 0.03);
        Assert.Equal(10.0, weather.WindMps.Average(), 0.1);
        Assert.Equal(0.64, weather.WaveM.Zip(weather.WindMps).Average(hour => hour is ( < 2, < 20) ? 1 : 0), 0.01);
        Assert.Equal(1, sea.StandardDeviation(), 0.02);
        Assert.Equal(1, gust.StandardDeviation(), 0.02);
        Assert.Equal(0.98, Correlation.Pearson(sea[1..], sea[..^1]), 0.001);
        Assert.Equal(0.95, Correlation.Pearson(gust[1..], gust[..^1]), 0.001);
        Assert.Equal(0, Correlation.Pearson(sea, gust), 0.02);
    }

    [Fact]
    public void German_bight_weather_has_its_stated_climate()
    {
        HourlyWeather weather = SyntheticWeather.GermanBight(200, seed: 1);
        double[] sea = Scores(weather.WaveM, 0.21, 0.33, 0.62);
        double[] gust = [.. Scores(weather.WindMps, 2.19, 0.24, 0.45).Zip(sea, (wind, wave) => (wind - (0.8 * wave)) / 0.6)];

        Assert.Equal(1.53, weather.WaveM.Average(), 0.03);
        Assert.Equal(0.61, weather.WaveM.Average(wave => wave <= 1.5 ? 1 : 0), 0.01);
        Assert.Equal(1, gust.StandardDeviation(), 0.02);
        Assert.Equal(0.977, Correlation.Pearson(sea[1..], sea[..^1]), 0.001);
        Assert.Equal(0.93, Correlation.Pearson(gust[1..], gust[..^1]), 0.001);
    }

    [Fact]
    public void A_seed_gives_the_same_bits_on_every_machine()
    {
        static string Hash(HourlyWeather weather) =>
            Convert.ToHexString(SHA256.HashData(MemoryMarshal.AsBytes<float>([.. weather.WindMps, .. weather.WaveM])))[..16];
        HourlyWeather synthetic = SyntheticWeather.NorthSea(2, seed: 7);

        Assert.Equal("3C76AE291A2AEB0F 2872356347F49F83", $"{Hash(synthetic)} {Hash(ArmaWeather.Fit(synthetic).Generate(2, seed: 7))}");
        Assert.NotEqual(Hash(synthetic), Hash(SyntheticWeather.NorthSea(2, seed: 8)));
    }

    /// <remarks>Where calms outlast storms, their windows are matched at some cost in autocorrelation, as for real records.</remarks>
    [Theory]
    [InlineData("plain", 0.05)]
    [InlineData("wind sea", 0.05)]
    [InlineData("lasting calms", 0.08)]
    public void Generated_weather_keeps_the_character_of_its_record(string kind, double persistenceTolerance)
    {
        HourlyWeather plain = SyntheticWeather.NorthSea(10, seed: 3);
        HourlyWeather record = kind switch { "wind sea" => WithWindSea(plain), "lasting calms" => WithLastingCalms(plain), _ => plain };

        HourlyWeather generated = ArmaWeather.Fit(record).Generate(200, seed: 4);

        foreach (Func<HourlyWeather, float[]> series in new Func<HourlyWeather, float[]>[]
        {
            weather => weather.WindMps,
            weather => weather.WaveM,
        })
        {
            for (int month = 1; month <= 12; month++)
            {
                Assert.Equal(1, MonthlyMean(series(generated), month) / MonthlyMean(series(record), month), 0.05);
            }

            foreach (int lag in new[] { 1, 6, 12, 24, 48 })
            {
                Assert.Equal(
                    Correlate(series(record), series(record), lag),
                    Correlate(series(generated), series(generated), lag),
                    persistenceTolerance);
            }
        }

        Assert.Equal(Correlate(record.WindMps, record.WaveM, 0), Correlate(generated.WindMps, generated.WaveM, 0), 0.05);
        Assert.Equal(WindowShare(record), WindowShare(generated), 0.03);
    }

    [Fact]
    public void Records_that_are_constant_periodic_or_without_waves_still_generate()
    {
        float[] square = [.. Enumerable.Range(0, Year).Select(hour => hour / 24 % 2 == 0 ? 4f : 16f)];
        float[] constant = [.. Enumerable.Repeat(1.5f, Year)];

        HourlyWeather flatSea = ArmaWeather.Fit(new HourlyWeather(square, constant)).Generate(20, seed: 1);
        HourlyWeather windOnly = ArmaWeather.Fit(new HourlyWeather(constant, null) { HeightM = 10 }).Generate(2, seed: 1);

        Assert.Equal([1.5f], flatSea.WaveM.Distinct());
        Assert.Equal(10, flatSea.WindMps.Average(), 0.3);
        Assert.Equal([1.5f], windOnly.WindMps.Distinct());
        Assert.Equal((null, 10), (windOnly.WaveM, windOnly.HeightM));
    }

    /// <summary>
    /// A record unlike the model: waves build up slowly with the square of the wind, and both are rounded as a buoy would.
    /// </summary>
    private static HourlyWeather WithWindSea(HourlyWeather weather)
    {
        float sea = 1;
        float[] waves = [.. weather.WindMps.Select(wind => MathF.Round(0.3f + (sea += 0.15f * ((0.012f * wind * wind) - sea)), 1))];
        return new HourlyWeather([.. weather.WindMps.Select(wind => MathF.Round(wind))], waves);
    }

    /// <summary>Another record unlike the model, and like the sea: its weather changes only a third as often when it is calm.</summary>
    private static HourlyWeather WithLastingCalms(HourlyWeather weather)
    {
        int held = 0;
        int[] hours =
            [.. Enumerable.Range(0, weather.WaveM.Length).Select(hour => held = weather.WaveM[held] < 1.5 && hour % 3 != 0 ? held : hour)];
        return new HourlyWeather([.. hours.Select(hour => weather.WindMps[hour])], [.. hours.Select(hour => weather.WaveM[hour])]);
    }

    private static double MonthlyMean(float[] values, int month)
    {
        (int first, int count) = HourlyWeather.HoursOfMonth(month);
        return Enumerable
            .Range(0, values.Length / Year)
            .Average(year => values[((year * Year) + first)..((year * Year) + first + count)].Average());
    }

    private static double Correlate(float[] earlier, float[] later, int lag) =>
        Correlation.Pearson(earlier[..^lag].Select(value => (double)value), later[lag..].Select(value => (double)value));

    private static double WindowShare(HourlyWeather weather)
    {
        int run = 0;
        return weather.WaveM.Zip(weather.WindMps).Average(hour => (run = hour is ( <= 1.5f, <= 12) ? run + 1 : 0) >= 12 ? 1 : 0);
    }

    private static double[] Scores(float[] values, double mean, double amplitude, double spread) =>
        [.. values.Select((value, hour) => (Math.Log(value) - mean - (amplitude * Math.Cos(2 * Math.PI * (hour - 360) / Year))) / spread)];
}
