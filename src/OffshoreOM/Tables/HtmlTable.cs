using System.Net;
using System.Text.RegularExpressions;

namespace OffshoreOM.Tables;

/// <summary>
/// The rows of a plain HTML table. Nord Pool's archive and many maintenance systems export one under the name of an Excel workbook.
/// </summary>
internal static partial class HtmlTable
{
    /// <summary>An export starts with its table, while a page that only reports a failed download seldom has three rows.</summary>
    public static bool IsOne(string head) => head.AsSpan().TrimStart() is ['<', ..] && RowStart().Count(head) >= 3;

    /// <summary>Rows are numbered as a spreadsheet would show them.</summary>
    public static IEnumerable<ListedRow> Rows(Func<TextReader> open)
    {
        using TextReader text = open();
        int line = 0;
        foreach (string row in RowStart().Split(text.ReadToEnd()).Skip(1))
        {
            string[] cells = CellStart().Split(RowEnd().Split(row, 2)[0]);
            yield return new ListedRow(++line, [.. cells.Skip(1).Select(cell => WebUtility.HtmlDecode(Tag().Replace(cell, " ")))]);
        }
    }

    [GeneratedRegex(@"<tr\b[^<>]*>", RegexOptions.IgnoreCase)]
    private static partial Regex RowStart();

    [GeneratedRegex(@"</t(?:r|able)\s*>", RegexOptions.IgnoreCase)]
    private static partial Regex RowEnd();

    [GeneratedRegex(@"<t[dh]\b[^<>]*>", RegexOptions.IgnoreCase)]
    private static partial Regex CellStart();

    [GeneratedRegex("<[^<>]*>")]
    private static partial Regex Tag();
}
