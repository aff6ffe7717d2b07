using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using OffshoreOM.Basics;

namespace OffshoreOM.Tables;

/// <summary>What the text of one cell holds.</summary>
internal static partial class CellText
{
    private const int LongestValue = 64;

    /// <summary>A typed value of a workbook or a Parquet file, as text that reads back exactly.</summary>
    public static string Of(object? value) => value switch
    {
        DateTime time => time.ToString("s", CultureInfo.InvariantCulture),
        TimeSpan clock => FormattableString.Invariant($"{(long)clock.TotalHours:00}:{clock.Minutes:00}:{clock.Seconds:00}"),
        bool isTrue => isTrue ? "true" : "false",
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };

    /// <summary>Reads a finite number. A lone comma or point is the decimal mark; beside another mark it may group thousands.</summary>
    public static bool TryNumber(ReadOnlySpan<char> cell, out double number)
    {
        number = double.NaN;
        if (cell.IsEmpty || cell.Length > LongestValue)
        {
            return false;
        }

        if (TryPlain(cell, out number))
        {
            return true;
        }

        Span<char> plain = stackalloc char[cell.Length];
        cell.Replace(plain, ',', '.');
        plain.Replace('\u2212', '-');
        if (plain[^1] != '.' && TryPlain(plain, out number))
        {
            return true;
        }

        if (!Grouped().IsMatch(cell))
        {
            return false;
        }

        GroupCollection parts = Grouped().Match(cell.ToString()).Groups;
        return TryPlain(
            $"{parts["whole"].Value.Replace(parts["mark"].Value, "", StringComparison.Ordinal)}.{parts["fraction"].Value}", out number);
    }

    /// <summary>Whether the cell is a number, or has the look of a date or a time.</summary>
    public static bool IsValue(string cell) => TryNumber(cell, out _) || (cell.Length <= LongestValue && DateOrClock().IsMatch(cell));

    /// <summary>Whether the cell is empty or one of the usual words for "no value".</summary>
    public static bool IsBlank(string cell) => Blank().IsMatch(cell);

    /// <summary>Whether a cell is what the user typed, in any letter case or as another spelling of the same number.</summary>
    public static bool Matches(ReadOnlySpan<char> cell, string typed) =>
        cell.Equals(typed.AsSpan().Trim(), StringComparison.OrdinalIgnoreCase)
        || (TryNumber(cell, out double number) && TryNumber(typed, out double wanted) && number == wanted);

    /// <summary>A name without what people type in several ways: case, forms of a letter, blanks, hyphens and a last full stop.</summary>
    public static string Key(string name) =>
        Separators().Replace(TextNormalization.Composed(SafeText.ForTerminal(name)).ToLowerInvariant(), " ").TrimEnd('.', ' ').Trim();

    /// <summary>Whether a row is empty, or only a line drawn under a header.</summary>
    public static bool IsRule(string[] cells) => Array.TrueForAll(cells, cell => cell.AsSpan().Trim("#-=:+`").IsEmpty);

    /// <summary>Such as "'a', 'b', 'c' and 7 more".</summary>
    public static string Some(IReadOnlyCollection<string> cells, int shown = 6) =>
        List(cells.Take(shown)) + (cells.Count > shown ? $" and {Numbers.Count(cells.Count - shown)} more" : "");

    /// <summary>The first of many names or values, quoted.</summary>
    public static string List(IEnumerable<string> cells) => Shortened(cells.Select(cell => Quote(cell)));

    public static string Shortened(IEnumerable<string> items)
    {
        const int Shown = 50;
        string[] first = [.. items.Take(Shown + 1)];
        return string.Join(", ", first.Take(Shown)) + (first.Length > Shown ? ", ..." : "");
    }

    public static bool HasDigit(ReadOnlySpan<char> cell)
    {
        foreach (char character in cell)
        {
            if (char.IsDigit(character))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The cell for a message: quoted, short, and free of characters that would upset a terminal.</summary>
    public static string Quote(ReadOnlySpan<char> cell)
    {
        var quoted = new StringBuilder("'");
        foreach (char character in cell[..Math.Min(cell.Length, LongestValue)])
        {
            quoted.Append(char.IsControl(character) ? ' ' : character);
        }

        return quoted.Append(cell.Length > LongestValue ? "...'" : "'").ToString();
    }

    private static bool TryPlain(ReadOnlySpan<char> cell, out double number) =>
        double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out number) && double.IsFinite(number);

    [GeneratedRegex(
        @"^(?<whole>-?[1-9][0-9]{0,2}(?<mark>[.,'’ \u00A0\u202F])[0-9]{3}(\k<mark>[0-9]{3})*)((?!\k<mark>)[.,](?<fraction>[0-9]+))?$")]
    private static partial Regex Grouped();

    [GeneratedRegex(
        @"^(\p{L}{2,9}[.,]? ){0,2}[0-9]+(?>[-+/.:_T ]+[0-9]+|, [0-9]+|[-/. ]*\p{L}{3,9}[-/.,]? ?[0-9]{2,4})+ ?([AP]M)? ?(Z|[A-Z]{3,4})?$",
        RegexOptions.IgnoreCase)]
    private static partial Regex DateOrClock();

    [GeneratedRegex(@"^(\W*|nan|n/?a|n\.a\.|null|none|missing|-?inf(inity)?|#[\w/]+[!?]|#n/?[av])$", RegexOptions.IgnoreCase)]
    private static partial Regex Blank();

    [GeneratedRegex(@"[\s_\-]+")]
    private static partial Regex Separators();
}
