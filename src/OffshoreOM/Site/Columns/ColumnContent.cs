using System.Runtime.CompilerServices;
using OffshoreOM.Tables;

namespace OffshoreOM.Site.Columns;

/// <summary>What a column's cells show of it, where its name does not settle the matter.</summary>
internal static class ColumnContent
{
    /// <summary>Remembers which columns have values, since finding one empty takes a pass through the whole file.</summary>
    private static readonly ConditionalWeakTable<Dialect, Dictionary<int, bool>> Known = [];

    public static double[] Numbers(FileTable table, TableColumn column) =>
        [.. table.SampleOf(column).Select(cell => CellText.TryNumber(cell, out double number) ? number : double.NaN)
            .Where(double.IsFinite)];

    /// <summary>Whether any row of the whole file has more in the column than a blank, a word or a code for "missing".</summary>
    public static bool HasValues(FileTable table, TableColumn column)
    {
        Dictionary<int, bool> known = Known.GetOrCreateValue(table.Dialect);
        lock (known)
        {
            return known.TryGetValue(column.Index, out bool hasValues) ? hasValues : known[column.Index] =
                table.SampleOf(column).Any(cell => IsValue(cell))
                || table.Rows().Any(row => CellText.TryNumber(row[column.Index], out _) && IsValue(row[column.Index]));
        }
    }

    /// <summary>
    /// Whether the cell holds a measurement. A mistyped number counts as one, so that the reader comes to it and refuses it.
    /// </summary>
    public static bool IsValue(ReadOnlySpan<char> cell) => CellText.TryNumber(cell, out double number)
        ? Math.Abs(number) is < 9000 and not (99 or 99.9 or 99.99 or 999 or 999.9 or 999.99) && number is not (-9.99 or -9.999 or < -900)
        : CellText.HasDigit(cell) && !CellText.IsBlank(cell.ToString());

    /// <summary>Whether the column often has small negative numbers. The vertical wind does, and a speed never does.</summary>
    public static bool IsSigned(FileTable table, TableColumn column)
    {
        double[] numbers = Numbers(table, column);
        return 10 * numbers.Count(number => number is < 0 and > -9 and not -1) > numbers.Length;
    }
}
