using System.Security.Cryptography;
using System.Text;
using OffshoreOM.Binding;
using OffshoreOM.Site.Dates;
using OffshoreOM.Site.Power;
using OffshoreOM.Site.Weather;
using OffshoreOM.Tables;
using static System.FormattableString;

namespace OffshoreOM.Site;

/// <summary>Reads a study's data files once for all its cases, and passes on what was assumed. Files are known by their content.</summary>
internal static class StudyFiles
{
    private const int MostCellsNamed = 3;

    public static (PowerCurve, string Identity) ReadCurve(string path, TurbineSection turbine, StudyInputs inputs)
    {
        string identity = $"curve {inputs.Hashes[path]} {turbine.FileOptions.Identity()}";
        TabulatedCurve curve = inputs.Cached(identity, () => PowerCurve.FromFile(path, turbine.FileOptions));
        Warn(inputs, path, curve.Source.Warnings);
        Warn(inputs, path, curve.Source.IsWindUnitAssumed ? [Assumed(curve.Source.WindColumn, "m/s", FileSetting.CurveWindUnit)] : []);
        inputs.Correct(Units.Power.Named(curve.Source.PowerUnit) is null ? ["took a normalised curve for power"] : []);
        inputs.Correct(Release.Second, curve.Source.WasMisread ? ["did not heed the turbine's rating or air density in its curve"] : []);
        double lastGivenMps = curve.Points[^1].WindMps;
        (curve, string? aboutEnd) = CurveEnd.Settle(curve, turbine.CutOutMps);
        inputs.Correct(curve.Points[^1].WindMps > lastGivenMps ? ["gave no output above the power curve's last point"] : []);
        Warn(inputs, path, aboutEnd is null ? [] : [aboutEnd]);
        if (turbine.RatedPowerMw is { } rated && Math.Abs((curve.MaxPowerMw / rated) - 1) > 0.05)
        {
            Warn(
                inputs,
                path,
                [
                    Invariant($"The curve peaks at {curve.MaxPowerMw:G4} MW and is used as it is, ")
                        + Invariant($"although turbine.rated_power_mw is {rated:G4}."),
                ]);
        }

        return (curve, Invariant($"{identity} {curve.Points[^1].WindMps}"));
    }

    public static (StudyRecord, string Identity) ReadRecord(
        FileSet set, WeatherOptions options, LocalClock? zone, TurbineSection? turbine, StudyInputs inputs)
    {
        string path = NameOf(set);
        string content = Convert.ToHexStringLower(
            SHA256.HashData(Encoding.UTF8.GetBytes(string.Concat(set.FullPaths.Select(file => inputs.Hashes[file])))));

        // The hub's height only picks a column, so cases that differ in it need not read the files again.
        string reading = $"{content} {options.Identity()}";
        WeatherFiles files = inputs.Cached($"tables {reading}", () => new WeatherFiles(set.FullPaths, options));
        string choice = inputs.Cached(Invariant($"wind {reading} {turbine?.HubHeightM}"), () => files.WindChoice(turbine?.HubHeightM));
        string identity = $"record {reading} {choice} {zone}";
        StudyRecord source = inputs.Cached(identity, () =>
        {
            WeatherRecord read = files.Read(turbine?.HubHeightM);
            Warn(inputs, path,
                [.. Notes(read.Wind, "wind is", "m/s", FileSetting.WindUnit), .. Notes(read.Wave, "waves are", "m", FileSetting.WaveUnit)]);
            inputs.Correct(read.WasReadDifferently ? ["read the weather file by older rules"] : []);
            inputs.Correct(
                Release.Second, read.WasMisread ? ["may have misread the weather's stations, flags, heights, times or unit"] : []);
            return new StudyRecord(files, read, zone);
        });
        HourlyWeather record = source.Weather;

        // The position may also serve for daylight, which is not known here.
        Warn(inputs, path, record.Warnings.Where(warning => warning != WeatherFiles.NoPositions));
        if (record.HeightM is null && turbine is not null)
        {
            Warn(
                inputs,
                path,
                ["The wind's height is not stated, so it is taken to be at the hub. Set weather.height_m if it was measured elsewhere."]);
        }

        if (record.HasDailyWind && turbine is not null)
        {
            Warn(inputs, path, ["Daily means hide the wind's changes within a day, so energy is approximate."]);
        }

        return (source, identity);
    }

    public static HourlyColumn ReadColumn(FileSet set, StudyRecord record, string identity, string name, StudyInputs inputs)
    {
        HourlyColumn column = inputs.Cached($"column {name} {identity}", () => record.Column(name));
        Warn(inputs, NameOf(set), column.Warnings);
        return column;
    }

    private static string NameOf(FileSet set) => set.FullPaths is [var only] ? only : "weather.file";

    private static IEnumerable<string> Notes(Series? series, string subject, string unit, FileSetting unitSetting) => series is null ? [] :
    [
        .. series.Cells.Take(MostCellsNamed).Select(cell => $"The {subject} from {cell}."),
        .. series.IsUnitAssumed ? [Assumed(series.Column, unit, unitSetting)] : Array.Empty<string>(),
    ];

    private static string Assumed(string column, string unit, FileSetting setting) =>
        $"Column '{column}' states no unit, so {unit} is assumed. Set {setting} to confirm or correct that.";

    private static void Warn(StudyInputs inputs, string path, IEnumerable<string> warnings)
    {
        foreach (string warning in warnings)
        {
            inputs.Warn($"{Path.GetFileName(path)}: {warning}");
        }
    }
}
