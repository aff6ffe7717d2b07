using System.Globalization;

namespace OffshoreOM.Tui.Drawing;

/// <summary>A rectangle of a canvas, with its own origin. Whatever falls outside it is dropped, so no size can break a pane.</summary>
/// <param name="FirstRow">With <paramref name="EndRow"/>, the canvas rows that show. A scrolled area reaches beyond them.</param>
internal sealed record Area(Canvas Canvas, int Left, int Top, int Width, int Height, int FirstRow, int EndRow)
{
    // Box-drawing, block and braille letters all lie below this, and are drawn by the thousand.
    private static readonly string?[] LetterStrings = new string?[0x2900];

    public bool IsVisible => Width > 0 && FirstRow < EndRow;

    public Area Part(int x, int y, int width, int height) => new(
        Canvas, Left + x, Top + y, Math.Max(0, Math.Min(width, Width - x)), Math.Max(0, height), Math.Max(FirstRow, Top + y),
        Math.Min(EndRow, Top + y + height));

    public Area Rows(int y, int height) => Part(0, y, Width, height);

    public Area Columns(int x, int width) => Part(x, 0, width, Height);

    /// <summary>Null outside the area.</summary>
    public (string Letter, Ink Ink)? At(int x, int y) => Shows(x, y) ? (Canvas.Letters[IndexOf(x, y)], Canvas.Inks[IndexOf(x, y)]) : null;

    public void Put(int x, int y, char letter, Ink ink) =>
        Put(x, y, letter < LetterStrings.Length ? LetterStrings[letter] ??= letter.ToString() : letter.ToString(), ink);

    public void Fill(int x, int y, int count, char letter, Ink ink)
    {
        for (int cell = 0; cell < count; cell++)
        {
            Put(x + cell, y, letter, ink);
        }
    }

    /// <summary>Writes text without its control codes, with an ellipsis if it is cut. Returns the column after it.</summary>
    public int Write(int x, int y, string text, Ink ink = Ink.Plain)
    {
        text = SafeText.ForTerminal(text);
        for (int next = 0; next < text.Length;)
        {
            int length = StringInfo.GetNextTextElementLength(text, next);
            string? cluster = length == 1 && text[next] is < '\u0300' or (>= '\u2500' and < '\u25FD') ? null : text.Substring(next, length);
            int cells = cluster is null ? 1 : Math.Min(2, TableLayout.WidthOf(cluster));
            if (x + cells > Width)
            {
                Put(Width - 1, y, '…', ink);
                return Width;
            }

            if (cluster is null)
            {
                Put(x, y, text[next], ink);
            }
            else if (cells > 0)
            {
                Put(x, y, cluster, ink);
                Put(cells == 2 ? x + 1 : -1, y, Canvas.Continuation, ink);
            }

            (x, next) = (x + cells, next + length);
        }

        return x;
    }

    /// <summary>Returns the column where the text starts.</summary>
    public int WriteRight(int y, string text, Ink ink = Ink.Plain)
    {
        int x = Math.Max(0, Width - TableLayout.WidthOf(SafeText.ForTerminal(text)));
        Write(x, y, text, ink);
        return x;
    }

    /// <summary>Draws a border, and returns what is inside it.</summary>
    public Area Frame(string title, string footer = "")
    {
        foreach ((int y, string corners) in new[] { (0, "┌┐"), (Height - 1, "└┘") })
        {
            Fill(0, y, Width, '─', Ink.Faint);
            Put(0, y, corners[0], Ink.Faint);
            Put(Width - 1, y, corners[1], Ink.Faint);
        }

        for (int y = 1; y < Height - 1; y++)
        {
            Put(0, y, '│', Ink.Faint);
            Put(Width - 1, y, '│', Ink.Faint);
        }

        Area edges = Columns(1, Width - 2);
        edges.Write(0, 0, $" {title} ", Ink.Strong);
        edges.WriteRight(Height - 1, footer.Length > 0 ? $" {footer} " : "");
        return Part(InsetOf(Width), 1, Width - (2 * InsetOf(Width)), Height - 2);
    }

    /// <summary>The columns between the edge of a frame of this width and what is inside it.</summary>
    public static int InsetOf(int width) => width > 60 ? 2 : 1;

    private void Put(int x, int y, string letter, Ink ink)
    {
        if (!Shows(x, y))
        {
            return;
        }

        // Half a wide letter cannot be shown.
        int index = IndexOf(x, y);
        string[] letters = Canvas.Letters;
        if (letters[index].Length == 0 && letter.Length > 0)
        {
            letters[index - 1] = " ";
        }

        if (index + 1 < letters.Length && letters[index + 1].Length == 0)
        {
            letters[index + 1] = " ";
        }

        (letters[index], Canvas.Inks[index]) = (letter, ink);
    }

    private bool Shows(int x, int y) => x >= 0 && x < Width && Left + x >= 0 && Top + y >= FirstRow && Top + y < EndRow;

    private int IndexOf(int x, int y) => ((Top + y) * Canvas.Width) + Left + x;
}
