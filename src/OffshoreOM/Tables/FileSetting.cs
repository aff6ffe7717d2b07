namespace OffshoreOM.Tables;

/// <summary>A study key that settles how a file is read. The <c>inspect</c> command has an option of the same name.</summary>
internal sealed record FileSetting(string Section, string Key)
{
    public static readonly FileSetting WindColumn = new("weather", "wind_column");
    public static readonly FileSetting WaveColumn = new("weather", "wave_column");
    public static readonly FileSetting TimeColumn = new("weather", "time_column");
    public static readonly FileSetting WindUnit = new("weather", "wind_unit");
    public static readonly FileSetting WaveUnit = new("weather", "wave_unit");
    public static readonly FileSetting Height = new("weather", "height_m");
    public static readonly FileSetting DateFormat = new("weather", "date_format");
    public static readonly FileSetting WeatherSheet = new("weather", "sheet");
    public static readonly FileSetting Where = new("weather", "where");
    public static readonly FileSetting Latitude = new("weather", "latitude");
    public static readonly FileSetting Longitude = new("weather", "longitude");
    public static readonly FileSetting TurbineName = new("turbine", "name");
    public static readonly FileSetting RatedPower = new("turbine", "rated_power_mw");
    public static readonly FileSetting AirDensity = new("turbine", "air_density_kg_per_m3");
    public static readonly FileSetting CurveWindColumn = new("turbine", "wind_column");
    public static readonly FileSetting CurveWindUnit = new("turbine", "wind_unit");
    public static readonly FileSetting PowerColumn = new("turbine", "power_column");
    public static readonly FileSetting PowerUnit = new("turbine", "power_unit");
    public static readonly FileSetting CurveWhere = new("turbine", "where");
    public static readonly FileSetting CurveSheet = new("turbine", "sheet");

    public string Option => "--" + Key.Replace('_', '-');

    public override string ToString() => $"{Section}.{Key} (inspect: {Option})";
}
