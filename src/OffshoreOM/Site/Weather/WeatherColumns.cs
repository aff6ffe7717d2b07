using OffshoreOM.Site.Columns;
using OffshoreOM.Site.Dates;
using OffshoreOM.Site.Weather.Layouts;
using OffshoreOM.Tables;
using static System.FormattableString;

namespace OffshoreOM.Site.Weather;

/// <summary>What the header of a weather table means: its columns, their units (null where none is stated) and the wind's height.</summary>
/// <param name="StatedHeightM">The height that the file states. The user may overrule it in <paramref name="HeightM"/>.</param>
internal sealed record WeatherColumns(
    TimeColumns Time, WindColumns? Wind, Unit? WindUnit, double? StatedHeightM, double? HeightM, TableColumn? Wave, Unit? WaveUnit)
{
    public static Func<string, bool>[] Kinds { get; } =
        [name => ColumnNames.IsDate(name) || ColumnNames.IsYear(name), ColumnNames.IsWind, ColumnNames.IsWave];

    /// <summary>The wind's unit is known only from the provider's habit.</summary>
    public bool HasProvidersUnit { get; init; }

    public static WeatherColumns Find(WeatherFileTable source, double? hubHeightM, List<string> warnings)
    {
        (FileTable table, WeatherOptions options) = source;
        TimeColumns time = TimeColumns.Find(table, options.TimeColumn)!;
        WindColumns? wind = source.Wind(hubHeightM);
        TableColumn? wave = source.Wave(warnings);
        warnings.AddRange(wave is null && !options.SkipsWaves ? source.PassedOverWaves : []);
        double? statedM = wind is null ? null : StatedHeight(table, wind, options, warnings);
        if (wind?.PassedOver is { } empty)
        {
            warnings.Add($"Column {empty} holds no values, so {wind.First} is read in its place.");
        }

        if (wind is { Rivals.Count: > 0 })
        {
            warnings.Add(
                Invariant($"Column {wind.First} is taken for the wind, being at exactly {wind.HeightM:0.#} m, and not ")
                    + $"{FileTable.List(wind.Rivals)}. Set {FileSetting.WindColumn} if that is wrong.");
        }

        Unit? windUnit = options.WindUnit is not null ? Units.Speed.Given(options.WindUnit, FileSetting.WindUnit, table)
            : wind is null ? null
            : StatedWindUnit(table, wind, warnings);
        bool isProvidersUnit = false;
        if (windUnit is null && wind is not null && ProviderUnits.OfWind(table, wind.First) is var (usual, provider))
        {
            (windUnit, isProvidersUnit) = (usual, true);
            warnings.Add(
                $"Column {wind.First} states no unit, and was read as {usual.Name}, as in {provider}. "
                    + $"Set {FileSetting.WindUnit} if that is wrong.");
        }

        Unit? waveUnit = options.IsOtherQuantity ? null
            : options.WaveUnit is not null ? Units.Length.Given(options.WaveUnit, FileSetting.WaveUnit, table)
            : wave is null ? null
            : Units.Length.In(wave.Label) ?? Units.Length.In(wave.Comment)
                ?? UnitAbove(table, wave, Quantity.Wave, ColumnNames.IsWave, warnings);
        return new WeatherColumns(time, wind, windUnit, statedM, wind is null ? null : options.HeightM ?? statedM, wave, waveUnit)
        {
            HasProvidersUnit = isProvidersUnit,
        };
    }

    private static double? StatedHeight(FileTable table, WindColumns wind, WeatherOptions options, List<string> warnings)
    {
        if (options.HeightM is { } given && wind.HeightM is { } stated && Math.Abs(given - stated) > 0.5)
        {
            warnings.Add(
                Invariant(
                    $"Column {wind.First} names a height of {stated:0.#} m, but {FileSetting.Height} says {given:0.#} m, which is used."));
        }

        double? heightM = wind.HeightM ?? table.Preamble.Select(ColumnNames.HeightInNote).FirstOrDefault(height => height is not null);
        if ((heightM ?? options.HeightM) is null && HeaderHints.HeightInComments(table) is { } commented)
        {
            warnings.Add(
                Invariant($"The wind's height of {commented:0.#} m is taken from a comment. Set {FileSetting.Height} if that is wrong."));
            return commented;
        }

        return heightM;
    }

    private static Unit? StatedWindUnit(FileTable table, WindColumns wind, List<string> warnings)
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
        return Units.Speed.In(wind.Label) ?? Units.Speed.In(wind.First.Comment)
            ?? UnitAbove(table, wind.First, Quantity.Wind, _ => true, warnings) ?? (isKnmi ? Units.Speed.Named("0.1 m/s") : null);
    }

    /// <summary>
    /// Looks for a column's unit above the table: first in a line that starts with its name, and then in all lines about its quantity.
    /// </summary>
    private static Unit? UnitAbove(
        FileTable table, TableColumn column, Quantity quantity, Func<string, bool> isRelevant, List<string> warnings)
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
