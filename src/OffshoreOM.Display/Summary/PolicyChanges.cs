using OffshoreOM.Results;

namespace OffshoreOM.Display.Summary;

/// <summary>One thing that two policies do differently. A side is empty where that policy does nothing of the kind.</summary>
internal sealed record PolicyChange(string Today, string Recommended);

/// <summary>What changes from one policy to another, found by comparing the clauses of the two in words.</summary>
internal static class PolicyChanges
{
    public static List<PolicyChange> Between(ResultRow today, ResultRow chosen, Labeller labeller)
    {
        (string[] before, string[] after) = (ClausesOf(today), ClausesOf(chosen));
        List<string> dropped = [.. before.Except(after)];
        List<PolicyChange> changes = [];
        foreach (string added in after.Except(before))
        {
            string replaced = dropped.Find(clause => TopicOf(clause) == TopicOf(added)) ?? "";
            dropped.Remove(replaced);
            changes.Add(new PolicyChange(replaced, added));
        }

        changes.AddRange(dropped.Select(clause => new PolicyChange(clause, "")));

        // A policy tells its weightiest choices first, and a summary may have room for only those.
        int PlaceOf(PolicyChange change) =>
            change.Recommended.Length > 0 ? Array.IndexOf(after, change.Recommended) : Array.IndexOf(before, change.Today);

        return changes.OrderBy(PlaceOf).ToList().ConvertAll(change =>
            new PolicyChange(
                Labeller.Capitalised(labeller.Clause(change.Today)), Labeller.Capitalised(labeller.Clause(change.Recommended))));
    }

    /// <summary>A result without words has only its settings to go by.</summary>
    public static string[] ClausesOf(ResultRow row) =>
        row.InWords?.Replace("; then ", "; ", StringComparison.Ordinal).Split("; ")
        ?? [.. PolicySettings.Of(row).Select(setting => $"{setting.Path.Replace('.', '_')} {setting.Value}")];

    /// <summary>The verb and the first word after it that is no number, such as "keep ctv" or "charter jack_up".</summary>
    private static string TopicOf(string clause) => string.Join(
        ' ',
        clause.Split(' ', ',').Where(word => word is [var first, ..] && char.IsLetter(first)).Take(2).Select(word => word.TrimEnd('s')))
        + (clause.EndsWith(" at night", StringComparison.Ordinal) ? " at night" : "");
}
