using System.Runtime.CompilerServices;
using OffshoreOM.Tables;

namespace OffshoreOM.Site.Columns;

/// <summary>What a column's cells show of it, where its name does not settle the matter.</summary>
internal static class ColumnContent
{
    /// <summary>To prove a column empty takes a pass through the file, and every case of a study asks again.</summary>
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

    /// <summary>A mistyped number counts, since it must be refused and not passed over.</summary>
    public static bool IsValue(ReadOnlySpan<char> cell) => CellText.TryNumber(cell, out double number)
        ? Math.Abs(number) is < 9000 and not (99 or 99.9 or 99.99 or 999 or 999.9 or 999.99) && number is not (-9.99 or -9.999 or < -900)
        : CellText.HasDigit(cell) && !CellText.IsBlank(cell.ToString());

    /// <summary>A speed is never a little below zero, and the upward wind is so about half of the time.</summary>
    public static bool IsSigned(FileTable table, TableColumn column)
    {
        double[] numbers = Numbers(table, column);
        return 10 * numbers.Count(number => number is < 0 and > -9 and not -1) > numbers.Length;
    }
}
