using System.Text.RegularExpressions;
using OffshoreOM.Tables;

namespace OffshoreOM.Site.Dates;

/// <summary>Recognises columns that count time from an epoch. A single cell cannot show that, so the header or the sample must.</summary>
internal static partial class DayCounts
{
    /// <summary>What each system of counting days gives for 1 January 1970.</summary>
    private const double Matlab = 719_529, Julian = 2_440_587.5, ModifiedJulian = 40_587;

    /// <summary>How the column's cells are read, whether they are counts or dates.</summary>
    public static Func<ReadOnlySpan<char>, Stamp?> Parser(FileTable table, TableColumn column)
    {
        if (CountedTime.Parse(column.Label, calendar: null) is { } counted)
        {
            return Counting(counted.At);
        }

        if (ModifiedJulianName().IsMatch(column.Label))
        {
            return Counting(days => Since(days, ModifiedJulian));
        }

        // 730101 could be a compact date or one of MATLAB's days. In a column of MATLAB's days, most numbers are no valid date.
        double[] numbers = [.. table.SampleOf(column).Select(cell => CellText.TryNumber(cell, out double number) ? number : 0)];
        foreach (double count in new[] { Matlab, Julian })
        {
            if (2 * numbers.Count(days => Since(days, count) is not null && !IsCompactDate(days)) > numbers.Length)
            {
                return Counting(days => Since(days, count));
            }
        }

        return StampParser.Parse;
    }

    private static bool IsCompactDate(double number) =>
        double.IsInteger(number) && StampParser.Parse(CellText.Of(number)) is { IsDate: true };

    private static Stamp? Since(double days, double daysAt1970) => StampParser.Since(DateTime.UnixEpoch, (days - daysAt1970) * 86400);

    private static Func<ReadOnlySpan<char>, Stamp?> Counting(Func<double, Stamp?> convert) =>
        cell => CellText.TryNumber(cell, out double count) ? convert(count) : StampParser.Parse(cell);

    [GeneratedRegex(@"(?<!\p{L})mjd(?!\p{L})|modified[ _]julian", RegexOptions.IgnoreCase)]
    private static partial Regex ModifiedJulianName();
}
