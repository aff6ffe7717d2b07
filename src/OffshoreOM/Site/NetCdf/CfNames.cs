using OffshoreOM.Site.Columns;
using OffshoreOM.Site.Dates;
using OffshoreOM.Tables;

namespace OffshoreOM.Site.NetCdf;

/// <summary>What a variable is, by the attributes of the CF conventions where it has them, and else by its name.</summary>
internal static class CfNames
{
    private const string Speed = "wind speed", Eastward = "eastward wind", Northward = "northward wind", Waves = "wave height";

    /// <summary>Words that the rules for columns take for the variable's quantity; empty unless it is wind or waves.</summary>
    /// <param name="all">Where others have the standard name of a quantity, one with another standard name is something else.</param>
    public static string Meaning(Variable variable, IReadOnlyList<Variable> all)
    {
        string name = variable.Name, description = $"{variable.Text("standard_name")} {variable.Text("long_name")}";
        string? standard = ByStandardName(variable);
        string meaning = standard ?? ByWords(variable.Text("long_name")) ?? ByWords(variable.Text("standard_name")) ?? name;
        bool isWave = ColumnNames.IsWave(meaning), isWind = !isWave && ColumnNames.IsWind(meaning);
        bool isOutranked = standard is null && variable.Text("standard_name") is not ("" or "unknown")
            && all.Any(other => ByStandardName(other) is { } known && (known == Waves) == isWave);
        bool isDenied = standard is null
            && (ColumnNames.IsNotTheMean(description)
                || (isWave ? ColumnNames.IsPartOfTheSea(description) : ColumnNames.IsNotWind(description)));
        bool hasOtherUnit = variable.Units.Length > 0
            && (isWave ? Units.Length.Named(variable.Units) : Units.Speed.In(variable.Units)) is null;
        return !(isWave || isWind) || isOutranked || isDenied || hasOtherUnit || variable.Storage == NetCdfType.Text
            || ColumnNames.IsNotTheMean(name) || variable.Text("cell_methods").Contains("maximum", StringComparison.Ordinal)
            ? ""
            : isWave && ColumnNames.WaveHeight(name) == NameMatch.Usual ? name : meaning;
    }

    /// <summary>The height that the variable itself states, as in "100 metre U wind component".</summary>
    public static double? HeightM(Variable variable) => variable.Numbers("height") is [> 0 and var height]
        ? height
        : ColumnNames.HeightM(variable.Text("long_name")) ?? ColumnNames.HeightM(variable.Text("height"));

    public static bool IsTime(Variable variable) =>
        CountedTime.IsCount(variable.Units) || (variable.Storage == NetCdfType.Text && ColumnNames.IsDate(variable.Name));

    public static bool IsLatitude(Variable variable) => IsAngle(variable, "latitude", 'n') || ColumnNames.IsLatitude(variable.Name);

    public static bool IsLongitude(Variable variable) => IsAngle(variable, "longitude", 'e') || ColumnNames.IsLongitude(variable.Name);

    /// <summary>Carries a vertical coordinate to metres above the sea; null if the variable is no height or depth.</summary>
    public static double? UpwardFactor(Variable variable)
    {
        string words = $"{variable.Name} {variable.Text("standard_name")}".ToLowerInvariant();
        bool Says(params string[] starts) =>
            words.Split(' ').Any(word => starts.Any(start => word.StartsWith(start, StringComparison.Ordinal)));
        bool isDown = variable.Text("positive") is { Length: > 0 } positive ? positive is "down" or "DOWN" : Says("dep");
        bool isNamed = Says("height", "altitude", "dep") || variable.Name is "z" or "Z" or "alt";
        return variable.Storage == NetCdfType.Text ? null
            : (isDown ? -1 : 1) * (variable.Units.Length == 0 && isNamed ? 1
                : isNamed || Says("lev") || variable.Text("axis") == "Z" ? Units.Length.Named(variable.Units)?.Factor
                : null);
    }

    private static bool IsAngle(Variable variable, string standardName, char direction) => variable.Text("standard_name") == standardName
        || (variable.Units.StartsWith("degree", StringComparison.OrdinalIgnoreCase)
            && variable.Units[6..].TrimStart('s', '_', ' ').ToLowerInvariant() is [var first, ..] && first == direction
            && !ColumnNames.IsNotTheMean($"{variable.Name} {variable.Text("long_name")}"));

    private static string? ByStandardName(Variable variable) => variable.Text("standard_name") switch
    {
        "wind_speed" => Speed,
        "eastward_wind" or "x_wind" or "grid_eastward_wind" => Eastward,
        "northward_wind" or "y_wind" or "grid_northward_wind" => Northward,
        "sea_surface_wave_significant_height" => Waves,
        _ => null,
    };

    private static string? ByWords(string words) => ColumnNames.WindComponent(words) switch
    {
        'u' => Eastward,
        'v' => Northward,
        _ => ColumnNames.WindSpeed(words) == NameMatch.Usual ? Speed : ColumnNames.WaveHeight(words) == NameMatch.Usual ? Waves : null,
    };
}
