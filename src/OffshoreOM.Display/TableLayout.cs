using System.Text;
using Wcwidth;

namespace OffshoreOM.Display;

/// <summary>A table in the cells of a terminal, safe to print, with numbers lined up on their ± signs.</summary>
public sealed class TableLayout
{
    private const int Gap = 2;

    private readonly Table table;
    private readonly string[][] cells;
    private readonly int[] widths;

    public TableLayout(Table table)
    {
        this.table = table;
        cells = [.. table.Columns.Select(Align)];
        widths = new int[cells.Length];
        for (int column = 0; column < widths.Length; column++)
        {
            widths[column] = Math.Max(Widest(cells[column]), WidthOf(SafeText.ForTerminal(table.Columns[column].Subheading)));
        }

        for (int column = 0; column < widths.Length; column++)
        {
            if (table.SpanAt(column) is > 0 and int span)
            {
                widths[column] += Math.Max(0, WidthOf(SafeText.ForTerminal(table.Columns[column].Heading)) - SpanWidth(column, span));
            }
        }
    }

    public int Width => SpanWidth(0, widths.Length);

    /// <summary>One line, or two where there are subheadings.</summary>
    public List<string> Header()
    {
        var headings = new StringBuilder();
        for (int column = 0; column < widths.Length; column++)
        {
            if (table.SpanAt(column) is > 0 and int span)
            {
                Append(
                    headings,
                    SafeText.ForTerminal(table.Columns[column].Heading),
                    SpanWidth(column, span),
                    table.Columns[column].IsNumeric);
            }
        }

        string subheadings = Line(column => SafeText.ForTerminal(table.Columns[column].Subheading));
        return subheadings.Length > 0 ? [headings.ToString().TrimEnd(), subheadings] : [headings.ToString().TrimEnd()];
    }

    public string Row(int row) => Line(column => cells[column][row]);

    /// <summary>A cell padded to its column's width.</summary>
    internal string Cell(int row, int column) =>
        new string(' ', widths[column] - WidthOf(cells[column][row])) is var padding && table.Columns[column].IsNumeric
            ? padding + cells[column][row]
            : cells[column][row] + padding;

    /// <summary>In terminal cells: an accent takes none, and a Chinese character two.</summary>
    public static int WidthOf(string text) => text.AsSpan().ContainsAnyExceptInRange(' ', '\u02FF') ? WideWidthOf(text) : text.Length;

    private static int WideWidthOf(string text) => text.EnumerateRunes().Sum(rune => Math.Max(0, UnicodeCalculator.GetWidth(rune.Value)));

    private static int Widest(string[] texts)
    {
        int widest = 0;
        foreach (string text in texts)
        {
            widest = Math.Max(widest, WidthOf(text));
        }

        return widest;
    }

    private static string[] Align(Column column)
    {
        string[] cells = [.. column.Cells.Select(SafeText.ForTerminal)];
        if (!column.IsNumeric || !cells.Any(cell => cell.Contains('±')))
        {
            return cells;
        }

        string[] intervals = [.. cells.Select(cell => cell.IndexOf('±') is > 0 and int sign ? cell[(sign + 2)..] : "")];
        int width = Widest(intervals);
        for (int row = 0; row < cells.Length; row++)
        {
            cells[row] = intervals[row].Length > 0
                ? cells[row][..^intervals[row].Length] + intervals[row].PadLeft(width)
                : cells[row] + new string(' ', width + 3);
        }

        return cells;
    }

    private static void Append(StringBuilder line, string text, int width, bool isRightAligned)
    {
        int padding = width - WidthOf(text);
        line.Append(' ', isRightAligned ? padding : 0).Append(text).Append(' ', Gap + (isRightAligned ? 0 : padding));
    }

    private int SpanWidth(int first, int count) => widths.Skip(first).Take(count).Sum() + (Gap * Math.Max(0, count - 1));

    private string Line(Func<int, string> cell)
    {
        var line = new StringBuilder();
        for (int column = 0; column < widths.Length; column++)
        {
            Append(line, cell(column), widths[column], table.Columns[column].IsNumeric);
        }

        return line.ToString().TrimEnd();
    }
}
