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
    private readonly WeatherFileTable source;
    private readonly List<(QualityFlags Flags, List<double> Values)> flagged = [];

    private WeatherReader(WeatherFileTable source, double? hubHeightM)
    {
        (this.source, table) = (source, source.Table);
        warnings.AddRange(source.Warnings);
        columns = WeatherColumns.Find(source, hubHeightM, warnings);
        station = table.Columns.Where(column => ColumnNames.IsStation(column.Name) && column != columns.Wave)
            .MaxBy(column => (table.SampleOf(column).Distinct().Count() > 1, !ColumnNames.IsHeight(column.Name)));
        times = new TimeAxis(table, source.Options.DateFormat);
        foreach ((TableColumn? column, List<double> values) in
            new[] { (columns.Wind?.First, wind), (columns.Wind?.Northward, northward), (columns.Wave, wave) })
        {
            flagged.AddRange(column is not null && source.FlagsOf(column) is { } flags ? [(new QualityFlags(flags, column), values)] : []);
        }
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
        return reader.ToPart();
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
                flagged.ForEach(column => column.Flags.Add(row));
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

    /// <summary>
    /// Whether the row is a header with other names, after which the columns mean other things. A repeat of the same header is harmless.
    /// </summary>
    private bool StartsAnotherTable(RowReader row)
    {
        string[] names = [.. row.ToArray().Select(name => name.TrimStart('#', ' '))];
        bool IsRepeated(TableColumn? column) => column is null
            || new[] { column.Name, column.Below }.Contains(names.ElementAtOrDefault(column.Index), StringComparer.OrdinalIgnoreCase);
        return names.Count(name => name.Length > 0) > 1 && !names.Any(CellText.IsValue)
            && WeatherColumns.Kinds[0](names.ElementAtOrDefault(columns.Time.Columns[0].Index) ?? "")
            && !(IsRepeated(columns.Wind?.First) && IsRepeated(columns.Wave));
    }

    private RecordPart? ToPart()
    {
        if (wind.Count + wave.Count == 0)
        {
            throw table.Fault(
                $"No row has a date in {FileTable.List(columns.Time.Columns)}. Name the column of dates with {FileSetting.TimeColumn}.");
        }

        (int[] minutes, string? order) = times.Finish(warnings);
        bool hasBadValues = false;
        foreach ((QualityFlags flags, List<double> values) in flagged)
        {
            hasBadValues |= flags.Apply(values, warnings);
        }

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
                source, columns, timeDescription, times.OffsetMinutes, windSeries, waveSeries, RepeatAdvice(), warnings)
            {
                Station = stations is [var only] && !ColumnNames.IsHeight(station!.Name) ? only : null,
                HasAmbiguousDates = times.HasAmbiguousDates,
                WasMisread = source.WasMisread || hasBadValues || columns.HasProvidersUnit,
                WasReadDifferently =
                    times.HasCorrectedCenturies || (table.Comments.Count > 0 && columns.StatedHeightM != columns.Wind?.HeightM)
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
            : $"If the file holds several sites or heights, pick one with {FileSetting.Where}, or by its position. "
                + $"If the time of day is in another column, name both with {FileSetting.TimeColumn}.";
    }

    private Series WindSeries(WindColumns read, int[] minutes)
    {
        (TableColumn first, TableColumn? second, _) = read;
        Quantity.Wind.Clean(
            wind, columns.WindUnit, isSigned: second is not null || read.LoneComponent is not null, first, table, warnings);
        if (second is not null)
        {
            Quantity.Wind.Clean(northward, columns.WindUnit, isSigned: true, second, table, warnings);
        }

        double[] speeds = second is null ? [.. wind] : [.. wind.Zip(northward, Speed)];
        return speeds.Any(double.IsFinite)
            ? Describe(first, read.Name, columns.WindUnit, Quantity.Wind, minutes, speeds)
            : throw table.Fault(
                $"Column {first} holds no wind speeds{(source.FlagsOf(first) is { } flags ? $" that {flags} lets pass" : "")}. "
                    + $"Name another with {FileSetting.WindColumn}.");
    }

    private Series? WaveSeries(TableColumn column, int[] minutes)
    {
        if (source.Options.IsOtherQuantity)
        {
            Quantity.RemoveCodes(wave, column, warnings);
            string unit = column.Below.Length > 0 ? column.Below : column.Name.Split('(', '[').ElementAtOrDefault(1) ?? "";
            return wave.Exists(double.IsFinite) ? new Series(column.Name, unit.Trim('(', '[', ']', ')', ' '), minutes, [.. wave]) : null;
        }

        Quantity.Wave.Clean(wave, columns.WaveUnit, isSigned: false, column, table, warnings);
        if (wave.Exists(double.IsFinite))
        {
            return Describe(column, column.Name, columns.WaveUnit, Quantity.Wave, minutes, [.. wave]);
        }

        warnings.Add($"Column {column} holds no values, so it gives no waves.");
        return null;
    }

    private static Series Describe(TableColumn source, string name, Unit? unit, Quantity quantity, int[] minutes, double[] values) =>
        new(name, unit?.Name ?? $"{quantity.BaseUnit} (assumed)", minutes, values)
        {
            IsUnitAssumed = unit is null,
            Cells = source.Cell is null ? [] : [source.Cell],
        };
}
