using System.Text.RegularExpressions;
using OffshoreOM.Basics;

namespace OffshoreOM.Fitting.Output;

/// <summary>Names from someone's records, made fit for files and for a study's dotted paths.</summary>
internal static partial class FileStems
{
    private const int MostLetters = 48;

    /// <summary>Lower-case words joined by hyphens. Names that would clash get a number.</summary>
    public static string[] Of(IEnumerable<string> names)
    {
        HashSet<string> taken = [];
        return [.. names.Select(Of).Select(stem =>
            Enumerable.Range(1, int.MaxValue).Select(n => n == 1 ? stem : $"{stem}-{n}").First(taken.Add))];
    }

    public static string Of(string name) =>
        NoLetters().Replace(TextNormalization.Composed(name).ToLowerInvariant(), "-").Trim('-') is { Length: > 0 } stem
        ? stem[..Math.Min(stem.Length, MostLetters)].TrimEnd('-')
        : "unnamed";

    [GeneratedRegex(@"[^\p{L}\p{N}]+")]
    private static partial Regex NoLetters();
}
