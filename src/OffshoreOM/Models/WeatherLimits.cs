using OffshoreOM.Site;

namespace OffshoreOM.Models;

/// <summary>The highest wave and strongest wind in which a vessel works. Null is no limit.</summary>
internal sealed record WeatherLimits(double? MaxWaveM, double? MaxWindMps)
{
    private const string Wave = "max_wave_m", Wind = "max_wind_mps";

    /// <summary>The reasons why the limits cannot be used in this climate, each with the key that it concerns.</summary>
    /// <param name="canWork">Whether the vessel could ever work, if it had these limits.</param>
    /// <param name="never">What to say of a limit under which it cannot.</param>
    public List<(string Key, string Problem)> Problems(SiteClimate? climate, Func<WeatherLimits, bool> canWork, string never)
    {
        string first = MaxWaveM is null ? Wind : Wave;
        return this is (null, null) ? []
            : climate is not { HasRecord: true } ? [(first, "needs hourly weather: give weather.file or weather.synthetic")]
            : !climate.ServesVesselLimits() ? [(first, "needs a record that is six-hourly or finer, or synthetic weather")]
            : MaxWaveM is not null && !climate.HasWaves ? [(Wave, "needs waves, and the weather record has none; see weather.wave_column")]
            : canWork(this) ? []
            : Culprits(canWork, never);
    }

    /// <summary>For limits under which no work is possible: the one to blame, or both.</summary>
    public List<(string Key, string Problem)> Culprits(Func<WeatherLimits, bool> canWork, string never)
    {
        (string, string) wave = (Wave, never), wind = (Wind, $"{never}; it is held against the wind at the hub");
        return (canWork(this with { MaxWindMps = null }), canWork(this with { MaxWaveM = null })) switch
        {
            (false, false) => [wave, wind],
            (false, true) => [wave],
            (true, false) => [wind],
            (true, true) => [(Wave, $"{never}, together with {Wind}")],
        };
    }
}
