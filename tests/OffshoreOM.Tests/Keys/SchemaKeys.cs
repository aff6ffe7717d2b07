using System.Text.Json.Nodes;
using OffshoreOM.Studies;

namespace OffshoreOM.Tests.Keys;

/// <summary>
/// The keys of the schema, each as "owner path". The owner is a model, "site", or "study" for a key that every model has.
/// </summary>
internal static class SchemaKeys
{
    private static readonly JsonObject Models = SchemaDocument.Create()["definitions"].AsObject();

    /// <summary>Those that hold a value, and no other keys.</summary>
    public static IEnumerable<string> All => (
        from model in Models
        from key in model.Value["properties"].AsObject()
        from path in Leaves(key.Key, key.Value)
        select $"{OwnerOf(model.Key, key.Key)} {path}").Distinct();

    /// <summary>The key that a dotted path reaches, as <c>--set</c> takes it.</summary>
    public static string Of(string model, string dottedPath)
    {
        string[] steps = dottedPath.StartsWith("policy.", StringComparison.Ordinal)
            ? ["policies", "", .. dottedPath.Split('.')[1..]]
            : dottedPath.Split('.');
        (string path, JsonNode schema) = (steps[0], Models[model]["properties"][steps[0]]);
        foreach (string step in steps.Skip(1))
        {
            (string Step, JsonNode Schema)[] below = [.. Below(schema)];
            (string taken, schema) = below.FirstOrDefault(
                each => each.Step == $".{step}", below.First(each => each.Step is "[]" or ".NAME" || each.Step == $".{step}"));
            path += taken;
        }

        return $"{OwnerOf(model, steps[0])} {path}";
    }

    private static string OwnerOf(string model, string key) => key is "weather" or "turbine" ? "site"
        : key != "policies" && Models.All(each => each.Value["properties"][key] is not null) ? "study"
        : model;

    private static string[] Leaves(string path, JsonNode schema) =>
        Below(schema).SelectMany(each => Leaves(path + each.Step, each.Schema)).ToArray() is [_, ..] inner ? inner
        : schema["description"] is null ? []
        : [path];

    private static IEnumerable<(string Step, JsonNode Schema)> Below(JsonNode schema) =>
    [
        .. (schema["properties"]?.AsObject() ?? []).Select(key => ($".{key.Key}", key.Value)),
        .. new[] { ("[]", schema["items"]), (".NAME", schema["additionalProperties"]) }.Where(each => each.Item2 is JsonObject),
        .. (schema["anyOf"]?.AsArray() ?? []).SelectMany(Below),
    ];
}
