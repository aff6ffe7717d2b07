using OffshoreOM.Kernels.ConditionBased;
using OffshoreOM.Kernels.Lanes;
using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Random;
using OffshoreOM.Site;

namespace OffshoreOM.Models.ConditionBased;

/// <summary>The weather series of a site, and what holds for all of them. Cases with the same site and life share one.</summary>
internal sealed class SeaClimate
{
    /// <summary>The mean load of 20 years is off by about 4 %, so this many years calibrate a coefficient to about 0.3 %.</summary>
    private const int CalibrationYears = 4000;
    private const int SampleYears = 20;
    private const double FlatM = 0.001;

    /// <summary>The random stream of the weather. Its number is far above those that the kernel uses.</summary>
    private const int WeatherStream = 60_000;

    private readonly Lazy<double> ceilingM;
    private readonly Lazy<long[]> hoursByWaveLevel;

    public SeaClimate(SiteClimate site)
    {
        Site = site;

        // A generated series may have a worse storm than the sample, but hardly one twice as high.
        ceilingM = new(() => Math.Max(FlatM, Sample(0).WaveM!.Max() * (site.IsGenerated ? 2.0 : 1.0)));
        hoursByWaveLevel = new(CountWaveLevels);
    }

    public SiteClimate Site { get; }

    /// <summary>The height of the top wave level. Anything higher counts as this.</summary>
    public double CeilingM => ceilingM.Value;

    public bool IsFlat => CeilingM == FlatM;

    public bool IsAlwaysTheSame => !Site.IsGenerated && (!Site.RandomStartYear || Sample(0).Years == 1);

    public double MetresPerWaveLevel => CeilingM / (SeaLayout.WaveLevels - 1);

    public double MwPerPowerLevel => (Site.Curve?.MaxPowerMw ?? 1) / (SeaLayout.PowerLevels - 1);

    /// <summary>One series, and the hour of it at which the life starts. A life that outlasts it wraps round.</summary>
    public (HourlyWeather Weather, int StartHour) Series(long seed, long series, int hours)
    {
        RandomStream stream = new ReplicationKey(seed, series).Stream(WeatherStream);
        ulong bits = (ulong)SplitInt64.Join(stream.Bits<Ints1>(0).Value, stream.Bits<Ints1>(1).Value);
        HourlyWeather weather = Site.Record((hours + HourlyWeather.HoursPerYear - 1) / HourlyWeather.HoursPerYear, bits);
        int startYear = Site.RandomStartYear && !Site.IsGenerated ? (int)(bits % (ulong)weather.Years) : 0;
        return (weather, startYear * HourlyWeather.HoursPerYear);
    }

    /// <summary>Over the whole record, or over a fixed sample of generated years, so that it does not depend on a run's seed.</summary>
    public double MeanLoad(ParisLaw law)
    {
        long[] hours = hoursByWaveLevel.Value;
        return hours.Index().Where(level => level.Item > 0).Sum(level => level.Item * law.Load(level.Index * MetresPerWaveLevel))
            / hours.Sum();
    }

    private HourlyWeather Sample(int index) => Site.Record(SampleYears, (ulong)index);

    private long[] CountWaveLevels()
    {
        var hours = new long[SeaLayout.WaveLevels];
        double levelsPerMetre = 1 / MetresPerWaveLevel;
        int samples = Site.IsGenerated ? CalibrationYears / (Site.Years ?? SampleYears) : 1;
        for (int sample = 0; sample < samples; sample++)
        {
            foreach (float waveM in Sample(sample).WaveM!)
            {
                hours[Math.Min((int)(waveM * levelsPerMetre + 0.5), hours.Length - 1)]++;
            }
        }

        return hours;
    }
}
