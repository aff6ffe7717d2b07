using System.Text.RegularExpressions;

namespace OffshoreOM.Tables;

/// <summary>A number such as 95,000 or 1.250 has two readings, and only the file's other numbers can tell which is meant.</summary>
internal static partial class DecimalMarks
{
    public const char Point = '.', Comma = ',';

    public static bool HasTwoReadings(ReadOnlySpan<char> cell) => cell is [_, .., Point or Comma, _, _, _] && OneGroup().IsMatch(cell);

    /// <summary>The decimal mark that numbers such as 1.5 or 1.250,5 show; null if there are none, or they disagree.</summary>
    public static char? ShownBy(IEnumerable<string> cells)
    {
        char? shown = null;
        foreach (string cell in cells)
        {
            if (cell.AsSpan().LastIndexOfAny(Point, Comma) is >= 0 and int last && !HasTwoReadings(cell) && CellText.TryNumber(cell, out _))
            {
                // A mark that stands twice groups thousands, which leaves the other for decimals.
                bool isDecimal = cell.IndexOf(cell[last], StringComparison.Ordinal) == last;
                char mark = isDecimal == (cell[last] == Point) ? Point : Comma;
                if ((shown ??= mark) != mark)
                {
                    return null;
                }
            }
        }

        return shown;
    }

    /// <summary>Reads a finite number. Without a known decimal mark, a lone point or comma is taken for it.</summary>
    public static bool TryNumber(ReadOnlySpan<char> cell, char? decimalMark, out double number)
    {
        bool isNumber = CellText.TryNumber(cell, out number);
        number = decimalMark is not null && HasTwoReadings(cell) && cell[^4] != decimalMark ? Math.Round(1000 * number) : number;
        return isNumber;
    }

    [GeneratedRegex("^-?[1-9][0-9]{0,2}[.,][0-9]{3}$")]
    private static partial Regex OneGroup();
}
