using OffshoreOM.Site.Columns;
using OffshoreOM.Site.Dates;
using OffshoreOM.Tables;

namespace OffshoreOM.Site.Weather.Layouts;

/// <summary>A year without dates: a .srw file of the System Advisor Model, or any table of numbers with a row for each hour.</summary>
internal static class UndatedYear
{
    private const int Hours = HourlyWeather.HoursPerYear, LeapHours = Hours + 24;
    private const int CommonYear = 2001, LeapYear = 2004;

    /// <summary>The table with a column of times from 1 January; null if it is no such year.</summary>
    public static WeatherFileTable? Of(FileTable table, WeatherOptions options)
    {
        // A .srw file has a row of heights below its units, and its year in the fifth cell of its first line.
        bool isSrw = table.Columns.Any(column => column.Name.Equals("speed", StringComparison.OrdinalIgnoreCase) && column.Below.Length > 0)
            && table.Columns.Any(column => column.Name.Equals("direction", StringComparison.OrdinalIgnoreCase))
            && table.Columns.All(column => column.Name.ToLowerInvariant() is "speed" or "direction" or "temperature" or "pressure");
        if (!isSrw && (table.Columns.Any(
            column => ColumnNames.IsDate(column.Name) || ColumnNames.IsYear(column.Name) || ColumnNames.IsMonth(column.Name))
            || table.Sample.Any(row => row.Any(cell => CellText.HasDigit(cell) && !CellText.TryNumber(cell, out _)))))
        {
            return null;
        }

        IEnumerable<RowReader> rows = table.Rows().Where(row => row.Width() > 0);
        int count = rows.Count();
        bool hasHeights = isSrw && count % Hours != 0 && count != LeapHours;
        count -= hasHeights ? 1 : 0;
        int rowsPerHour = isSrw && count > 0 && count % Hours == 0 && 60 % (count / Hours) == 0 ? count / Hours : 1;
        if (count != rowsPerHour * Hours && count != LeapHours)
        {
            return null;
        }

        int year = count == LeapHours ? LeapYear : CommonYear;
        year = isSrw && StatedYear(table) is { } stated && (count != LeapHours || DateTime.IsLeapYear(stated)) ? stated : year;
        string TimeOf(int row) => CellText.Of(count == LeapHours
            ? new DateTime(year, 1, 1).AddHours(row)
            : ModelCalendar.TimeOf((year * Hours) + (row / rowsPerHour)).AddMinutes(60 / rowsPerHour * (row % rowsPerHour)));
        ListedRow Dated(RowReader row, int index)
        {
            table.CheckAlignment(row);
            return new ListedRow(row.Line, [.. table.Columns.Select(column => row[column.Index].ToString()), TimeOf(index)]);
        }

        TableColumn WithHeight(TableColumn column) =>
            hasHeights && CellText.TryNumber(table.Sample[0].ElementAtOrDefault(column.Index), out double heightM)
                ? column with { Level = heightM }
                : column;
        TableColumn[] columns = [.. table.Columns.Select(WithHeight), new TableColumn(table.Columns.Count, "counted from 1 January")];
        FileTable dated = FileTable.Of(table.Path, table.Dialect.Description, columns, rows.Skip(hasHeights ? 1 : 0).Select(Dated));
        return new WeatherFileTable(
            HeaderHints.Apply(dated with { Preamble = table.Preamble, Comments = table.Comments, HasHeader = table.HasHeader }),
            options with { TimeColumn = columns[^1].Name })
        {
            Warnings = isSrw ? [] : [$"The file has no dates, and its {count:N0} rows were read as the hours of a year from 1 January."],
        };
    }

    private static int? StatedYear(FileTable table) => DataFile.Guard<int?>(table.Path, () =>
    {
        using RowReader first = table.Dialect.Open();
        return first.Read() && int.TryParse(first[4], out int year) && year is >= Stamp.FirstYear and <= Stamp.LastYear ? year : null;
    });
}
