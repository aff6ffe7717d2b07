using OffshoreOM.Site.Columns;
using OffshoreOM.Site.Dates;
using OffshoreOM.Tables;

namespace OffshoreOM.Site.Weather.Layouts;

/// <summary>Some archives write a row per measurement: a time, a variable's name and a value. This gives each variable a column.</summary>
internal static class LongTable
{
    private const int MostColumns = 60;

    /// <summary>The table with a column for each variable of wind or waves; the table itself if it is not of that shape.</summary>
    public static WeatherFileTable Widen(WeatherFileTable narrow)
    {
        (FileTable table, WeatherOptions options) = narrow;
        TableColumn? Find(Func<string, bool> isNamed) => table.Columns.FirstOrDefault(column => isNamed(column.Name));
        if ((Find(ColumnNames.IsJustValue) ?? Find(ColumnNames.MayBeValue)) is not { } value
            || VariableColumn(table, value, options) is not { } variable)
        {
            return narrow;
        }

        // The columns of stations and positions are kept, so that the rows of different places are not merged.
        TimeColumns time = TimeColumns.Find(table, options.TimeColumn)!;
        TableColumn[] keys =
        [
            .. time.Columns,
            .. table.Columns.Where(column => ColumnNames.IsStation(column.Name) && !ColumnNames.IsHeight(column.Name)).Take(1),
            .. table.Columns.Where(
                column => options.Site is not null && (ColumnNames.IsLatitude(column.Name) || ColumnNames.IsLongitude(column.Name))),
        ];
        List<TableColumn> columns = [.. keys.Select((key, index) => key with { Index = index })];
        Dictionary<int, TableColumn> flagsByColumn = [];
        var source = new LongColumns(variable, value, Find(ColumnNames.IsUnit), QualityFlags.ColumnFor(table, value));
        List<ListedRow> rows = Gather(table, options, keys, source, columns, flagsByColumn);
        if (rows.Count == 0 && !options.IsOtherQuantity)
        {
            throw table.Fault(
                $"Column {variable} names no wind speed. Set {FileSetting.WindColumn} to the variable that is one, "
                    + $"among {CellText.List(table.ValuesOf(variable))}.");
        }

        FileTable wide = FileTable.Of(table.Path, $"{table.Dialect.Description}, a row per variable", columns, rows);
        return narrow with
        {
            Table = wide with { Preamble = table.Preamble },
            FlagsByColumn = flagsByColumn,
            Options = options with { TimeColumn = string.Join(',', Enumerable.Range(1, time.Columns.Count)) },
        };
    }

    /// <summary>An archive may have several columns that could name the variable, of which one names wind or waves.</summary>
    private static TableColumn? VariableColumn(FileTable table, TableColumn value, WeatherOptions options)
    {
        TableColumn? usual =
            ColumnNames.IsJustValue(value.Name) ? table.Columns.FirstOrDefault(column => ColumnNames.IsVariable(column.Name))
            : null;
        bool hasOwnColumns = Named(options).Any(name => table.Called(name).Length > 0)
            || table.Columns.Any(column => IsWanted(ColumnChoice.Meaning(table, column), options));
        if (usual is null && hasOwnColumns)
        {
            return null;
        }

        string[] named = [.. Named(options)];
        TableColumn[] candidates =
            [.. table.Columns.Where(column => ColumnNames.MayBeVariable(column.Name) && table.SampleOf(column).Any())
                .OrderBy(column => column != usual)];
        return Array.Find(
            candidates, column => named.Length > 0 && table.ValuesOf(column).Intersect(named, StringComparer.OrdinalIgnoreCase).Any())
            ?? Array.Find(candidates, column => table.ValuesOf(column).Any(name => IsWanted(name, options)))
            ?? usual ?? candidates.FirstOrDefault();
    }

    /// <summary>The wide rows. A column is added for each wanted variable as it is met.</summary>
    private static List<ListedRow> Gather(
        FileTable table, WeatherOptions options, TableColumn[] keys, LongColumns source, List<TableColumn> columns,
        Dictionary<int, TableColumn> flagsByColumn)
    {
        Dictionary<string, TableColumn?> columnByVariable = new(StringComparer.OrdinalIgnoreCase);
        Dictionary<string, List<string?>> cellsByKey = [];
        List<ListedRow> rows = [];
        foreach (RowReader row in table.Rows())
        {
            string name = row[source.Variable.Index].ToString(), unit = row[source.Unit?.Index ?? -1].ToString();
            if (!columnByVariable.TryGetValue(name, out TableColumn? column))
            {
                columnByVariable[name] = column = IsWanted(name, options) && columns.Count < MostColumns
                    ? new TableColumn(columns.Count, name, unit) { Level = source.Value.Level }
                    : null;
                columns.AddRange(column is null ? [] : [column]);
                if (column is not null && source.Flags is { } flags)
                {
                    columns.Add(flagsByColumn[column.Index] = flags with { Index = columns.Count, Meaning = "" });
                }
            }

            if (column is null)
            {
                continue;
            }

            Units units = ColumnNames.IsWave(name) ? Units.Length : Units.Speed;
            if (unit != column.Below && units.In(unit) is { } now && units.In(column.Below) is { } before && now != before)
            {
                throw table.Fault(
                    $"{column} is in {now.Name} here, but in {before.Name} above. Keep one with {FileSetting.Where}.", row.Line);
            }

            // A second value for the same time starts another row, and is judged like any repeated time.
            string[] keyCells = [.. keys.Select(key => row[key.Index].ToString())];
            string joined = string.Join('\n', keyCells);
            if (!cellsByKey.TryGetValue(joined, out List<string?>? cells) || cells.ElementAtOrDefault(column.Index) is not null)
            {
                rows.Add(new ListedRow(row.Line, cellsByKey[joined] = cells = [.. keyCells]));
            }

            while (cells.Count <= column.Index + (source.Flags is null ? 0 : 1))
            {
                cells.Add(null);
            }

            cells[column.Index] = row[source.Value.Index].ToString();
            if (source.Flags is not null)
            {
                cells[column.Index + 1] = row[source.Flags.Index].ToString();
            }
        }

        return rows;
    }

    private static IEnumerable<string> Named(WeatherOptions options) =>
        $"{options.WindColumn},{options.WaveColumn}".Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            .Concat(new[] { options.WindColumn, options.WaveColumn }.OfType<string>());

    private static bool IsWanted(string name, WeatherOptions options) =>
        ColumnNames.IsWind(name) || ColumnNames.IsWave(name) || SeaIce.IsCover(name)
            || Named(options).Contains(name, StringComparer.OrdinalIgnoreCase);

    private sealed record LongColumns(TableColumn Variable, TableColumn Value, TableColumn? Unit, TableColumn? Flags);
}
