using System.Text.RegularExpressions;
using OffshoreOM.Site.Columns;
using OffshoreOM.Site.Dates;
using OffshoreOM.Tables;

namespace OffshoreOM.Site.NetCdf;

/// <summary>What a variable is, by the attributes of the CF conventions where it has them, and else by its name.</summary>
internal static partial class CfNames
{
    private const string Speed = "wind speed", Eastward = "eastward wind", Northward = "northward wind", Waves = "wave height";

    /// <summary>Words that the rules for columns take for the variable's quantity; empty unless it is wind or waves.</summary>
    /// <param name="all">The variables beside it. If one of them has the standard name of the quantity, a variable with another standard
    /// name is not that quantity.</param>
    public static string Meaning(Variable variable, IReadOnlyList<Variable> all) =>
        MeaningByNames(variable, all) is var meaning && Objection(variable, meaning) is null ? meaning : "";

    /// <summary>Why a variable that is named like wind or waves is not read as that; null if it is read, or not so named.</summary>
    public static string? WhyPassedOver(Variable variable, IReadOnlyList<Variable> all, bool isWave) =>
        MeaningByNames(variable, all) is { Length: > 0 } meaning && ColumnNames.IsWave(meaning) == isWave
        && Objection(variable, meaning) is { } objection
            ? $"{CellText.Quote(variable.Name)} is passed over, since {objection}."
            : null;

    /// <summary>The height that the variable itself states, as in "100 metre U wind component".</summary>
    public static double? HeightM(Variable variable) => variable.Numbers("height") is [> 0 and var height] ? height
        : ColumnNames.HeightM(variable.Text("long_name")) ?? ColumnNames.HeightM(variable.Text("height"))
            ?? (variable.Numbers("sensor_height") is [> 0 and var above] ? above
                : variable.Numbers("sensor_depth") is [< 0 and var below] ? -below
                : null);

    /// <summary>Whether the variable says which station each value belongs to.</summary>
    public static bool IsStation(Variable variable) => variable.Text("cf_role").ToLowerInvariant() is "timeseries_id" or "trajectory_id"
        || variable.Text("standard_name") is "platform_id" or "platform_name"
        || (ColumnNames.IsStation(variable.Name) && !ColumnNames.IsHeight(variable.Name));

    public static bool IsTime(Variable variable) =>
        CountedTime.IsCount(variable.Units) || (variable.Storage == NetCdfType.Text && ColumnNames.IsDate(variable.Name));

    public static bool IsLatitude(Variable variable) => IsAngle(variable, "latitude", 'n') || ColumnNames.IsLatitude(variable.Name);

    public static bool IsLongitude(Variable variable) => IsAngle(variable, "longitude", 'e') || ColumnNames.IsLongitude(variable.Name);

    /// <summary>
    /// The factor that converts a vertical coordinate to metres above the sea; null if the variable is no height or depth.
    /// </summary>
    public static double? UpwardFactor(Variable variable)
    {
        string words = $"{variable.Name} {variable.Text("standard_name")}".ToLowerInvariant();
        bool Says(params string[] starts) =>
            words.Split(' ').Any(word => starts.Any(start => word.StartsWith(start, StringComparison.Ordinal)));
        string positive = variable.Text("positive").ToLowerInvariant();
        bool isDown = positive.Length > 0 ? positive.StartsWith("down", StringComparison.Ordinal) : Says("dep");
        bool isNamed = Says("height", "altitude", "dep") || variable.Name is "z" or "Z" or "alt";
        return variable.Storage == NetCdfType.Text ? null
            : (isDown ? -1 : 1) * (variable.Units.Length == 0 && isNamed ? 1
                : isNamed || Says("lev") || variable.Text("axis") is "Z" or "z" || (positive.Length > 0 && variable.Dimensions.Length <= 1)
                    ? Units.Length.Named(variable.Units)?.Factor
                : null);
    }

    private static string MeaningByNames(Variable variable, IReadOnlyList<Variable> all)
    {
        string name = variable.Name, description = $"{variable.Text("standard_name")} {variable.Text("long_name")}";
        string? standard = ByStandardName(variable);
        string meaning = standard ?? ByWords(variable.Text("long_name")) ?? ByWords(variable.Text("standard_name")) ?? name;
        bool isWave = ColumnNames.IsWave(meaning), isWind = !isWave && ColumnNames.IsWind(meaning);
        bool isOutranked = standard is null && variable.Text("standard_name") is not ("" or "unknown")
            && all.Any(other => ByStandardName(other) is { } known && (known == Waves) == isWave);
        bool isDenied = standard is null
            && (ColumnNames.IsNotTheMean(description) || StandardNameModifier().IsMatch(variable.Text("standard_name"))
                || (isWave ? ColumnNames.IsPartOfTheSea(description) : ColumnNames.IsNotWind(description)));
        return !(isWave || isWind) || isOutranked || isDenied || variable.Storage == NetCdfType.Text || ColumnNames.IsNotTheMean(name)
            || variable.Text("flag_meanings").Length > 0
            ? ""
            : isWave && ColumnNames.WaveHeight(name) == NameMatch.Usual ? name : meaning;
    }

    private static string? Objection(Variable variable, string meaning) =>
        OtherStatistic().Match(Remark().Replace(variable.Text("cell_methods"), "")) is { Success: true } method
            ? $"by its cell_methods it is a {method.Value.Replace('_', ' ')}"
        : variable.Units.Length > 0
            && (ColumnNames.IsWave(meaning) ? Units.Length.Named(variable.Units) : Units.Speed.In(variable.Units)) is null
            ? $"its unit {CellText.Quote(variable.Units)} is not known"
        : null;

    private static bool IsAngle(Variable variable, string standardName, char direction) => variable.Text("standard_name") == standardName
        || (variable.Units.StartsWith("degree", StringComparison.OrdinalIgnoreCase)
            && variable.Units[6..].TrimStart('s', '_', ' ').ToLowerInvariant() is [var first, ..] && first == direction
            && !ColumnNames.IsNotTheMean($"{variable.Name} {variable.Text("long_name")}"));

    private static string? ByStandardName(Variable variable) => variable.Text("standard_name").ToLowerInvariant() switch
    {
        "wind_speed" => Speed,
        "eastward_wind" or "x_wind" or "grid_eastward_wind" => Eastward,
        "northward_wind" or "y_wind" or "grid_northward_wind" => Northward,
        "sea_surface_wave_significant_height" or "significant_height_of_wind_and_swell_waves" => Waves,
        _ => null,
    };

    private static string? ByWords(string words) => ColumnNames.WindComponent(words) switch
    {
        'u' => Eastward,
        'v' => Northward,
        _ => ColumnNames.WindSpeed(words) == NameMatch.Usual ? Speed : ColumnNames.WaveHeight(words) == NameMatch.Usual ? Waves : null,
    };

    /// <summary>The methods of CF's appendix E that give no typical value.</summary>
    [GeneratedRegex(
        @"(?<!\p{L})(max(imum)?|min(imum)?|standard[_ ]deviation|std(ev|dev)?|variance"
            + @"|(?<!mid_)range|sum|mean_of_upper_decile)(?![\p{L}:])",
        RegexOptions.IgnoreCase)]
    private static partial Regex OtherStatistic();

    /// <summary>Such as "(interval: 10 min)", with or without its brackets.</summary>
    [GeneratedRegex(@"\(.*?\)|[0-9]+[ -]?min\b")]
    private static partial Regex Remark();

    [GeneratedRegex(@"\s(detection_minimum|number_of_observations|standard_error|status_flag)$")]
    private static partial Regex StandardNameModifier();
}
