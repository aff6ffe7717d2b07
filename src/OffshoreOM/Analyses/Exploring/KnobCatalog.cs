using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using OffshoreOM.Binding;
using OffshoreOM.Optimization;
using OffshoreOM.Studies;
using OffshoreOM.Syntax;

namespace OffshoreOM.Analyses.Exploring;

/// <summary>Finds all that can be changed in a case, by walking the model's schema beside the study.</summary>
internal static partial class KnobCatalog
{
    /// <summary>The policy's settings first, and then the study's numbers, switches and choices.</summary>
    public static List<StudyKnob> Of(StudyCase studyCase)
    {
        Policy policy = studyCase.Policies[0];
        IReadOnlyDictionary<string, Interval> searched = studyCase.File.Optimize?.Variables ?? new Dictionary<string, Interval>();

        // A vessel that the fleet does not name has settings all the same.
        string[] unnamed = [.. studyCase.Scenario.SearchRules.Variables.Select(variable => variable.Name).Union(searched.Keys)];
        IEnumerable<string> MoreEntries(string path) => unnamed.Select(name => StudyKnob.PolicyPrefix + name)
            .Where(name => name.StartsWith($"{path}.", StringComparison.Ordinal)).Select(name => name[(path.Length + 1)..].Split('.')[0]);

        JsonObject study = StudySchema.Section(studyCase.File.GetType());
        foreach (string key in CasePlan.FixedKeys.Append("policies"))
        {
            study["properties"]!.AsObject().Remove(key);
        }

        return
        [
            .. Under(StudySchema.Section(policy.Section.GetType()), policy.Node, "policy", "", MoreEntries)
                .Select(knob => searched.TryGetValue(knob.Name, out Interval? range) && knob.Range is not null
                    ? knob with { Searched = new Bound(range.Low, range.High, knob.Range.IsInteger) }
                    : knob),
            .. Under(study, studyCase.Root, "", "", _ => [])
                .Select(knob => knob with
                {
                    Unit = knob.Unit.Replace("currency", studyCase.File.Currency, StringComparison.Ordinal),
                    Help = knob.Help.Replace("Unit: currency", $"Unit: {studyCase.File.Currency}", StringComparison.Ordinal),
                }),
        ];
    }

    private static IEnumerable<StudyKnob> Under(
        JsonObject schema, Node? node, string path, string help, Func<string, IEnumerable<string>> moreEntries)
    {
        node = node is ScalarNode { IsNull: true } ? null : node;
        help = (string?)schema["description"] ?? help;
        JsonObject[] forms = [.. FormsOf(schema)];
        IEnumerable<StudyKnob> Child(JsonNode? form, Node? value, string key) =>
            form is JsonObject known ? Under(known, value, DottedPath.Join(path, key), help, moreEntries) : [];

        if (node is ListNode { Items: [MapNode, ..] } list)
        {
            JsonNode? item = forms.Select(form => form["items"]).FirstOrDefault(found => found is not null);
            return list.Items.Zip(DottedPath.NamesIn(list)).SelectMany(entry => Child(item, entry.First, entry.Second));
        }

        if (node is not MapNode && Leaf(forms, node, path, help) is { } knob)
        {
            return [knob];
        }

        var map = node as MapNode;
        if (node is not (null or MapNode))
        {
            return [];
        }

        if (forms.Select(form => form["properties"]).OfType<JsonObject>().FirstOrDefault() is { } keys)
        {
            // A section that is left out cannot be begun with one number if it has required keys.
            bool needsMore =
                keys.Any(key => ((string?)key.Value!["description"])?.Contains(" Required.", StringComparison.Ordinal) == true);
            return map is null && needsMore ? [] : keys.SelectMany(key => Child(key.Value, map?[key.Key], key.Key));
        }

        JsonNode? each = forms.Select(form => form["additionalProperties"]).OfType<JsonObject>().FirstOrDefault();
        return (map is null ? [] : DottedPath.NamesIn(map)).Union(moreEntries(path)).SelectMany(name => Child(each, map?[name], name));
    }

    /// <summary>Null for text, such as a name or a file, and for a section.</summary>
    private static StudyKnob? Leaf(JsonObject[] forms, Node? node, string path, string help)
    {
        JsonObject? number = Array.Find(forms, IsNumber);
        bool isListOfNumbers = forms.Any(form => form["items"] is JsonObject item && FormsOf(item).Any(IsNumber));
        string[] words =
        [
            .. forms.SelectMany(form => HasType(form, "boolean") ? ["false", "true"]
                : form["enum"]?.AsArray().Select(word => word!.ToString().Replace('-', '_')) ?? []).Distinct(),
        ];
        if (number is null && words.Length == 0 && !isListOfNumbers)
        {
            return null;
        }

        // A list such as that of months can be typed, but not stepped.
        bool isList = node is ListNode || (node is null && isListOfNumbers);
        return new StudyKnob(
            path,
            node is null ? DefaultIn().Match(help).Groups[1].Value : NodeJson.Describe(node),
            words.Length > 0 && !words.Contains("true")
                ? $"{help} {(number is null ? "Choices:" : "Also")} {string.Join(", ", words)}."
                : help)
        {
            Unit = UnitIn().Match(help).Groups[1].Value,
            IsGiven = node is not null,
            Range = number is null || isList ? null : RangeOf(number),
            Words = isList ? [] : words,
        };
    }

    /// <summary>A bound that is itself excluded is moved inwards by a little.</summary>
    private static Bound RangeOf(JsonObject number)
    {
        const double Little = 1e-6;
        return new Bound(
            (double?)number["minimum"] ?? ((double?)number["exclusiveMinimum"] + Little) ?? double.MinValue,
            (double?)number["maximum"] ?? ((double?)number["exclusiveMaximum"] - Little) ?? double.MaxValue,
            HasType(number, "integer"));
    }

    /// <summary>Text may be written as a number too, but only a real number has a pattern.</summary>
    private static bool IsNumber(JsonObject form) => form.ContainsKey("pattern") && (HasType(form, "number") || HasType(form, "integer"));

    private static bool HasType(JsonObject form, string type) =>
        form["type"] is JsonArray several ? several.Any(each => (string?)each == type) : (string?)form["type"] == type;

    private static IEnumerable<JsonObject> FormsOf(JsonObject schema) =>
        schema["anyOf"] is JsonArray forms ? forms.OfType<JsonObject>().SelectMany(FormsOf) : [schema];

    [GeneratedRegex(@" Unit: (.+?)\.(?: |$)")]
    private static partial Regex UnitIn();

    [GeneratedRegex(@" Default: (\S+)\.$")]
    private static partial Regex DefaultIn();
}
