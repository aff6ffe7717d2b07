using OffshoreOM.Basics;
using OffshoreOM.Studies;
using OffshoreOM.Syntax;
using OffshoreOM.Tables;

namespace OffshoreOM.Site.Power.Layouts;

/// <param name="Basis">Empty where the file gives the power itself.</param>
internal sealed record FoundCurve(ListedCurve Curve, string Unit, string Basis, double? CutOutMps)
{
    /// <summary>See <see cref="CurveTable.IsUncapped"/>.</summary>
    public bool IsUncapped { get; init; }
}

/// <summary>
/// A YAML map that may hold a curve. A key that it lacks, such as the rotor's diameter, is looked for in the maps that enclose it.
/// </summary>
internal sealed record TurbineMap(MapNode[] Maps, string Key, string Path)
{
    private const double BetzLimit = 16.0 / 27;
    private const double FormulaStepMps = 0.125;

    /// <summary>The keys of speeds and of values, and the unit that the format gives those.</summary>
    private static readonly (string Speeds, string Values, string Unit)[] Pairs =
    [
        ("power_wind_speeds", "power_values", "W"), ("V", "POW", "MW"), ("wind_speed", "power", ""), ("wind_speeds", "power", ""),
        ("wind_speed", "power_kw", "kW"), ("wind_speeds", "power_curve", ""), ("Cp_wind_speeds", "Cp_values", ""),
    ];

    private int Line => Maps[0].Origin.Line;

    private string Name => Maps.Take(Key.Length > 0 ? 3 : Maps.Length).SkipLast(Key.Length > 0 && Maps.Length <= 3 ? 1 : 0)
        .Select(map => map.TextOf("turbine_type") ?? map.TextOf("name")).FirstOrDefault(name => name is not null) ?? Key;

    private double? CutOutMps => Number("cutout_wind_speed", "cut_out_wind_speed");

    public FoundCurve? Listed()
    {
        if (Get(Maps[0], "power_curve") is ListNode { Items: [ListNode, ..] } points)
        {
            string[] Each(int place) => [.. points.Items.Select(point => Texts(point)?.ElementAtOrDefault(place) ?? "")];
            return new FoundCurve(new ListedCurve(Name, Line, Each(0), Each(1)), "", "", CutOutMps);
        }

        foreach ((string speedsKey, string valuesKey, string unit) in Pairs)
        {
            if (Texts(Get(Maps[0], speedsKey)) is not { } speeds || Texts(Get(Maps[0], valuesKey)) is not { } values)
            {
                continue;
            }

            // FLORIS has kW under "power" since its version 4, and coefficients before that.
            bool isFloris = Maps.ElementAtOrDefault(1)?["power_thrust_table"] == Maps[0];
            bool isCoefficient = valuesKey == "Cp_values" || (isFloris && Parse(values).All(value => value <= BetzLimit));
            return isCoefficient && speeds.Length == values.Length
                ? FromCoefficients(Parse(speeds), Parse(values))
                : new FoundCurve(new ListedCurve(Name, Line, speeds, values), isFloris ? "kW" : unit, "", CutOutMps);
        }

        return null;
    }

    /// <summary>windIO's simplest turbine, whose output grows with the cube of the speed above cut-in.</summary>
    public FoundCurve? FromRatings()
    {
        if (Get(Maps[0], "rated_power") is null || Number("rated_power") is not { } ratedW
            || (Number("cutin_wind_speed"), Number("rated_wind_speed"), CutOutMps)
                is not ( >= 0 and double cutIn, double rated, <= CurveReader.MaxWindMps and double cutOut)
            || rated <= cutIn || cutOut < rated)
        {
            return null;
        }

        double Share(double speed) => Math.Min(1, (speed - cutIn) / (rated - cutIn));
        double[] speeds = [.. Steps(cutIn, rated).Append(cutOut).Distinct()];
        return Computed(speeds, speed => ratedW * Share(speed) * Share(speed) * Share(speed), ", from its rated values");
    }

    private static Node? Get(MapNode map, string key) =>
        map.Entries.FirstOrDefault(entry => entry.Key.Equals(key, StringComparison.OrdinalIgnoreCase))?.Value;

    private static string[]? Texts(Node? node) =>
        node is ListNode { Items.Count: > 1 } list ? [.. list.Items.Select(NodeJson.Describe)] : null;

    private static IEnumerable<double> Steps(double fromMps, double toMps) =>
        Enumerable.Range(0, (int)Math.Ceiling((toMps - fromMps) / FormulaStepMps)).Select(step => fromMps + (step * FormulaStepMps))
            .Append(toMps);

    private FoundCurve FromCoefficients(double[] speeds, double[] coefficients)
    {
        double diameterM = Number("rotor_diameter")
            ?? throw new InputException(
                "The curve gives power coefficients, and the file has no rotor_diameter to make them into power.", Path, Line);
        double density = Number("ref_density_cp_ct", "ref_air_density") ?? PowerCurve.StandardAirDensityKgPerM3;
        double wattsPerCube = density * Math.PI * diameterM * diameterM / 8 * (Number("generator_efficiency") ?? 1);
        double? ratedW = Number("rated_power");
        (speeds, coefficients) =
            ([.. speeds.Order()], [.. speeds.Zip(coefficients).OrderBy(point => point.First).Select(point => point.Second)]);
        var coefficient = MathNet.Numerics.Interpolation.LinearSpline.InterpolateSorted(speeds, coefficients);

        // Points are added only if the rated power is known, since an interpolated coefficient overshoots it and must be capped.
        double[] at = [.. speeds.Where(speed => speed is >= 0 and <= CurveReader.MaxWindMps)];
        at = ratedW is null || at.Length == 0 ? at : [.. at.Union(Steps(at[0], at[^1])).Order()];
        return Computed(
            at, speed => Math.Min(ratedW ?? double.MaxValue, wattsPerCube * coefficient.Interpolate(speed) * speed * speed * speed),
            ", from its power coefficients") with
        { IsUncapped = ratedW is null };
    }

    private FoundCurve Computed(double[] speeds, Func<double, double> watts, string basis) => new(
        new ListedCurve(Name, Line, [.. speeds.Select(speed => CellText.Of(speed))],
            [.. speeds.Select(speed => CellText.Of(Math.Round(watts(speed))))]),
        "W",
        basis,
        CutOutMps);

    private double[] Parse(string[] texts) => Array.ConvertAll(texts, text => CellText.TryNumber(text, out double number)
        ? number
        : throw new InputException($"{CellText.Quote(text)} in the curve is not a number.", Path, Line));

    private double? Number(params string[] keys) => Maps.SelectMany(map => keys, Get).OfType<ScalarNode>()
        .Select(value => NumberText.TryParse(value.Text, out double number) ? number : (double?)null).FirstOrDefault();
}
