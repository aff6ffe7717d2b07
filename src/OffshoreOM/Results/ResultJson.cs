using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using OffshoreOM.Studies;

namespace OffshoreOM.Results;

/// <summary>The JSON form of results, as in result.json and <c>--json</c>.</summary>
public static class ResultJson
{
    internal static JsonWriterOptions WriterOptions =>
        new() { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static void Write(RunResult result, Stream output)
    {
        using var writer = new Utf8JsonWriter(output, WriterOptions);
        if (result.Plans is not [PlanResult first, ..])
        {
            JsonSerializer.Serialize(writer, result, JsonWriting.Default.RunResult);
            return;
        }

        JsonObject document = JsonSerializer.SerializeToNode(result, JsonWriting.Default.RunResult)!.AsObject();
        foreach ((string key, JsonNode? value) in JsonSerializer.SerializeToNode(first, JsonWriting.Default.PlanResult)!.AsObject())
        {
            document[key] = value?.DeepClone();
        }

        document.WriteTo(writer);
    }

    internal static byte[] ToBytes(RunResult result)
    {
        using var bytes = new MemoryStream();
        Write(result, bytes);
        return bytes.ToArray();
    }

    internal static void WriteAll(IEnumerable<RunResult> results, Utf8JsonWriter writer)
    {
        writer.WriteStartArray();
        foreach (RunResult result in results)
        {
            JsonSerializer.Serialize(writer, result, JsonWriting.Default.RunResult);
        }

        writer.WriteEndArray();
    }

    /// <exception cref="InputException">The file is no result, or is of a later format.</exception>
    public static RunResult Read(string file)
    {
        try
        {
            // Windows PowerShell saves redirected output as UTF-16.
            using var input = new StreamReader(
                new FileStream(file, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete),
                new UTF8Encoding(false, throwOnInvalidBytes: true));
            using var document = JsonDocument.Parse(input.ReadToEnd());
            if (document.RootElement is { ValueKind: JsonValueKind.Object } root && root.TryGetProperty("format", out JsonElement format)
                && format.ValueKind == JsonValueKind.Number && format.GetDouble() > RunResult.CurrentFormat)
            {
                throw new InputException($"this result has format {format}; it needs a later version of offshore-om", file);
            }

            return document.Deserialize(JsonReading.Default.RunResult) ?? throw new JsonException("It is empty.");
        }
        catch (Exception error) when (error is JsonException or DecoderFallbackException or IOException or UnauthorizedAccessException)
        {
            throw new InputException($"cannot be read as a result: {error.Message}", file);
        }
    }
}
