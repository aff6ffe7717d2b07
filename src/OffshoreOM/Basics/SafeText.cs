using System.ComponentModel;
using System.Text;

namespace OffshoreOM;

/// <summary>Keeps names from a study as text, wherever they are shown.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class SafeText
{
    /// <summary>One line with nothing that a terminal would obey. Line breaks and tabs become spaces.</summary>
    public static string ForTerminal(string text)
    {
        if (!text.AsSpan().ContainsAnyExceptInRange(' ', '~'))
        {
            return text;
        }

        var safe = new StringBuilder(text.Length);
        foreach (Rune letter in text.EnumerateRunes())
        {
            safe.Append(!IsCommand(letter) ? letter.ToString() : Rune.IsWhiteSpace(letter) ? " " : "");
        }

        return safe.ToString();
    }

    /// <summary>As <see cref="ForTerminal"/>, and cut to so many letters with an ellipsis.</summary>
    public static string Shortened(string text, int most)
    {
        string line = ForTerminal(text);
        return line.Length <= most ? line : most < 1 ? "" : line[..(char.IsLowSurrogate(line[most - 1]) ? most - 2 : most - 1)] + "…";
    }

    /// <summary>
    /// A text cell that a spreadsheet will not run: an apostrophe goes before what would start a formula. Not for numbers.
    /// </summary>
    public static string ForSpreadsheet(string text)
    {
        string line = ForTerminal(text);
        return line.AsSpan().TrimStart() is ['=' or '+' or '-' or '@' or '＝' or '＋' or '－' or '＠', ..] ? "'" + line : line;
    }

    // Control codes, line separators, the codes that reorder text, and the two that XML cannot hold.
    private static bool IsCommand(Rune letter) =>
        Rune.IsControl(letter) || letter.Value is (>= 0x2028 and <= 0x202E) or (>= 0x2066 and <= 0x2069) or 0xFFFE or 0xFFFF;
}
