using OffshoreOM.Site.Columns;
using OffshoreOM.Site.Dates;
using OffshoreOM.Tables;

namespace OffshoreOM.Site.Weather;

/// <summary>Reads a weather table in one pass, keeping only the time, the wind and the waves.</summary>
internal sealed class WeatherReader
{
    private readonly List<string> warnings = [];
    private readonly List<double> wind = [];
    private readonly List<double> northward = [];
    private readonly List<double> wave = [];
    private readonly List<string> stations = [];
    private readonly FileTable table;
    private readonly WeatherColumns columns;
    private readonly TableColumn? station;
    private readonly TimeAxis times;

    private WeatherReader(WeatherFileTable source, double? hubHeightM)
    {
        table = source.Table;
        warnings.AddRange(source.Warnings);
        columns = WeatherColumns.Find(source, hubHeightM, warnings);
        station = table.Columns.Where(column => ColumnNames.IsStation(column.Name) && column != columns.Wave)
            .MaxBy(column => (table.SampleOf(column).Distinct().Count() > 1, !ColumnNames.IsHeight(column.Name)));
        times = new TimeAxis(table, source.Options.DateFormat);
    }

    public static WeatherRecord Read(string path, WeatherOptions options) => new WeatherFiles([path], options).Read(options.HubHeightM);

    /// <summary>Null if the table has neither wind nor waves.</summary>
    public static RecordPart? Read(WeatherFileTable source, double? hubHeightM)
    {
        var reader = new WeatherReader(source, hubHeightM);
        if (reader.columns is { Wind: null, Wave: null })
        {
            return null;
        }

        reader.ReadRows();
        return reader.ToPart(source.IsMinor);
    }

    public static double Speed(double eastward, double northward) => Math.Sqrt((eastward * eastward) + (northward * northward));

    private void ReadRows()
    {
        var skipped = new SkippedRows("without a date");
        foreach (RowReader row in table.Rows())
        {
            if (columns.Time.Read(row) is { } stamp)
            {
                table.CheckAlignment(row);
                times.Add(stamp, columns.Time, row);
                Add(wind, row, columns.Wind?.First);
                Add(northward, row, columns.Wind?.Northward);
                Add(wave, row, columns.Wave);
                if (station is not null && stations.Count < 2 && row[station.Index] is { IsEmpty: false } name
                    && (stations.Count == 0 || !name.SequenceEqual(stations[0])))
                {
                    stations.Add(name.ToString());
                }
            }
            else if (CellText.HasDigit(columns.Time.Text(row))
                && CellText.TryNumber(row[(columns.Wind?.First ?? columns.Wave!).Index], out _))
            {
                throw table.Fault(
                    $"{CellText.Quote(columns.Time.Text(row))} is not a date and time. "
                        + $"Correct it, or name another column with {FileSetting.TimeColumn}.",
                    row.Line);
            }
            else if (StartsAnotherTable(row))
            {
                warnings.Add($"Another table, with other columns, starts at line {row.Line} and is not read.");
                break;
            }
            else
            {
                skipped.Add(row);
            }
        }

        skipped.Report(warnings);
    }

    private void Add(List<double> values, RowReader row, TableColumn? column)
    {
        if (column is not null)
        {
            values.Add(table.Number(row, column));
        }
    }

    /// <summary>Files joined end to end repeat their header, which is harmless. Under other names, the columns mean other things.</summary>
    private bool StartsAnotherTable(RowReader row)
    {
        string[] names = [.. row.ToArray().Select(name => name.TrimStart('#', ' '))];
        bool IsRepeated(TableColumn? column) => column is null
            || new[] { column.Name, column.Below }.Contains(names.ElementAtOrDefault(column.Index), StringComparer.OrdinalIgnoreCase);
        return names.Count(name => name.Length > 0) > 1 && !names.Any(CellText.IsValue)
            && WeatherColumns.Kinds[0](names.ElementAtOrDefault(columns.Time.Columns[0].Index) ?? "")
            && !(IsRepeated(columns.Wind?.First) && IsRepeated(columns.Wave));
    }

