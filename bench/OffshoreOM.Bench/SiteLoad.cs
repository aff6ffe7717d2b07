using System.Diagnostics;
using OffshoreOM.Site;
using OffshoreOM.Site.Weather;

namespace OffshoreOM.Bench;

/// <summary>
/// Loads thirty years at 10 minutes, first alone and then beside 25 unused columns, which should barely raise the peak of memory.
/// </summary>
internal static class SiteLoad
{
    public static int Measure()
    {
        foreach (int unusedColumns in new[] { 0, 25 })
        {
            string path = Path.GetTempFileName();
            try
            {
                Write(path, unusedColumns);
                GC.Collect(2, GCCollectionMode.Aggressive, blocking: true, compacting: true);
                TimeSpan before = Environment.CpuUsage.TotalTime;
                int years = WholeYears.Of(WeatherReader.Read(path, new WeatherOptions())).Years;
                TimeSpan used = Environment.CpuUsage.TotalTime - before;
                using var process = Process.GetCurrentProcess();
                Console.WriteLine(
                    $"{years} years, {3 + unusedColumns} columns, {new FileInfo(path).Length / 1e6:0} MB: "
                        + $"{used.TotalSeconds:0.0} s of CPU, peak so far {process.PeakWorkingSet64 / 1e6:0} MB");
            }
            finally
            {
                File.Delete(path);
            }
        }

        return 0;
    }

    private static void Write(string path, int unusedColumns)
    {
        HourlyWeather weather = SyntheticWeather.NorthSea(31, seed: 1);
        string unused = string.Concat(Enumerable.Repeat(",123.45", unusedColumns));
        using var file = new StreamWriter(path);
        file.WriteLine("time,wind_speed,hs" + string.Concat(Enumerable.Range(1, unusedColumns).Select(column => $",x{column}")));
        int row = 0;
        for (DateTime time = new(1991, 1, 1); time.Year < 2021; time = time.AddMinutes(10), row++)
        {
            file.WriteLine($"{time:s},{weather.WindMps[row / 6]:0.00},{weather.WaveM![row / 6]:0.00}{unused}");
        }
    }
}
