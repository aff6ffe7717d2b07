using System.Text.Json;

namespace OffshoreOM.Storage;

/// <summary>The first keys of a stored result, which tell what was run. They are read without the rows, however many follow.</summary>
internal sealed record ResultHead(string Command, string Backend, string Device, IReadOnlyDictionary<string, string> InputHashes)
{
    private const int MostBytes = 4 << 20;

    /// <summary>Null if the file is missing, or is no result.</summary>
    public static ResultHead? Read(string path)
    {
        var reader = new Utf8JsonReader(OwnFileDetector.FirstBytes(path, MostBytes), isFinalBlock: false, state: default);
        Dictionary<string, string> texts = [];
        try
        {
            for (reader.Read(); reader.Read() && reader.TokenType == JsonTokenType.PropertyName;)
            {
                string key = reader.GetString()!;
                if (!reader.Read() || !JsonElement.TryParseValue(ref reader, out JsonElement? value))
                {
                    break;
                }

                if (key == "input_hashes" && texts.ContainsKey("tool_version"))
                {
                    Dictionary<string, string> hashes =
                        value.Value.EnumerateObject().ToDictionary(file => file.Name, file => $"{file.Value}");
                    return new ResultHead(texts["command"], texts["backend"], texts["device"], hashes);
                }

                texts[key] = $"{value}";
            }
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException or KeyNotFoundException or ArgumentException)
        {
            // Some other file has this name.
        }

        return null;
    }
}
