namespace OffshoreOM.Site.Tables;

/// <summary>A study key that settles how a file is read. The <c>inspect</c> command has an option of the same name.</summary>
internal sealed record Setting(string Section, string Key)
{
    public static readonly Setting WindColumn = new("weather", "wind_column");
    public static readonly Setting WaveColumn = new("weather", "wave_column");
    public static readonly Setting TimeColumn = new("weather", "time_column");
    public static readonly Setting WindUnit = new("weather", "wind_unit");
    public static readonly Setting WaveUnit = new("weather", "wave_unit");
    public static readonly Setting Height = new("weather", "height_m");
    public static readonly Setting DateFormat = new("weather", "date_format");
    public static readonly Setting WeatherSheet = new("weather", "sheet");
    public static readonly Setting CurveWindColumn = new("turbine", "wind_column");
    public static readonly Setting CurveWindUnit = new("turbine", "wind_unit");
    public static readonly Setting PowerColumn = new("turbine", "power_column");
    public static readonly Setting PowerUnit = new("turbine", "power_unit");
    public static readonly Setting CurveSheet = new("turbine", "sheet");

    public string Option => "--" + Key.Replace('_', '-');

    public override string ToString() => $"{Section}.{Key} (inspect: {Option})";
}
