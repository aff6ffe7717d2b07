using System.Text.RegularExpressions;

namespace OffshoreOM.Display.Summary;

/// <summary>
/// Puts all that a reader must know in order of gravity. Notes are stored as sentences, so they are told apart by their words.
/// </summary>
internal static partial class Caveats
{
    private const int Ordinary = 5, Minor = 6, FewestMerged = 3;

    private static readonly string[][] WordsByGravity =
    [
        // The figures are not those of the whole study, or not valid.
        ["The run was stopped", "The run has not finished", "This is shard", "for corrected figures", "not valid", "are overstated"],

        // The recommendation itself is in doubt.
        ["only within noise", "would be chosen", "cannot be told from", "No policy was held to"],

        // The figures flatter a policy.
        ["flatters", "flatter the", "backlog stands"],

        // The intervals or the spread claim too much.
        ["One replication", "With only", "too few", "too narrow", "is not exact", "precision was not", "record of only",
            "leave out the chance"],

        // A better policy may exist.
        ["bound of the search"],
    ];

    private static readonly string[] MinorWords =
        ["no effect", "makes no use of", "are kept for studies", "play no part", "which the CSV and JSON", "draws no "];

    /// <summary>The gravest first, with notes that differ only in their figures, case or policy told once.</summary>
    public static List<string> Sorted(Presentation shown, IEnumerable<string> notes)
    {
        IEnumerable<string> merged = notes.Distinct().GroupBy(note => string.Concat(Subject().Replace(note, "").Where(char.IsLetter)))
            .SelectMany(alike => alike.Count() < FewestMerged
                ? alike.AsEnumerable()
                : [$"{alike.First()} {Numbers.Count(alike.Count() - 1)} more notes like this one are in result.json."]);
        return [.. merged.OrderBy(note => GravityOf(shown, note))];
    }

    /// <summary>The few that belong beside the decision. An input without effect is none of them.</summary>
    public static List<string> Gravest(Presentation shown, int most) =>
    [
        .. Sorted(shown, shown.Notes.Concat(LimitFindings.OfBoundsInBrief(shown))).Where(note => GravityOf(shown, note) < Minor).Take(most),
    ];

    private static int GravityOf(Presentation shown, string note)
    {
        bool Has(string words) => note.Contains(words, StringComparison.Ordinal);

        // What is wrong with a policy that is not recommended hardly bears on the decision.
        bool isOfAnother = shown.Verdict is { Row: var chosen } && RowWarnings.IsOfAnotherRow(shown, note, chosen);
        return Array.FindIndex(WordsByGravity, words => words.Any(Has)) is >= 0 and int gravity && !isOfAnother ? gravity
            : isOfAnother || MinorWords.Any(Has) ? Minor
            : Ordinary;
    }

    [GeneratedRegex("^(Case|Policy) [^:]*: ")]
    private static partial Regex Subject();
}
