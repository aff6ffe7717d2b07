using OffshoreOM.Results;

namespace OffshoreOM.Reports.Workbooks;

/// <summary>What a result concludes, and what went into it.</summary>
internal static class RecordSheets
{
    public static Sheet Summary(IEnumerable<(string Item, object? Value)> lines) =>
        Sheet.Of(
            "Summary", lines.Where(line => line.Value is not null), [new("item", line => line.Item), new("value", line => line.Value)]);

    public static Sheet Summary(RunResult result)
    {
        var shown = new Presentation(result);
        return Summary(
        [
            ("study", result.Study),
            .. Findings.Of(shown).Select(sentence => ("finding", (object?)sentence)),
            .. shown.Notes.Select(note => ("note", (object?)note)),
            ("recommended", result.Recommended?.Policy), ("command", string.Join(' ', [result.Command, .. result.Options ?? []])),
            ("model", result.Model), ("currency", result.Currency), ("effort", shown.Effort),

            // A cell's number holds only 15 digits.
            ("seed", FormattableString.Invariant($"{result.Seed}")), ("version", result.ToolVersion),
        ]);
    }

    public static IEnumerable<Sheet> Inputs(RunResult result, string? studyYaml) =>
    [
        Sheet.Of(
            "Metrics",
            result.MetricInfo,
            [new("metric", info => info.Name), new("meaning", info => info.Label), new("unit", info => Sheet.UnitOf(info.Unit))]),
        Sheet.Of(
            "Inputs",
            studyYaml is null ? [] : StudyListing.Of(studyYaml),
            [new("key", leaf => leaf.Path), new("value", leaf => leaf.Value)]),
        Sheet.Of(
            "Uncertain inputs",
            result.Uncertainty?.Inputs ?? [],
            [new("key", input => input.Path), new("distribution", input => input.Distribution)]),
        Files(result.InputHashes),
    ];

    public static Sheet Files(IReadOnlyDictionary<string, string> hashes) =>
        Sheet.Of("Files", hashes, [new("file", file => file.Key), new("sha256", file => file.Value)]);
}
