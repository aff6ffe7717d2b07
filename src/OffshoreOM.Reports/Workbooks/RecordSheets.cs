using OffshoreOM.Results;
using OffshoreOM.Studies;

namespace OffshoreOM.Reports.Workbooks;

/// <summary>What a result concludes, and what went into it.</summary>
internal static class RecordSheets
{
    /// <summary>Keys whose values name something, even where they look like numbers.</summary>
    private static readonly string[] NamingKeys = ["name", "vessel", "policy", "from", "currency", "file", "sheet"];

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
            studyYaml is null ? [] : Leaves("", YamlReader.ReadFile(studyYaml, new Origin("study.yaml"))),
            [new("key", leaf => leaf.Path), new("value", leaf => leaf.Value)]),
        Sheet.Of(
            "Uncertain inputs",
            result.Uncertainty?.Inputs ?? [],
            [new("key", input => input.Path), new("distribution", input => input.Distribution)]),
        Files(result.InputHashes),
    ];

    public static Sheet Files(IReadOnlyDictionary<string, string> hashes) =>
        Sheet.Of("Files", hashes, [new("file", file => file.Key), new("sha256", file => file.Value)]);

    /// <summary>A study's value as a number, if it is one.</summary>
    public static object? Typed(string path, string? text) =>
        text is not null && !NamingKeys.Contains(path.Split('.')[^1]) && NumberText.TryParse(text, out double number)
            && Math.Abs(number) < 1e15
            ? number
            : text;

    private static IEnumerable<(string Path, object? Value)> Leaves(string path, Node node) => node switch
    {
        MapNode map => map.Entries.SelectMany(entry => Leaves(path.Length == 0 ? entry.Key : $"{path}.{entry.Key}", entry.Value)),
        ListNode list => list.Items.SelectMany((item, index) => item is ScalarNode
            ? Leaves(path, item)
            : Leaves($"{path}.{ListNode.NameOf(item) ?? NumberText.Exact(index)}", item)),
        ScalarNode scalar => [(path, Typed(path, scalar.Text))],
        _ => [],
    };
}
