using System.Text.RegularExpressions;

namespace OffshoreOM.Basics;

/// <summary>
/// Finds files by *, ?, [0-9] and ** for any depth of folders. Letter case does not matter, so that a study means the same on every system.
/// </summary>
internal static partial class FilePattern
{
    /// <summary>Links between folders may form a loop.</summary>
    private const int MostDepth = 8;

    public static bool HasWildcard(string text) => Wildcard().IsMatch(text);

    /// <summary>The full paths in order of name, without hidden files and those by which Excel locks a workbook.</summary>
    /// <param name="folder">What the pattern is relative to. Its own name is no pattern.</param>
    public static IReadOnlyList<string> Matches(string pattern, string folder)
    {
        pattern = pattern.Replace('\\', '/');
        string root = Path.GetPathRoot(pattern) ?? "";
        string[] steps = pattern[root.Length..].Split('/', StringSplitOptions.RemoveEmptyEntries);
        IEnumerable<string> places = [root.Length > 0 ? root : folder];
        foreach (string step in steps)
        {
            places = [.. places.Where(Directory.Exists).SelectMany(place => Step(place, step))];
        }

        return [.. places.Where(File.Exists).Select(Path.GetFullPath).Distinct().Order(StringComparer.Ordinal)];
    }

    private static IEnumerable<string> Step(string folder, string step)
    {
        if (!HasWildcard(step) || Path.Exists(Path.Combine(folder, step)))
        {
            return [Path.Combine(folder, step)];
        }

        var options = new EnumerationOptions { RecurseSubdirectories = step == "**", MaxRecursionDepth = MostDepth };
        if (step == "**")
        {
            return Directory.EnumerateFileSystemEntries(folder, "*", options).Prepend(folder);
        }

        string expression =
            string.Concat(Wildcard().Split(step).Select((part, index) => index % 2 == 0 ? Regex.Escape(part) : Translate(part)));
        var name = new Regex($"^{expression}$", RegexOptions.IgnoreCase | RegexOptions.NonBacktracking);
        return Directory.EnumerateFileSystemEntries(folder, "*", options)
            .Where(path => Path.GetFileName(path) is not (['~', '$', ..] or ['.', ..]) && name.IsMatch(Path.GetFileName(path)));
    }

    private static string Translate(string wildcard) => wildcard switch
    {
        "*" => ".*",
        "?" => ".",
        _ => Range().Replace(wildcard, range => range.Value[0] <= range.Value[2] ? range.Value : $"{range.Value[2]}-{range.Value[0]}"),
    };

    [GeneratedRegex(@"(\*|\?|\[(?:\w(?:-\w)?)+\])")]
    private static partial Regex Wildcard();

    [GeneratedRegex(@"\w-\w")]
    private static partial Regex Range();
}
