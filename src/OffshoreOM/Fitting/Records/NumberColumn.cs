using System.Text.RegularExpressions;
using OffshoreOM.Basics;
using OffshoreOM.Studies;
using OffshoreOM.Tables;

namespace OffshoreOM.Fitting.Records;

/// <summary>A column of ages or counts. These run into thousands, so 6,700 has two readings, and only other cells can tell which.</summary>
internal sealed partial class NumberColumn
{
    private const double Most = 1e12;

    private readonly RecordTable table;
    private readonly int column;
    private readonly bool isWhole;
    private readonly char? groupMark;

    public NumberColumn(RecordTable table, int column, string? decimalMark, bool isWhole = false)
    {
        (this.table, this.column, this.isWhole) = (table, column, isWhole);
        groupMark = decimalMark?.ToLowerInvariant() switch
        {
            null => GroupMarkShown(),
            "point" or "." => ',',
            "comma" or "," => '.',
            _ => throw new InputException(Spelling.Unknown("mark", decimalMark, ["point", "comma"]), "--decimal-mark"),
        };
    }

    /// <param name="blank">The value of an empty cell, if one is allowed.</param>
    public double Of(RecordRow row, double? blank = null)
    {
        string cell = TwoReadings().IsMatch(row[column]) && row[column][^4] == groupMark
            ? row[column].Remove(row[column].Length - 4, 1)
            : row[column];
        return blank is { } value && cell.Length == 0 ? value
            : CellText.TryNumber(cell, out double number) && number is >= 0 and <= Most && (!isWhole || double.IsInteger(number)) ? number
            : throw table.Fault(
                $"expected a {(isWhole ? "whole " : "")}number from 0 to 1e12 for {CellText.Quote(table.Names[column])}, "
                    + $"not {CellText.Quote(cell)}", row);
    }

    private char? GroupMarkShown()
    {
        if (table.Rows.Find(row => TwoReadings().IsMatch(row[column])) is not { } doubtful)
        {
            return null;
        }

        char mark = doubtful[column][^4];
        foreach (string cell in
            table.Rows.SelectMany(row => row.Cells).Where(cell => !TwoReadings().IsMatch(cell) && CellText.TryNumber(cell, out _)))
        {
            if (cell.AsSpan().LastIndexOfAny('.', ',') is >= 0 and int last)
            {
                bool isDecimal = cell.IndexOf(cell[last], StringComparison.Ordinal) == last;
                return (cell[last] == mark) == isDecimal ? null : mark;
            }
        }

        // A point is decimal, except among the semicolons of countries that group with it.
        return isWhole && !doubtful[column].EndsWith("000", StringComparison.Ordinal) ? mark
            : mark == '.' && !table.Dialect.Description.Contains("semicolons", StringComparison.Ordinal) ? null
            : throw table.Fault(
                $"the {(mark == '.' ? "point" : "comma")} in {CellText.Quote(doubtful[column])} may be a decimal mark or part thousands; "
                    + "say which is the decimal mark with --decimal-mark point or comma",
                doubtful);
    }

    [GeneratedRegex("^[1-9][0-9]{0,2}[.,][0-9]{3}$")]
    private static partial Regex TwoReadings();
}
