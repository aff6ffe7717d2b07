using System.Text.Json.Nodes;
using OffshoreOM.Syntax;

namespace OffshoreOM.Binding;

/// <summary>The JSON Schema of sections and values, made from the declarations that the loader reads.</summary>
internal static class StudySchema
{
    /// <summary>What YAML takes for text but the loader reads as a number: 185_000, 1e5 and 1.2 %.</summary>
    private const string NumberPattern = @"^[-+]?[0-9_]*\.?[0-9_]+([eE][-+]?[0-9]+)? *%?$";

    public static JsonObject Of<T>(KeyAttribute key) => Of(typeof(T), key);

    public static JsonObject AnyOf(params JsonObject[] forms) => new() { ["anyOf"] = new JsonArray(forms) };

    /// <summary>Exactly one of these words.</summary>
    public static JsonObject Words(params string[] words) =>
        new() { ["enum"] = new JsonArray([.. words.Select(word => JsonValue.Create(word))]) };

    private static JsonObject Of(Type type, KeyAttribute key)
    {
        if (SectionType.ElementOf(type, typeof(IReadOnlyList<>)) is { } item)
        {
            JsonObject list = Counted(new() { ["type"] = "array", ["items"] = Of(item, key) }, "Items", key);
            return key.IsMonth ? AnyOf(list, Of(item, key), new() { ["type"] = "null" }) : list;
        }

        if (SectionType.ElementOf(type, typeof(IReadOnlyDictionary<,>)) is { } entry)
        {
            return Counted(new() { ["type"] = "object", ["additionalProperties"] = Of(entry, key) }, "Properties", key);
        }

        return type == typeof(Node) ? []
            : type == typeof(string) ? new() { ["type"] = new JsonArray("string", "number") }
            : type == typeof(bool) ? new() { ["type"] = "boolean" }
            : type.IsEnum ? Choice(type)
            : type.IsValueType ? Number(type, key)
            : SectionType.OwnMethod(type, "Schema") is { } schema ? (JsonObject)schema.Invoke(null, [key])!
            : Section(type);
    }

    public static JsonObject Section(Type section)
    {
        var properties = new JsonObject();
        object defaults = Activator.CreateInstance(section)!;
        foreach (SectionKey key in SectionType.KeysOf(section))
        {
            JsonObject property = Of(key.ValueType, key.Declaration);

            // Null removes a key that is inherited.
            if (!key.IsRequired && property["type"] is { } type)
            {
                property["type"] = new JsonArray([.. (type as JsonArray)?.Select(name => name!.DeepClone()) ?? [type.DeepClone()], "null"]);
            }

            string bounds = key.Declaration.Bounds();
            string? fallback = key.IsRequired ? null : DefaultText(key.Property.GetValue(defaults));
            property["description"] = string.Concat(
                key.Declaration.Description,
                key.Declaration.Unit is { } unit ? $" Unit: {unit}." : "",
                bounds.Length > 0 ? $" Range: {bounds}." : "",
                key.IsRequired ? " Required." : fallback is null ? "" : $" Default: {fallback}.");
            properties[key.Name] = property;
        }

        return new JsonObject { ["type"] = "object", ["properties"] = properties, ["additionalProperties"] = false };
    }

    private static string? DefaultText(object? value) => value switch
    {
        Enum choice => SectionType.SnakeCase(choice.ToString()),
        string text => text,
        bool isOn => isOn ? "true" : "false",
        IFormattable number => number.ToString(null, System.Globalization.CultureInfo.InvariantCulture),
        _ => null,
    };

    private static JsonObject Choice(Type choice) =>
        Words([.. ScalarBinder.ChoicesOf(choice).SelectMany(word => new[] { word, word.Replace('_', '-') }).Distinct()]);

    private static JsonObject Number(Type type, KeyAttribute key)
    {
        var number = new JsonObject
        {
            ["type"] = new JsonArray(type == typeof(double) ? "number" : "integer", "string"),
            ["pattern"] = key.IsMonth ? MonthText.Pattern : NumberPattern,
        };
        (string Name, double Bound)[] bounds =
            [("minimum", key.Min), ("exclusiveMinimum", key.Above), ("maximum", key.Max), ("exclusiveMaximum", key.Below)];
        foreach ((string name, double bound) in bounds.Where(side => double.IsFinite(side.Bound)))
        {
            number[name] = bound;
        }

        return number;
    }

    private static JsonObject Counted(JsonObject collection, string what, KeyAttribute key)
    {
        if (key.MinCount > 0)
        {
            collection[$"min{what}"] = key.MinCount;
        }

        if (key.MaxCount < int.MaxValue)
        {
            collection[$"max{what}"] = key.MaxCount;
        }

        return collection;
    }
}
