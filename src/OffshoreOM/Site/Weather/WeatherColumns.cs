using OffshoreOM.Site.Columns;
using OffshoreOM.Site.Dates;
using OffshoreOM.Site.Tables;
using static System.FormattableString;

namespace OffshoreOM.Site.Weather;

/// <summary>What the header of a weather table means: its columns, their units (null where none is stated) and the wind's height.</summary>
internal sealed record WeatherColumns(TimeColumns Time, WindColumns Wind, Unit? WindUnit, double? HeightM, Column? Wave, Unit? WaveUnit)
{
    public static Func<string, bool>[] Kinds { get; } =
    [
        name => ColumnNames.IsDate(name) || ColumnNames.IsYear(name),
        name => ColumnNames.WindSpeed(name) > NameMatch.None || ColumnNames.WindComponent(name) is not null,
        name => ColumnNames.WaveHeight(name) > NameMatch.None,
    ];

    public static WeatherColumns Find(Table table, WeatherOptions options, List<string> warnings)
    {
        TimeColumns time = TimeColumns.Find(table, options.TimeColumn)
            ?? throw table.Fault($"No column of dates was found among {Table.List(table.Columns)}. Name it with {FileSetting.TimeColumn}.");
        WindColumns wind = FindWind(table, options);
        Column? wave = options.WaveColumn switch
        {
            null => ColumnChoice.Single(table, ColumnNames.WaveHeight, "the significant wave height", FileSetting.WaveColumn),
            var name when name.Equals(WeatherOptions.NoColumn, StringComparison.OrdinalIgnoreCase) => null,
            var name => table.Named(name, FileSetting.WaveColumn),
        };

        if (options.HeightM is { } given && wind.HeightM is { } stated && Math.Abs(given - stated) > 0.5)
        {
            warnings.Add(
                Invariant(
                    $"Column {wind.First} names a height of {stated:0.#} m, but {FileSetting.Height} says {given:0.#} m, which is used."));
        }

        double? heightM = options.HeightM ?? wind.HeightM
            ?? table.Preamble.Select(ColumnNames.HeightInNote).FirstOrDefault(height => height is not null);

        Unit? windUnit = options.WindUnit is null
            ? StatedWindUnit(table, wind, warnings)
            : Units.Speed.Given(options.WindUnit, FileSetting.WindUnit, table);
        Unit? waveUnit = options.WaveUnit is not null ? Units.Length.Given(options.WaveUnit, FileSetting.WaveUnit, table)
            : wave is null ? null
            : Units.Length.In(wave.Label)
                ?? UnitAbove(table, wave, Quantity.Wave, line => ColumnNames.WaveHeight(line) > NameMatch.None, warnings);
        return new WeatherColumns(time, wind, windUnit, heightM, wave, waveUnit);
    }

    public static WindColumns FindWind(Table table, WeatherOptions options) => options.WindColumn is { } name
        ? WindColumns.Named(table, name)
        : WindColumns.Nearest(table, options.HeightM ?? options.HubHeightM ?? WeatherOptions.UsualHubHeightM);

    private static Unit? StatedWindUnit(Table table, WindColumns wind, List<string> warnings)
    {
        if (wind.Label.Contains("bft", StringComparison.OrdinalIgnoreCase)
            || wind.Label.Contains("beaufort", StringComparison.OrdinalIgnoreCase))
        {
            throw table.Fault(
                $"Column {wind.First} is in Beaufort, which is too coarse to use. Name a column of speeds with {FileSetting.WindColumn}.");
        }

        // KNMI files are in tenths even when their legend has been cut off.
        string name = wind.First.Name.ToUpperInvariant();
        bool isKnmi = name is "FG" or "FH" or "FF" or "FHVEC" or "FHX"
            && table.Columns.Any(column => column.Name.Equals("YYYYMMDD", StringComparison.OrdinalIgnoreCase));
        return Units.Speed.In(wind.Label) ?? UnitAbove(table, wind.First, Quantity.Wind, _ => true, warnings)
            ?? (isKnmi ? Units.Speed.Named("0.1 m/s") : null);
    }

    /// <summary>The unit in a legend's line on the column, or else the one unit in the lines above that bear on the quantity.</summary>
    private static Unit? UnitAbove(Table table, Column column, Quantity quantity, Func<string, bool> isRelevant, List<string> warnings)
    {
        Unit[] Mentioned(Func<string, bool> isWanted) =>
            [.. table.Preamble.Where(isWanted).Select(quantity.Units.In).OfType<Unit>().Distinct()];
        if (Mentioned(line => line.Split(' ', ':', '=')[0].Equals(column.Name, StringComparison.OrdinalIgnoreCase)) is [var inLegend])
        {
            return inLegend;
        }

        Unit[] units = Mentioned(isRelevant);
        if (units is [{ Factor: not 1 } only])
        {
            warnings.Add(
                $"Column {column} states no unit, and was read as {only.Name}, which a line above it mentions. "
                    + $"Set {quantity.UnitSetting} if that is wrong.");
        }

        return units.Length <= 1 ? units.FirstOrDefault()
            : throw table.Fault(
                $"Column {column} states no unit, and the lines above it mention "
                    + $"{string.Join(" and ", units.Select(unit => unit.Name))}. Set {quantity.UnitSetting}.");
    }
}
