using Fastenshtein;

namespace OffshoreOM.Basics;

/// <summary>Messages about a name that is not known.</summary>
internal static class Spelling
{
    private const int MostListed = 24;

    /// <param name="kind">What the name should have been, such as "key" or "vessel".</param>
    public static string Unknown(string kind, string name, IEnumerable<string> known)
    {
        string[] names = [.. known];
        string allowed = names.Length == 0 ? "There are none"
            : $"Allowed: {string.Join(", ", names.Take(MostListed))}{(names.Length > MostListed ? ", …" : "")}";
        string shown = name.Length > StudyLimits.NameLength ? $"{name[..StudyLimits.NameLength]}…" : name;
        return Nearest(shown, names) is { } guess
            ? $"unknown {kind} '{shown}'; did you mean '{guess}'? {allowed}"
            : $"unknown {kind} '{shown}'. {allowed}";
    }

    public static string? Nearest(string name, IEnumerable<string> known)
    {
        string typed = name.ToUpperInvariant();
        return known
            .Select(candidate => (Name: candidate, Distance: Distance(typed, candidate.ToUpperInvariant())))
            .Where(match => match.Distance <= Math.Max(2, typed.Length / 3))
            .OrderBy(match => match.Distance)
            .Select(match => match.Name)
            .FirstOrDefault();
    }

    // The edit distance. A key that lacks only its unit, such as "scale" for "scale_days", counts as near as a single typing error.
    private static int Distance(string typed, string candidate) =>
        Math.Min(
            Levenshtein.Distance(typed, candidate),
            typed.Length > 2 && candidate.StartsWith(typed, StringComparison.Ordinal) ? 2 : int.MaxValue);
}
