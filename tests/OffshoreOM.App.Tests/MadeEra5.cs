using OffshoreOM.Site;
using OffshoreOM.Tests.Site;

namespace OffshoreOM.App.Tests;

/// <summary>Weather as a download of ERA5 has it: NetCDF, a grid with falling latitudes, and the wind as two components.</summary>
internal static class MadeEra5
{
    public static void Write(string path, HourlyWeather weather)
    {
        const string Map = "valid_time latitude longitude";
        File.WriteAllBytes(path, new NetCdfWriter(("valid_time", weather.WindMps.Length), ("latitude", 2), ("longitude", 1))
            .Hours("valid_time").Axis("latitude", 54.25f, 54).Axis("longitude", 6.5f)
            .Add("u100", Map, at => (float)(0.8 * weather.WindMps[at[0]]), ("units", "m s**-1"))
            .Add("v100", Map, at => (float)(-0.6 * weather.WindMps[at[0]]), ("units", "m s**-1"))
            .Add("swh", Map, at => (float)weather.WaveM[at[0]], ("units", "m"))
            .Write(NetCdfWriter.Hdf));
    }
}
