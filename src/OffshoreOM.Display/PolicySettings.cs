using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using OffshoreOM.Results;

namespace OffshoreOM.Display;

/// <summary>A policy's setting under its dotted path, written for people.</summary>
public sealed record Setting(string Path, string Value);

public static class PolicySettings
{
    public static List<Setting> Of(ResultRow row)
    {
        List<Setting> settings = [];
        Flatten(row.Settings, "", settings);
        return [.. settings.DistinctBy(setting => setting.Path)];
    }

    /// <summary>Such as "repair_above 0.569, dispatch_at_aged 1".</summary>
    public static string Line(ResultRow row) => string.Join(", ", Of(row).Select(setting => $"{setting.Path} {setting.Value}"));

    /// <summary>Null where the policy has no number there. A switch is 0 or 1.</summary>
    public static double? NumberAt(ResultRow row, string path) => Of(row).Find(setting => setting.Path == path)?.Value switch
    {
        "true" => 1,
        "false" => 0,
        var text => double.TryParse(text, CultureInfo.InvariantCulture, out double number) ? number : null,
    };

    private static void Flatten(JsonObject map, string prefix, List<Setting> settings)
    {
        foreach ((string key, JsonNode? value) in map)
        {
            if (value is JsonObject inner)
            {
                Flatten(inner, $"{prefix}{key}.", settings);
            }
            else if (value is not null)
            {
                settings.Add(new Setting(prefix + key, Write(value)));
            }
        }
    }

    private static string Write(JsonNode? value) => value switch
    {
        null => "",
        JsonArray list => $"[{string.Join(", ", list.Select(Write))}]",
        JsonObject map => $"{{{string.Join(", ", map.Select(entry => $"{entry.Key}: {Write(entry.Value)}"))}}}",
        _ when value.GetValueKind() == JsonValueKind.Number =>
            Numbers.Short(double.Parse(value.ToJsonString(), CultureInfo.InvariantCulture)),
        _ => value.ToString(),
    };
}
