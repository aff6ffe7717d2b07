using OffshoreOM.Site.Columns;
using OffshoreOM.Site.Dates;
using OffshoreOM.Site.Tables;
using static System.FormattableString;

namespace OffshoreOM.Site.Weather;

/// <summary>Reads a weather file in one pass, keeping only the time, the wind and the waves.</summary>
internal sealed class WeatherReader
{
    private readonly List<string> warnings = [];
    private readonly List<double> wind = [];
    private readonly List<double> northward = [];
    private readonly List<double> wave = [];
    private readonly Table table;
    private readonly WeatherColumns columns;
    private readonly TimeAxis times;

    private WeatherReader(Table table, WeatherOptions options)
    {
        this.table = table;
        columns = WeatherColumns.Find(table, options, warnings);
        times = new TimeAxis(table, options.DateFormat);
    }

    public static Table FindTable(string path, WeatherOptions options)
    {
        Func<string[], int> countKnown =
            ColumnChoice.Counter(WeatherColumns.Kinds, options.TimeColumn, options.WindColumn, options.WaveColumn);
        return LongTable.Widen(TableFinder.Find(path, countKnown, options.Sheet, FileSetting.WeatherSheet), options);
    }

    public static WeatherRecord Read(string path, WeatherOptions options) => Read(FindTable(path, options), options);

    public static WeatherRecord Read(Table table, WeatherOptions options)
    {
        var reader = new WeatherReader(table, options);
        reader.ReadRows();
        return reader.ToRecord();
    }

    private void ReadRows()
    {
        var skipped = new SkippedRows("without a date");
        foreach (RowReader row in table.Rows())
        {
            if (columns.Time.Read(row) is { } stamp)
            {
                table.CheckAlignment(row);
                times.Add(stamp, columns.Time, row);
                wind.Add(table.Number(row, columns.Wind.First));
                if (columns.Wind.Northward is not null)
                {
                    northward.Add(table.Number(row, columns.Wind.Northward));
                }

                if (columns.Wave is not null)
                {
                    wave.Add(table.Number(row, columns.Wave));
                }
            }
            else if (CellText.HasDigit(columns.Time.Text(row)) && CellText.TryNumber(row[columns.Wind.First.Index], out _))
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

    /// <summary>Files joined end to end repeat their header, which is harmless. Under other names, the columns mean other things.</summary>
    private bool StartsAnotherTable(RowReader row)
    {
        string[] names = [.. row.ToArray().Select(name => name.TrimStart('#', ' '))];
        bool IsRepeated(Column? column) => column is null
            || new[] { column.Name, column.Below }.Contains(names.ElementAtOrDefault(column.Index), StringComparer.OrdinalIgnoreCase);
        return names.Count(name => name.Length > 0) > 1 && !names.Any(CellText.IsValue)
            && WeatherColumns.Kinds[0](names.ElementAtOrDefault(columns.Time.Columns[0].Index) ?? "")
            && !(IsRepeated(columns.Wind.First) && IsRepeated(columns.Wave));
    }

    private WeatherRecord ToRecord()
    {
        if (wind.Count == 0)
        {
            throw table.Fault(
                $"No row has a date in {Table.List(columns.Time.Columns)}. Name the column of dates with {FileSetting.TimeColumn}.");
        }

        (int[] minutes, string? order) = times.Finish(warnings);
        Series windSeries = WindSeries();
        Series? waveSeries = WaveSeries();
        TimeSpan step =
            RowOrder.Arrange(table, minutes, waveSeries is null ? [windSeries.Values] : [windSeries.Values, waveSeries.Values], warnings);

        string? zone = times.OffsetMinutes is { } offset
            ? Invariant($"UTC{(offset < 0 ? '-' : '+')}{Math.Abs(offset) / 60:00}:{Math.Abs(offset) % 60:00}")
            : null;
        string timeDescription = string.Join(
            "; ", new[] { string.Join(", ", columns.Time.Columns.Select(column => column.Name)), order, zone }.OfType<string>());
        return new WeatherRecord(
            table.Path, table.Dialect.Description, timeDescription, minutes, step, windSeries, waveSeries, columns.HeightM, warnings);
    }

    private Series WindSeries()
    {
        (Column first, Column? second, _) = columns.Wind;
        Quantity.Wind.Clean(wind, columns.WindUnit, isSigned: second is not null, first, table, warnings);
        if (second is not null)
        {
            Quantity.Wind.Clean(northward, columns.WindUnit, isSigned: true, second, table, warnings);
        }

        double[] speeds = second is null ? [.. wind] : [.. wind.Zip(northward, (u, v) => Math.Sqrt((u * u) + (v * v)))];
        return speeds.Any(double.IsFinite)
            ? new Series(columns.Wind.Name, columns.WindUnit?.Name ?? "m/s (assumed)", speeds) { IsUnitAssumed = columns.WindUnit is null }
            : throw table.Fault($"Column {first} holds no wind speeds. Name another with {FileSetting.WindColumn}.");
    }

    private Series? WaveSeries()
    {
        if (columns.Wave is null)
        {
            return null;
        }

        Quantity.Wave.Clean(wave, columns.WaveUnit, isSigned: false, columns.Wave, table, warnings);
        if (wave.Exists(double.IsFinite))
        {
            return new Series(columns.Wave.Name, columns.WaveUnit?.Name ?? "m (assumed)", [.. wave]) { IsUnitAssumed = columns.WaveUnit is null };
        }

        warnings.Add($"Column {columns.Wave} holds no values, so the record has no waves.");
        return null;
    }
}
