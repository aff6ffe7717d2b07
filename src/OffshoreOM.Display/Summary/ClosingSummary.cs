namespace OffshoreOM.Display.Summary;

/// <summary>The executive summary as the last lines of a terminal, within its limit of words.</summary>
internal sealed class ClosingSummary
{
    private const int MostChanges = 5;

    public ClosingSummary(ExecutiveSummary summary)
    {
        List<string> lines = [.. summary.Decision, .. summary.Figures.Select(figure => $"- {figure}")], told = [];
        bool TryAdd(string line)
        {
            bool fits = lines.Append(line).Sum(ExecutiveSummary.WordsIn) <= ExecutiveSummary.MostWords;
            lines.AddRange(fits ? [line] : Array.Empty<string>());
            return fits;
        }

        // The caveats claim their words first, but stand last.
        int head = lines.Count;
        told.AddRange(summary.Caveats.TakeWhile(caveat => TryAdd($"Note: {caveat}")));
        string[] changes = [.. summary.Changes.Select(
            change => change.Recommended.Length > 0 ? change.Recommended : $"No longer {Lowered(change.Today)}")];
        for (int count = Math.Min(MostChanges, changes.Length); count > 0; count--)
        {
            string more = count < changes.Length ? $"; and {changes.Length - count} more" : "";
            if (TryAdd($"What changes: {string.Join("; ", changes.Take(count).Select(Lowered))}{more}."))
            {
                lines.Insert(head, lines[^1]);
                lines.RemoveAt(lines.Count - 1);
                break;
            }
        }

        (Lines, NotesTold) = (lines, told);
    }

    public IReadOnlyList<string> Lines { get; }

    /// <summary>These need not be printed again.</summary>
    public IReadOnlyList<string> NotesTold { get; }

    private static string Lowered(string clause) => char.ToLowerInvariant(clause[0]) + clause[1..];
}
