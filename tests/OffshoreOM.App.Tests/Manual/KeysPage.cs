using System.Text;
using System.Text.Json.Nodes;
using OffshoreOM.Studies;

namespace OffshoreOM.App.Tests.Manual;

/// <summary>Writes the reference of study keys from the schema, so that each key is described once: where it is declared.</summary>
internal static class KeysPage
{
    private const string Shared = "Every study", Site = "Site";

    public static string Text()
    {
        var page = new StringBuilder("""
            # Study keys

            Generated from the schema, which `offshore-om schema` prints. [Writing a study](../guides/studies.md) has the syntax.
            `NAME` is a name of your choice or a dotted path, and `[]` an entry of a list. A key is optional unless marked as required.

            """);
        JsonObject models = SchemaDocument.Create()["definitions"].AsObject();
        var keys = models.SelectMany(model => model.Value["properties"].AsObject().Select(key => (Model: model.Key, key.Key, key.Value)));
        ILookup<string, string> modelsByKey = keys.ToLookup(key => key.Key, key => key.Model);
        string HeadingOf(string model, string key) =>
            key is "weather" or "turbine" ? Site : key != "policies" && modelsByKey[key].Count() == models.Count ? Shared : model;

        foreach (var part in keys.GroupBy(key => HeadingOf(key.Model, key.Key)).OrderBy(part => (part.Key != Shared, part.Key != Site)))
        {
            page.Append("\n## ").Append(part.Key).Append("\n\n| Key | Meaning |\n|---|---|\n");
            foreach ((string path, string meaning) in part.SelectMany(key => Rows(key.Key, key.Value)).DistinctBy(row => row.Path))
            {
                page.Append("| `").Append(path).Append("` | ").Append(meaning).Append(" |\n");
            }
        }

        return page.ToString();
    }

    private static IEnumerable<(string Path, string Meaning)> Rows(string path, JsonNode schema)
    {
        if (schema["description"] is { } description)
        {
            string[] words = [.. WordsOf(schema).DistinctBy(word => word.Replace('_', '-')).Select(word => $"`{word}`")];
            int? most = (int?)(schema["maxItems"] ?? schema["maxProperties"]);
            string verb = (schema["items"] ?? schema)["enum"] is null ? "Also takes" : "Choices:";
            yield return (path, $"{description}{(words.Length > 0 ? $" {verb} {string.Join(", ", words)}." : "")}"
                + (most is null ? "" : $" At most {Numbers.Count(most.Value, "entry", "entries")}."));
        }

        IEnumerable<(string Path, JsonNode Schema)> below =
        [
            .. (schema["properties"]?.AsObject() ?? []).Select(key => ($"{path}.{key.Key}", key.Value)),
            .. FormsOf(schema).Select(form => (path, form)),
            ($"{path}[]", schema["items"]),
            ($"{path}.NAME", schema["additionalProperties"]),
        ];
        foreach ((string, string) row in below.Where(each => each.Schema is JsonObject).SelectMany(each => Rows(each.Path, each.Schema)))
        {
            yield return row;
        }
    }

    private static JsonArray FormsOf(JsonNode schema) => schema["anyOf"]?.AsArray() ?? [];

    private static IEnumerable<string> WordsOf(JsonNode schema) =>
    [
        .. (schema["enum"]?.AsArray() ?? []).Select(word => (string)word).OfType<string>(),
        .. FormsOf(schema).Append(schema["items"]).OfType<JsonObject>().SelectMany(WordsOf),
    ];
}
