using System.Text;

namespace OffshoreOM.Results;

/// <summary>Keeps names from a study as text, wherever they are shown.</summary>
internal static class SafeText
{
    /// <summary>One line with nothing that a terminal would obey. Line breaks and tabs become spaces.</summary>
    public static string ForTerminal(string text)
    {
        if (!text.Any(IsCommand))
        {
            return text;
        }

        var safe = new StringBuilder(text.Length);
        foreach (char letter in text)
        {
            if (!IsCommand(letter))
            {
                safe.Append(letter);
            }
            else if (char.IsWhiteSpace(letter))
            {
                safe.Append(' ');
            }
        }

        return safe.ToString();
    }

    /// <summary>A text cell that a spreadsheet will not run: an apostrophe goes before what would start a formula. Not for numbers.</summary>
    public static string ForSpreadsheet(string text)
    {
        string line = ForTerminal(text);
        return line.AsSpan().TrimStart() is ['=' or '+' or '-' or '@' or '＝' or '＋' or '－' or '＠', ..] ? "'" + line : line;
    }

    // Control codes, line separators, the codes that reorder text, and the two that XML cannot hold.
    private static bool IsCommand(char letter) =>
        char.IsControl(letter) || letter is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069') or '\uFFFE' or '\uFFFF';
}
