using OffshoreOM.Binding;
using OffshoreOM.Site.Power;
using OffshoreOM.Site.Weather;
using OffshoreOM.Studies;
using static System.FormattableString;

namespace OffshoreOM.Site;

/// <summary>The weather and the turbine of one case, with their files read. Cases that name the same file share its data.</summary>
internal sealed class SiteClimate
{
    private const int SampleYears = 10;

    private readonly HourlyWeather? record;
    private readonly ArmaWeather? generator;
    private readonly SyntheticClimate? synthetic;
    private readonly StudyInputs inputs;
    private readonly WeatherSection weather;
    private readonly (StudyRecord? Record, string Identity) source;
    private readonly (double ScaleMps, double Shape) weibull;

    private SiteClimate(WeatherSection weather, TurbineSection? turbine, StudyInputs inputs)
    {
        (this.inputs, this.weather) = (inputs, weather);
        string curveIdentity = "", weatherIdentity = Invariant($"{weather.Synthetic} {weather.Weibull?.ScaleMps} {weather.Weibull?.Shape}");
        if (turbine is not null)
        {
            (Curve, curveIdentity) = turbine.PowerCurve.File is { } curveFile
                ? WithFaultsAt("turbine.power_curve", () => StudyFiles.ReadCurve(curveFile.FullPath, turbine, inputs))
                : (turbine.Formula(), FormulaIdentity(turbine));
        }

        if (weather.File is { } file)
        {
            source = WithFaultsAt("weather.file", () => StudyFiles.ReadRecord(file, weather.FileOptions, weather.Zone, turbine, inputs));
            (record, weatherIdentity) = (source.Record!.Weather, source.Identity);
            generator = weather.Generate is null ? null : inputs.Cached($"arma {weatherIdentity}", () => ArmaWeather.Fit(record));
        }

        double? heightM = weather.HeightM ?? record?.HeightM;
        if (heightM is not null && turbine is { HubHeightM: null })
        {
            inputs.Warn("The wind's height is known, but turbine.hub_height_m is not given, so the wind is used as it is.");
        }

        foreach (string idle in IdleKeys(turbine, heightM))
        {
            inputs.Warn(idle);
        }

        // Rounded, because platforms differ in the last bit of a power.
        HubWindFactor = turbine?.HubHeightM / heightM is { } ratio ? Math.Round(Math.Pow(ratio, weather.ShearExponent), 12) : 1;
        weibull = weather.Weibull is { } given ? (HubWindFactor * given.ScaleMps, given.Shape) : default;
        MeanPowerMw = weather.Weibull is null ? null : Curve?.MeanPowerMw(weibull.ScaleMps, weibull.Shape);
        synthetic = weather.Synthetic;
        HasRecord = weather.Weibull is null;
        IsGenerated = weather.Synthetic is not null || generator is not null;
        RandomStartYear = weather.Start == RecordStart.RandomYear;
        Years = weather.Years;
        WeatherIdentity = Invariant($"{weatherIdentity} {weather.Generate} {Years}");
        Identity = Invariant($"{WeatherIdentity} {weather.Start} x{HubWindFactor} {curveIdentity}");
        Clock = new ShiftClock(weather, record?.Clock, IsGenerated);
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

    /// <summary>The record's wind speed times this is the speed at the hub.</summary>
    public double HubWindFactor { get; }

    /// <summary>Equal for two climates that give the same data, so that tables made from one serve the other.</summary>
    public string Identity { get; }

    /// <summary>Equal for two climates whose <see cref="Record"/> is the same, whatever their turbines.</summary>
    public string WeatherIdentity { get; }

    public ShiftClock Clock { get; }

    /// <summary>See <see cref="HourlyWeather.IceWithoutWaves"/>.</summary>
    public string? IceWithoutWaves => record?.IceWithoutWaves;

    /// <summary>The hours throughout which the sun is up; null without the site's position. A longer series repeats them.</summary>
    public HourSet? DaylightHours => field ??= weather.Position is not { } site ? null
        : inputs.Cached($"daylight {WeatherIdentity} {Clock.Identity}", () => Clock.DaylightHours(site));

    /// <summary>The record, or a few generated years that no seed changes, to describe the site by. Null in a Weibull climate.</summary>
    public HourlyWeather? Sample => field ??= !HasRecord
        ? null
        : inputs.Cached(
            $"sample {WeatherIdentity}",
            () => generator?.Generate(SampleYears, 0) ?? record ?? SyntheticWeather.Of(synthetic!.Value, SampleYears, 0));

    /// <summary>Null if the study has no weather, or after a fault, which the context then holds.</summary>
    /// <param name="usesDaylight">Whether any vessel keeps to daylight.</param>
    public static SiteClimate? Resolve(WeatherSection? weather, TurbineSection? turbine, StudyContext context, bool usesDaylight = false)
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

        if (!usesDaylight && weather is { Synthetic: not null } and ({ Latitude: not null } or { TimeZone: not null }))
        {
            context.Inputs.Warn(
                "weather.latitude, weather.longitude and weather.time_zone have no effect on synthetic weather, which has no daily cycle, "
                    + "unless a vessel keeps to daylight.");
        }

        try
        {
            SiteClimate climate = context.Inputs.Reused(weather, turbine, () => new SiteClimate(weather, turbine, context.Inputs));
            if (!usesDaylight && weather.Position is not null && climate.record?.Warnings.Contains(WeatherFiles.NoPositions) is true)
            {
                context.Inputs.Warn(WeatherFiles.NoPositions);
            }

            return climate;
        }
        catch (InputException error)
        {
            foreach (Fault fault in error.ToolFaults)
            {
                context.Add(fault with { Key = fault.Key ?? "weather.file" });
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

    /// <summary>Another column of a record that is used as it is, hour for hour beside <see cref="Record"/>.</summary>
    /// <exception cref="InputException">The files have no such column, or too little of it.</exception>
    public HourlyColumn Column(string name) => source.Record is null || IsGenerated
        ? throw new InvalidOperationException("Only a record that is used as it is has other columns.")
        : StudyFiles.ReadColumn(weather.File!, source.Record, source.Identity, name, inputs);

    /// <summary>In a Weibull climate, at the hub.</summary>
    public double ShareOfWindAbove(double windMps) => Math.Exp(-Math.Pow(windMps / weibull.ScaleMps, weibull.Shape));

    /// <summary>Whether the record can tell when a vessel may work. If it is coarser than hourly, the study gets a warning.</summary>
    public bool ServesVesselLimits()
    {
        if (SourceStep > TimeSpan.FromHours(1) && SourceStep <= HourlyWeather.LongestStepForAccess)
        {
            inputs.Warn(
                Invariant(
                    $"The weather record has a step of {SourceStep.TotalHours:0.#} hours, and is interpolated for the vessels' limits. ")
                    + "That smooths away short storms and calms, so weather delays are approximate.");
        }

        return SourceStep <= HourlyWeather.LongestStepForAccess;
    }

    private static T WithFaultsAt<T>(string key, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InputException error)
        {
            throw new InputException([.. error.ToolFaults.Select(fault => fault with { Key = key })]);
        }
    }

    private IEnumerable<string> IdleKeys(TurbineSection? turbine, double? heightM)
    {
        if (weather.ShearExponent != WeatherSection.UsualShearExponent && (heightM is null || turbine?.HubHeightM is null))
        {
            yield return "weather.shear_exponent has no effect without both weather.height_m and turbine.hub_height_m.";
        }

        if (weather is { Weibull: not null, Start: RecordStart.First })
        {
            yield return "weather.start has no effect on a Weibull climate.";
        }

        if (turbine is { PowerCurve.Kind: not CurveKind.Cubic, PowerCoefficient: not null })
        {
            yield return "turbine.power_coefficient has no effect, since the power curve is not cubic.";
        }

        if (turbine is { AirDensityKgPerM3: not PowerCurve.StandardAirDensityKgPerM3 }
            and not { PowerCurve.Kind: CurveKind.Cubic, RotorDiameterM: not null }
            && Curve is not TabulatedCurve { Source.UsesAirDensity: true })
        {
            yield return "turbine.air_density_kg_per_m3 has no effect: "
                + "it serves a cubic curve with a rotor diameter, or a table by density.";
        }
    }

    private static string FormulaIdentity(TurbineSection turbine) =>
        Invariant($"{turbine.PowerCurve.Kind} {turbine.RatedPowerMw} {turbine.CutInMps} {turbine.RatedSpeedMps} {turbine.CutOutMps}")
        + (turbine is { PowerCurve.Kind: CurveKind.Cubic, RotorDiameterM: not null }
            ? Invariant($" {turbine.RotorDiameterM} {turbine.PowerCoefficient} {turbine.AirDensityKgPerM3}")
            : "");
}
