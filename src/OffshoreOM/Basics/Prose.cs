using System.ComponentModel;

namespace OffshoreOM;

[EditorBrowsable(EditorBrowsableState.Never)]
public static class Prose
{
    /// <summary>Such as "a, b and c".</summary>
    public static string List(IReadOnlyList<string> parts) =>
        parts.Count < 2 ? string.Concat(parts) : $"{string.Join(", ", parts.Take(parts.Count - 1))} and {parts[^1]}";

    /// <summary>As a user would type it.</summary>
    public static string CommandLine(IEnumerable<string> arguments) =>
        "offshore-om " + string.Join(' ', arguments.Select(word => word.Contains(' ') ? $"\"{word}\"" : word));

    /// <summary>Safe lines for a terminal, broken at spaces but not within "3176 ± 5" or "5 %".</summary>
    public static List<string> Wrap(string text, int width)
    {
        List<string> lines = [];
        string rest = SafeText.ForTerminal(text).Trim();
        while (rest.Length > Math.Max(width, 1))
        {
            int end = width;
            while (end > 0 && (rest[end] != ' ' || rest[end - 1] == '±' || rest[end + 1] is '±' or '%'))
            {
                end--;
            }

            end = end > 0 ? end : Math.Max(width, 1);
            end += char.IsLowSurrogate(rest[end]) ? 1 : 0;
            lines.Add(rest[..end]);
            rest = rest[end..].TrimStart();
        }

        return rest.Length > 0 ? [.. lines, rest] : lines;
    }
}
