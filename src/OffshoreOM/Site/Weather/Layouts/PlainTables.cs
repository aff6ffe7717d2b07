using OffshoreOM.Site.Columns;
using OffshoreOM.Site.Dates;
using OffshoreOM.Site.Power;
using OffshoreOM.Studies;
using OffshoreOM.Tables;

namespace OffshoreOM.Site.Weather.Layouts;

/// <summary>
/// Brings text, a workbook or Parquet into the shape of one site, with a row for each time and a column for each quantity.
/// </summary>
internal static class PlainTables
{
    /// <summary>The file's table, which has dates.</summary>
    /// <param name="isAlone">Among several files, a named sheet or column of times applies to those that have it.</param>
    public static WeatherFileTable Find(DataSource source, WeatherOptions options, bool isAlone)
    {
        try
        {
            string? sheet = isAlone || DataFile.Dialects(source).Exists(dialect => dialect.Sheet is not null) ? options.Sheet : null;
            Func<string[], int> countKnown =
                ColumnChoice.Counter(WeatherColumns.Kinds, options.TimeColumn, options.WindColumn, options.WaveColumn);
            FileTable table = TableFinder.Find(source, countKnown, sheet, FileSetting.WeatherSheet);
            if (!isAlone && options.TimeColumn is { } names && table.NamesIn(names).Any(name => table.Called(name).Length == 0))
            {
                options = options with { TimeColumn = null };
            }

            return TimeColumns.Find(table, options.TimeColumn) is not null
                ? new WeatherFileTable(HeaderHints.Apply(table), options)
                : UndatedYear.Of(table, options) ?? throw table.Fault(
                    HasOnlyMonths(table) ? $"The rows have a month but no day, so these are monthly means. {RowOrder.AdviceOnMeans}"
                        : $"No column of dates was found among {FileTable.List(table.Columns)}. Name it with {FileSetting.TimeColumn}.");
        }
        catch (InputException) when (options.Sheet is null && CurveShape.IsCurve(source, sheet: null))
        {
            throw new InputException(
                "The file looks like a power curve, not weather. Give it as turbine.power_curve, or inspect it alone.", source.Path);
        }
    }

    /// <summary>The rows that <c>weather.where</c> picks, by those of its columns that the table has.</summary>
    public static WeatherFileTable Filtered(WeatherFileTable whole)
    {
        FileTable table = whole.Table;
        Condition[] met = [.. whole.Options.Where.Where(condition => table.Called(condition.Column).Length > 0)];
        foreach (Condition condition in met)
        {
            TableColumn column = table.Named(condition.Column, FileSetting.Where);
            FileTable picked = table.Where((column, condition.Value));
            if (picked.Sample.Count == 0)
            {
                throw table.Fault(condition.Unmet(table.ValuesOf(column)));
            }

            table = ColumnNames.IsHeight(column.Name) && CellText.TryNumber(condition.Value, out double heightM)
                ? picked with { Columns = [.. picked.Columns.Select(other => other with { Level = heightM })] }
                : picked;
        }

        return whole with { Table = table, Met = met };
    }

    /// <summary>One table; or two, where the nearest points with wind and with waves are not the same.</summary>
    public static IEnumerable<WeatherFileTable> ByQuantity(WeatherFileTable table) => GridRows.AtSite(LongTable.Widen(table));

    /// <summary>A year and a month in two columns without a day, or in one as 2020-01.</summary>
    private static bool HasOnlyMonths(FileTable table) =>
        (table.Columns.Any(column => ColumnNames.IsMonth(column.Name)) && table.Columns.Any(column => ColumnNames.IsYear(column.Name))
            && !table.Columns.Any(column => ColumnNames.IsDay(column.Name))
            && table.Sample.DistinctBy(row => string.Join(' ', table.Columns.Where(column => ColumnNames.IsMonth(column.Name)
                || ColumnNames.IsYear(column.Name)).Select(column => row.ElementAtOrDefault(column.Index)))).Count() == table.Sample.Count)
        || table.Columns.Any(column => table.SampleOf(column).ToArray() is [_, ..] cells
            && cells.All(cell => cell is ['1' or '2', _, _, _, '-' or '/', '0' or '1', >= '0' and <= '9']));
}
