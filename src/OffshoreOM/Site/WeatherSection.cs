using OffshoreOM.Binding;
using OffshoreOM.Site.Dates;
using OffshoreOM.Site.Weather;
using OffshoreOM.Tables;

namespace OffshoreOM.Site;

internal enum SyntheticClimate
{
    NorthSea,
    GermanBight,
}

internal enum WeatherGenerator
{
    Arma,
}

internal enum RecordStart
{
    RandomYear,
    First,
}

internal sealed class WeibullSection
{
    [Key("The scale of the wind speed's distribution.", Unit = "m/s", Min = 0.1, Max = 50)]
    public required double ScaleMps { get; init; }

    [Key("The shape of the wind speed's distribution.", Min = 0.5, Max = 50)]
    public required double Shape { get; init; }
}

/// <summary>The site's weather: a distribution of wind, a built-in climate or the user's record.</summary>
internal sealed class WeatherSection : ICheckedSection
{
    public const int MostYears = 1000;
    public const double UsualShearExponent = 0.14;

    [Key("A Weibull distribution of the wind, without seasons or waves.")]
    public WeibullSection? Weibull { get; init; }

    [Key("A built-in climate of hourly wind and waves.")]
    public SyntheticClimate? Synthetic { get; init; }

    [Key("A record of wind, and perhaps waves: NetCDF, text, a workbook or Parquet. The files of a list or a pattern are joined by time.")]
    public FileSet? File { get; init; }

    [Key(
        "The site's latitude, which picks the nearest cell or station that has data, and gives the hours of daylight.",
        Unit = "degrees north",
        Min = -90,
        Max = 90)]
    public double? Latitude { get; init; }

    [Key("The site's longitude. West is negative, or counted on to 360.", Unit = "degrees east", Min = -180, Max = 360)]
    public double? Longitude { get; init; }

    [Key("Picks one station of several, by the value of a column, as in { station_id: B1 }.", MaxCount = 20)]
    public IReadOnlyDictionary<string, string>? Where { get; init; }

    [Key(
        "The file's column of wind speeds, by name or number, or two components as in \"u10,v10\". By default the one nearest to the hub.")]
    public ColumnList? WindColumn { get; init; }

    [Key("The file's column of significant wave heights, by name or number, or none. By default it is found by its name.")]
    public string? WaveColumn { get; init; }

    [Key("The file's column of dates, by name or number, or several as in [date, hour]. By default found by name or content.")]
    public ColumnList? TimeColumn { get; init; }

    [Key("The unit of the file's wind: m/s, km/h, knots, mph, 0.1 m/s, cm/s or ft/s. By default the header's, else m/s.")]
    public string? WindUnit { get; init; }

    [Key("The unit of the file's waves: m, cm, mm, 0.1 m or ft. By default the header's, else m.")]
    public string? WaveUnit { get; init; }

    [Key(
        "The order of the file's dates: day-first, month-first, year-first or a pattern such as dd.MM.yyyy. "
            + "By default the whole column decides.")]
    public string? DateFormat { get; init; }

    [Key("The workbook's sheet, where several hold weather.")]
    public string? Sheet { get; init; }

    [Key(
        "The height of the wind. By default the file's header gives it; otherwise the wind is taken to be at the hub.",
        Unit = "m",
        Min = 1,
        Max = 1000)]
    public double? HeightM { get; init; }

    [Key(
        "The zone of the shifts' clock, such as Europe/Berlin or UTC+01:00. The record is moved to it, with summer time. "
            + "By default the shifts are on the record's own clock.")]
    public string? TimeZone { get; init; }

    [Key("The exponent of the power law that carries the wind to the hub.", Min = 0, Max = 0.6)]
    public double ShearExponent { get; init; } = UsualShearExponent;

    [Key("The year of the weather in which a lifetime starts.")]
    public RecordStart Start { get; init; } = RecordStart.RandomYear;

    [Key("Fits a seasonal model to the file's record, and uses weather generated from it.")]
    public WeatherGenerator? Generate { get; init; }

    [Key(
        "The length of a series of synthetic or generated weather. By default the model chooses.",
        Unit = "years",
        Min = 1,
        Max = MostYears)]
    public int? Years { get; init; }

    public Position? Position => (Latitude, Longitude) is (double north, double east) ? new Position(north, east) : null;

    public LocalClock? Zone => TimeZone is null ? null : LocalClock.Parse(TimeZone);

    public WeatherOptions FileOptions => new()
    {
        WindColumn = WindColumn?.Text,
        WaveColumn = WaveColumn,
        TimeColumn = TimeColumn?.Text,
        WindUnit = WindUnit,
        WaveUnit = WaveUnit,
        HeightM = HeightM,
        DateFormat = DateFormat,
        Sheet = Sheet,
        Site = Position,
        Where = [.. Where?.Select(entry => new Condition(entry.Key, entry.Value)) ?? []],
    };

    public void Check(Place place)
    {
        if (new object?[] { Weibull, Synthetic, File }.Count(kind => kind is not null) != 1)
        {
            place.Fault("expected exactly one of weibull, synthetic and file");
            return;
        }

        (string Key, object? Value)[] fileKeys =
        [
            ("wind_column", WindColumn), ("wave_column", WaveColumn), ("time_column", TimeColumn), ("wind_unit", WindUnit),
            ("wave_unit", WaveUnit), ("date_format", DateFormat), ("sheet", Sheet), ("generate", Generate), ("where", Where),
        ];
        foreach ((string key, _) in fileKeys.Where(entry => File is null && entry.Value is not null))
        {
            place.Fault(key, "applies only to weather from a file");
        }

        (string Key, object? Value)[] hourlyKeys = [("latitude", Latitude), ("longitude", Longitude), ("time_zone", TimeZone)];
        foreach ((string key, _) in hourlyKeys.Where(entry => Weibull is not null && entry.Value is not null))
        {
            place.Fault(key, "applies only to weather from a file, or synthetic weather");
        }

        if (TimeZone is not null && Zone is null)
        {
            place.Fault("time_zone", $"expected {LocalClock.Allowed}, not {CellText.Quote(TimeZone)}");
        }

        if (Weibull is null && Latitude.HasValue != Longitude.HasValue)
        {
            place.Fault(Latitude is null ? "latitude" : "longitude", "is required too: a site has both latitude and longitude");
        }

        if (Years is not null && Synthetic is null && Generate is null)
        {
            place.Fault("years", "applies only to synthetic weather, or with generate: arma");
        }
    }
}
