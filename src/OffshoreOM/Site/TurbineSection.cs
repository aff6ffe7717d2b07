using OffshoreOM.Binding;
using OffshoreOM.Site.Power;
using OffshoreOM.Site.Weather;

namespace OffshoreOM.Site;

/// <summary>
/// What a turbine makes of the wind. A curve from a file takes the place of the rated values, so a study may extend one that has
/// them.
/// </summary>
internal sealed class TurbineSection : ICheckedSection
{
    [Key(
        "The shape of the curve below rated speed, quadratic or cubic, or a file with the whole curve: a table, YAML, .pow or WAsP .wtg.")]
    public CurveChoice PowerCurve { get; init; } = new(CurveKind.Quadratic);

    [Key("The turbine to take from a file that holds several.")]
    public string? Name { get; init; }

    [Key(
        "The output from rated speed to cut-out. It scales a normalised curve, and caps one of power coefficients.",
        Unit = "MW",
        Above = 0,
        Max = CurveReader.MaxPowerMw)]
    public double? RatedPowerMw { get; init; }

    [Key("The wind speed at which output starts.", Unit = "m/s", Min = 0, Max = CurveReader.MaxWindMps)]
    public double? CutInMps { get; init; }

    [Key("The wind speed at which output reaches rated power.", Unit = "m/s", Min = 0.1, Max = CurveReader.MaxWindMps)]
    public double? RatedSpeedMps { get; init; }

    [Key(
        "The wind speed above which the turbine stops. A file's curve that ends sooner is held level up to it.",
        Unit = "m/s",
        Min = 0.1,
        Max = 100)]
    public double? CutOutMps { get; init; }

    [Key("The height to which the wind is carried.", Unit = "m", Min = 1, Max = 1000)]
    public double? HubHeightM { get; init; }

    [Key(
        "For a cubic curve, with power_coefficient. Without both, the cube law reaches rated power at rated speed.",
        Unit = "m",
        Min = 1,
        Max = 1000)]
    public double? RotorDiameterM { get; init; }

    [Key("For a cubic curve: the share of the wind's power that the rotor takes.", Min = 0.01, Max = 0.6)]
    public double? PowerCoefficient { get; init; }

    [Key("For a cubic curve with a rotor diameter, or to pick among a table's densities.", Unit = "kg/m³", Min = 0.5, Max = 2)]
    public double AirDensityKgPerM3 { get; init; } = Site.PowerCurve.StandardAirDensityKgPerM3;

    [Key("The curve file's column of wind speeds, by name or number. By default it is found by its name.")]
    public string? WindColumn { get; init; }

    [Key("The unit of the curve file's wind speeds. By default the header's, else m/s.")]
    public string? WindUnit { get; init; }

    [Key("The curve file's column of power, by name or number. By default it is found by its name.")]
    public string? PowerColumn { get; init; }

    [Key("The unit of the curve file's power: W, kW or MW. By default the header's, else the one that suits its peak.")]
    public string? PowerUnit { get; init; }

    [Key("Picks one of the curves that a table lists one below the other, by the value of a column, as in { Tp: 2 }.", MaxCount = 20)]
    public IReadOnlyDictionary<string, string>? Where { get; init; }

    [Key("The workbook's sheet, where several hold a curve.")]
    public string? Sheet { get; init; }

    public CurveOptions FileOptions => new(WindColumn, WindUnit, PowerColumn, PowerUnit, Sheet, Name)
    {
        RatedPowerMw = RatedPowerMw,
        AirDensityKgPerM3 = AirDensityKgPerM3,
        Where = [.. Where?.Select(entry => new Condition(entry.Key, entry.Value)) ?? []],
    };

    public void Check(Place place)
    {
        if (PowerCurve.Kind == CurveKind.File)
        {
            return;
        }

        (string Key, double? Value)[] needed =
            [("rated_power_mw", RatedPowerMw), ("cut_in_mps", CutInMps), ("rated_speed_mps", RatedSpeedMps), ("cut_out_mps", CutOutMps)];
        foreach ((string key, _) in needed.Where(entry => entry.Value is null))
        {
            place.Fault(key, "is required, unless power_curve names a file");
        }

        if (CutInMps >= RatedSpeedMps)
        {
            place.Fault("rated_speed_mps", "must be above cut_in_mps");
        }

        if (RatedSpeedMps > CutOutMps)
        {
            place.Fault("cut_out_mps", "must be at least rated_speed_mps");
        }

        if (PowerCurve.Kind == CurveKind.Cubic && RotorDiameterM.HasValue != PowerCoefficient.HasValue)
        {
            place.Fault(
                RotorDiameterM is null ? "rotor_diameter_m" : "power_coefficient",
                "is required too: a cubic curve takes both rotor_diameter_m and power_coefficient, or neither");
        }

        if ((Name ?? WindColumn ?? WindUnit ?? PowerColumn ?? PowerUnit ?? Sheet) is not null || Where is not null)
        {
            place.Fault("power_curve",
                "must name a file if name, wind_column, wind_unit, power_column, power_unit, where or sheet is given");
        }
    }

    /// <summary>The quadratic or cubic curve of a section that has passed its checks.</summary>
    public PowerCurve Formula()
    {
        (double rated, double cutIn, double ratedSpeed, double cutOut) =
            (RatedPowerMw!.Value, CutInMps!.Value, RatedSpeedMps!.Value, CutOutMps!.Value);
        return (PowerCurve.Kind, RotorDiameterM, PowerCoefficient) switch
        {
            (CurveKind.Cubic, { } diameter, { } coefficient) =>
                Site.PowerCurve.Cubic(rated, cutIn, ratedSpeed, cutOut, diameter, coefficient, AirDensityKgPerM3),
            (CurveKind.Cubic, _, _) => Site.PowerCurve.Cubic(rated, cutIn, ratedSpeed, cutOut),
            _ => Site.PowerCurve.Quadratic(rated, cutIn, ratedSpeed, cutOut),
        };
    }
}
