using OffshoreOM.Site.Columns;
using OffshoreOM.Site.Tables;

namespace OffshoreOM.Site.Weather;

/// <summary>Some archives write a row per measurement: a time, a variable's name and a value. This gives each variable a column.</summary>
internal static class LongTable
{
    private const int MostVariables = 50;

    /// <summary>The table with a column for each variable of wind or waves; the table itself if it is not of that shape.</summary>
    public static Table Widen(Table table, WeatherOptions options)
    {
        Column? Find(Func<string, bool> isNamed) => table.Columns.FirstOrDefault(column => isNamed(column.Name));
        Column? time = options.TimeColumn is null ? Find(ColumnNames.IsDate) : table.Named(options.TimeColumn, FileSetting.TimeColumn);
        if (time is null || Find(ColumnNames.IsVariable) is not { } variable || Find(ColumnNames.IsJustValue) is not { } value)
        {
            return table;
        }

        Column? unit = Find(ColumnNames.IsUnit);
        List<Column> columns = [time with { Index = 0 }];
        Dictionary<string, Column?> columnByVariable = [];
        Dictionary<string, WideRow> rowByTime = [];
        List<WideRow> rows = [];
        foreach (RowReader row in table.Rows())
        {
            string name = row[variable.Index].ToString(), stamp = row[time.Index].ToString();
            if (!columnByVariable.TryGetValue(name, out Column? column))
            {
                columnByVariable[name] = column = IsWanted(name, options) && columns.Count <= MostVariables
                    ? new Column(columns.Count, name, row[unit?.Index ?? -1].ToString())
                    : null;
                if (column is not null)
                {
                    columns.Add(column);
                }
            }

            if (column is null)
            {
                continue;
            }

            // A second value for the same time starts another row, and is judged like any repeated time.
            if (!rowByTime.TryGetValue(stamp, out WideRow? wide) || wide.Cells.ElementAtOrDefault(column.Index) is not null)
            {
                rows.Add(rowByTime[stamp] = wide = new WideRow(row.Line, [stamp]));
            }

            while (wide.Cells.Count <= column.Index)
            {
                wide.Cells.Add(null);
            }

            wide.Cells[column.Index] = row[value.Index].ToString();
        }

        if (rows.Count == 0)
        {
            throw table.Fault(
                $"Column {variable} names no wind speed. Set {FileSetting.WindColumn} to the variable that is one, "
                    + $"such as {CellText.Quote(columnByVariable.Keys.First())}.");
        }

        var dialect = new Dialect($"{table.Dialect.Description}, a row per variable", () => new WideRows(rows));
        return new Table(
            table.Path,
            dialect,
            HasHeader: true,
            columns,
            table.Preamble,
            FirstDataLine: 0,
            [.. rows.Take(100).Select(row => new[] { row.Cells[0]! })]);
    }

    private static bool IsWanted(string name, WeatherOptions options) =>
        ColumnNames.WindSpeed(name) > NameMatch.None || ColumnNames.WindComponent(name) is not null
            || ColumnNames.WaveHeight(name) > NameMatch.None
        || $"{options.WindColumn},{options.WaveColumn}"
            .Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            .Contains(name, StringComparer.OrdinalIgnoreCase);

    private sealed record WideRow(int Line, List<string?> Cells);

    private sealed class WideRows(List<WideRow> rows) : RowReader
    {
        private int current = -1;

        public override int Line => rows[current].Line;

        public override int Count => rows[current].Cells.Count;

        public override bool Read() => ++current < rows.Count;

        public override void Dispose()
        {
        }

        protected override ReadOnlySpan<char> Cell(int column) => rows[current].Cells[column];
    }
}
