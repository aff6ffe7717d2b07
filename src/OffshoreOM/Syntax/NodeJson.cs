using System.Text.Json.Nodes;
using OffshoreOM.Basics;

namespace OffshoreOM.Syntax;

/// <summary>Carries settings between study nodes and the JSON of results.</summary>
internal static class NodeJson
{
    public static JsonNode? ToJson(Node node) => node switch
    {
        MapNode map => ToJson(map),
        ListNode list => new JsonArray([.. list.Items.Select(ToJson)]),
        ScalarNode { IsNull: true } => null,
        ScalarNode scalar when !NumberText.IsPercentage(scalar.Text) && NumberText.TryParse(scalar.Text, out double number) =>
            JsonValue.Create(number),
        ScalarNode { IsQuoted: false } scalar when bool.TryParse(scalar.Text, out bool isOn) => JsonValue.Create(isOn),
        _ => JsonValue.Create(((ScalarNode)node).Text),
    };

    public static JsonObject ToJson(MapNode map) => new(map.Entries.Select(entry => KeyValuePair.Create(entry.Key, ToJson(entry.Value))));

    /// <summary>A policy's settings. Those that lie more than one map deep go by their dotted paths.</summary>
    public static JsonObject ToSettings(MapNode policy)
    {
        static IEnumerable<(string Path, Node Value)> Leaves(string path, Node node) =>
            node is MapNode map ? map.Entries.SelectMany(entry => Leaves($"{path}.{entry.Key}", entry.Value)) : [(path, node)];

        return new JsonObject(DottedPath.Nest(policy).Entries
            .SelectMany(entry => entry.Value is MapNode map && map.Entries.Any(inner => inner.Value is MapNode)
                ? Leaves(entry.Key, map)
                : [(entry.Key, entry.Value)])
            .Select(setting => KeyValuePair.Create(setting.Item1, ToJson(setting.Item2))));
    }

    public static Node FromJson(JsonNode? json, Origin origin) => json switch
    {
        JsonObject map => new MapNode([.. map.Select(entry => new MapEntry(entry.Key, FromJson(entry.Value, origin), origin))], origin),
        JsonArray list => new ListNode([.. list.Select(item => FromJson(item, origin))], origin),
        _ => new ScalarNode(json?.ToString() ?? "", origin),
    };

    /// <summary>A value on one line, as case names show it.</summary>
    public static string Describe(Node node) => node switch
    {
        MapNode map => $"{{{string.Join(", ", map.Entries.Select(entry => $"{entry.Key}: {Describe(entry.Value)}"))}}}",
        ListNode { Pattern: { } pattern } => pattern,
        ListNode list => $"[{string.Join(", ", list.Items.Select(Describe))}]",
        _ => ((ScalarNode)node).Text,
    };
}
