using OffshoreOM.Site.Power;
using OffshoreOM.Site.Tables;
using OffshoreOM.Site.Weather;
using OffshoreOM.Studies;
using static System.FormattableString;

namespace OffshoreOM.Site;

/// <summary>The weather and the turbine of one case, with their files read. Cases that name the same file share its data.</summary>
internal sealed class SiteClimate
{
    private readonly HourlyWeather? record;
    private readonly ArmaWeather? generator;
    private readonly SyntheticClimate? synthetic;

    private SiteClimate(WeatherSection weather, TurbineSection? turbine, StudyInputs inputs)
    {
        string curveIdentity = "", weatherIdentity = Invariant($"{weather.Synthetic} {weather.Weibull?.ScaleMps} {weather.Weibull?.Shape}");
        if (turbine is not null)
        {
            (Curve, curveIdentity) = turbine.PowerCurve.File is { } curveFile
                ? ReadCurve(curveFile.FullPath, turbine, inputs)
                : (turbine.Formula(), FormulaIdentity(turbine));
        }

        if (weather.File is { } file)
        {
            (record, weatherIdentity) = ReadRecord(file.FullPath, weather.FileOptions, turbine, inputs);
            generator = weather.Generate is null ? null : inputs.Cached($"arma {weatherIdentity}", () => ArmaWeather.Fit(record));
        }

        double? heightM = weather.HeightM ?? record?.HeightM;
        if (heightM is not null && turbine is { HubHeightM: null })
        {
            inputs.Warn("The wind's height is known, but turbine.hub_height_m is not given, so the wind is used as it is.");
        }

        // Rounded, because platforms differ in the last bit of a power.
        HubWindFactor = turbine?.HubHeightM / heightM is { } ratio ? Math.Round(Math.Pow(ratio, weather.ShearExponent), 12) : 1;
        MeanPowerMw = weather.Weibull is { } weibull ? Curve?.MeanPowerMw(HubWindFactor * weibull.ScaleMps, weibull.Shape) : null;
        synthetic = weather.Synthetic;
        HasRecord = weather.Weibull is null;
        IsGenerated = weather.Synthetic is not null || generator is not null;
        RandomStartYear = weather.Start == RecordStart.RandomYear;
        Years = weather.Years;
        Identity = Invariant($"{weatherIdentity} {weather.Generate} {Years} {weather.Start} x{HubWindFactor} {curveIdentity}");
    }

    /// <summary>Null in a study without a turbine.</summary>
    public PowerCurve? Curve { get; }

    /// <summary>The expected output in a Weibull climate; null in any other, or without a turbine.</summary>
    public double? MeanPowerMw { get; }

    /// <summary>Whether there is hourly weather, from a file or generated.</summary>
    public bool HasRecord { get; }

    /// <summary>Whether <see cref="Record"/> gives another series for each seed.</summary>
    public bool IsGenerated { get; }

    public bool HasWaves => HasRecord && (record is null || record.WaveM is not null);

    /// <summary>The step of the data behind the hourly weather.</summary>
    public TimeSpan SourceStep => record?.SourceStep ?? TimeSpan.FromHours(1);

    public bool RandomStartYear { get; }

    /// <summary>The length of a generated series, where the study sets one.</summary>
    public int? Years { get; }

    /// <summary>Carries the record's wind to the hub.</summary>
    public double HubWindFactor { get; }

    /// <summary>Equal for two climates that give the same data, so that tables made from one serve the other.</summary>
    public string Identity { get; }

    /// <summary>Null if the study has no weather, or after a fault, which the context then holds.</summary>
    public static SiteClimate? Resolve(WeatherSection? weather, TurbineSection? turbine, StudyContext context)
    {
        if (!context.IsSound("weather", "turbine"))
        {
            return null;
        }

        if (weather is null)
        {
            if (turbine is not null)
            {
                context.Fault("weather", "is required with turbine, to give the wind: one of weibull, synthetic and file");
            }

            return null;
        }

        try
        {
            return new SiteClimate(weather, turbine, context.Inputs);
        }
        catch (InputException error)
        {
            foreach (Fault fault in error.Faults)
            {
                context.Add(fault with { Key = fault.File == weather.File?.FullPath ? "weather.file" : "turbine.power_curve" });
            }

            return null;
        }
    }

    /// <summary>
    /// The file's record as it is, or a generated series of <see cref="Years"/> if that is set, else of <paramref name="years"/>.
    /// </summary>
    public HourlyWeather Record(int years, ulong seed) =>
        !HasRecord ? throw new InvalidOperationException("A Weibull climate has no hourly weather.")
        : generator?.Generate(Years ?? years, seed) ?? record ?? SyntheticWeather.Of(synthetic!.Value, Years ?? years, seed);

    private static string FormulaIdentity(TurbineSection turbine) =>
        Invariant($"{turbine.PowerCurve.Kind} {turbine.RatedPowerMw} {turbine.CutInMps} {turbine.RatedSpeedMps} {turbine.CutOutMps}")
        + (turbine is { PowerCurve.Kind: CurveKind.Cubic, RotorDiameterM: not null }
            ? Invariant($" {turbine.RotorDiameterM} {turbine.PowerCoefficient} {turbine.AirDensityKgPerM3}")
            : "");

    private static (PowerCurve, string Identity) ReadCurve(string path, TurbineSection turbine, StudyInputs inputs)
    {
        string identity = $"curve {inputs.Hashes[path]} {turbine.FileOptions}";
        TabulatedCurve curve = inputs.Cached(identity, () => PowerCurve.FromFile(path, turbine.FileOptions));
        Warn(inputs, path, curve.Source.Warnings);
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

        return (curve, identity);
    }

    private static (HourlyWeather, string Identity) ReadRecord(
        string path, WeatherOptions options, TurbineSection? turbine, StudyInputs inputs)
    {
        // The hub's height only picks a column, so cases that differ in it need not read the file again.
        WeatherOptions atHub = options with { HubHeightM = turbine?.HubHeightM };
        string reading = Invariant($"{inputs.Hashes[path]} {options}");
        Table table = inputs.Cached($"table {reading}", () => WeatherReader.FindTable(path, options));
        string identity = $"record {reading} {WeatherColumns.FindWind(table, atHub).First.Index}";
        HourlyWeather record = inputs.Cached(identity, () => WholeYears.Of(WeatherReader.Read(table, atHub)));
        Warn(inputs, path, record.Warnings);
        if (record.HeightM is null && turbine is not null)
        {
            Warn(
                inputs,
                path,
                ["The wind's height is not stated, so it is taken to be at the hub. Set weather.height_m if it was measured elsewhere."]);
        }

        if (record.SourceStep >= TimeSpan.FromDays(1) && turbine is not null)
        {
            Warn(inputs, path, ["Daily means hide the wind's changes within a day, so energy is approximate."]);
        }

        return (record, identity);
    }

    private static void Warn(StudyInputs inputs, string path, IEnumerable<string> warnings)
    {
        foreach (string warning in warnings)
        {
            inputs.Warn($"{Path.GetFileName(path)}: {warning}");
        }
    }
}