    private RecordPart? ToPart(bool isMinor)
    {
        if (wind.Count + wave.Count == 0)
        {
            throw table.Fault(
                $"No row has a date in {FileTable.List(columns.Time.Columns)}. Name the column of dates with {FileSetting.TimeColumn}.");
        }

        (int[] minutes, string? order) = times.Finish(warnings);
        Series? windSeries = columns.Wind is null ? null : WindSeries(columns.Wind, minutes);
        Series? waveSeries = columns.Wave is null ? null : WaveSeries(columns.Wave, minutes);
        string? zone = times.OffsetMinutes is { } offset ? Stamp.Zone(offset) : null;
        string timeDescription = string.Join(
            "; ", new[] { string.Join(", ", columns.Time.Columns.Select(column => column.Name)), order, zone }.OfType<string>());
        if (stations.Count > 1 && !ColumnNames.IsHeight(station!.Name))
        {
            warnings.Add($"Column {station} has several values, whose rows are read as one record. {FileSetting.Where} picks one.");
        }

        return (windSeries ?? waveSeries) is null
            ? null
            : new RecordPart(
                table, columns, timeDescription, times.OffsetMinutes, windSeries, waveSeries, isMinor, RepeatAdvice(), warnings)
            {
                IsReadAnew = times.HasMendedYears || (table.Comments.Count > 0 && columns.StatedHeightM != columns.Wind?.HeightM)
                    || table.Columns.Any(column => column.Level is not null || column.Comment.Length > 0 || column.Meaning != column.Name),
            };
    }

    private string RepeatAdvice()
    {
        TableColumn? Varying(Func<string, bool> isNamed) =>
            table.Columns.FirstOrDefault(column => isNamed(column.Name) && table.SampleOf(column).Distinct().Count() > 1);
        return stations is [var first, var second]
            ? $"The file holds several sites or heights, such as {CellText.Quote(first)} and {CellText.Quote(second)}. "
                + $"Pick one with {FileSetting.Where}, as in {{ {station!.Name}: {first} }} or {station.Name}={first}."
            : (Varying(ColumnNames.IsLatitude) ?? Varying(ColumnNames.IsLongitude)) is not null
                ? $"The file holds several sites. Give the position of yours with {GridCell.Advice}."
            : $"If the file holds several sites or heights, pick one with {FileSetting.Where}. "
                + $"If the time of day is in another column, name both with {FileSetting.TimeColumn}.";
    }

    private Series WindSeries(WindColumns source, int[] minutes)
    {
        (TableColumn first, TableColumn? second, _) = source;
        Quantity.Wind.Clean(
            wind, columns.WindUnit, isSigned: second is not null || source.LoneComponent is not null, first, table, warnings);
        if (second is not null)
        {
            Quantity.Wind.Clean(northward, columns.WindUnit, isSigned: true, second, table, warnings);
        }

        double[] speeds = second is null ? [.. wind] : [.. wind.Zip(northward, Speed)];
        return speeds.Any(double.IsFinite)
            ? Describe(first, source.Name, columns.WindUnit, Quantity.Wind, minutes, speeds)
            : throw table.Fault($"Column {first} holds no wind speeds. Name another with {FileSetting.WindColumn}.");
    }

    private Series? WaveSeries(TableColumn source, int[] minutes)
    {
        Quantity.Wave.Clean(wave, columns.WaveUnit, isSigned: false, source, table, warnings);
        if (wave.Exists(double.IsFinite))
        {
            return Describe(source, source.Name, columns.WaveUnit, Quantity.Wave, minutes, [.. wave]);
        }

        warnings.Add($"Column {source} holds no values, so it gives no waves.");
        return null;
    }

    private static Series Describe(TableColumn source, string name, Unit? unit, Quantity quantity, int[] minutes, double[] values) =>
        new(name, unit?.Name ?? $"{quantity.BaseUnit} (assumed)", minutes, values)
        {
            IsUnitAssumed = unit is null,
            Cells = source.Cell is null ? [] : [source.Cell],
        };
}
