using System.Diagnostics;
using OffshoreOM.Site;
using OffshoreOM.Site.Weather;
using OffshoreOM.Tables;
using PureHDF;
using PureHDF.Selections;

namespace OffshoreOM.Bench;

/// <summary>Reads one cell from a NetCDF-4 grid of a gigabyte, which should take a small part of that in memory.</summary>
internal static class GridLoad
{
    private const int Rows = 140, Columns = 144, HoursAtOnce = 24;

    private static readonly string[] Variables = ["u100", "v100", "swh"];

    public static int Measure()
    {
        string path = Path.GetTempFileName();
        try
        {
            Write(path);
            TimeSpan before = Environment.CpuUsage.TotalTime;
            int years = WholeYears.Of(WeatherReader.Read(path, new WeatherOptions { Site = new Position(54, 6) })).Years;
            TimeSpan used = Environment.CpuUsage.TotalTime - before;
            using var process = Process.GetCurrentProcess();
            Console.WriteLine(
                $"{years} year, {Rows} x {Columns} cells, {new FileInfo(path).Length / 1e6:0} MB: "
                    + $"{used.TotalSeconds:0.0} s of CPU, peak with the writing {process.PeakWorkingSet64 / 1e6:0} MB");
        }
        finally
        {
            File.Delete(path);
        }

        return 0;
    }

    private static void Write(string path)
    {
        static H5Dataset Axis(int length, double first, double step, string units) =>
            new(Enumerable.Range(0, length).Select(index => first + (step * index)).ToArray())
            {
                Attributes = { ["CLASS"] = "DIMENSION_SCALE", ["units"] = units },
            };
        var file = new H5File
        {
            ["time"] = Axis(HourlyWeather.HoursPerYear, 0, 1, "hours since 2021-01-01"),
            ["latitude"] = Axis(Rows, 70, -0.25, "degrees_north"),
            ["longitude"] = Axis(Columns, 0, 0.25, "degrees_east"),
        };
        foreach (string name in Variables)
        {
            // Without chunks, since the library's writer would hold them all in memory.
            ulong[] shape = [HourlyWeather.HoursPerYear, Rows, Columns];
            file[name] = new H5Dataset<short[]>(fileDims: shape);
        }

        short[] day = [.. Enumerable.Repeat((short)2, HoursAtOnce * Rows * Columns)];
        using H5NativeWriter writer = file.BeginWrite(path);
        foreach (string name in Variables)
        {
            for (ulong hour = 0; hour < HourlyWeather.HoursPerYear; hour += HoursAtOnce)
            {
                var hours = new HyperslabSelection(3, [hour, 0, 0], [HoursAtOnce, Rows, Columns]);
                writer.Write((H5Dataset<short[]>)file[name], day, fileSelection: hours);
            }
        }
    }
}
