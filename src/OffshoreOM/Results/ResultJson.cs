using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using OffshoreOM.Basics;
using OffshoreOM.Studies;

namespace OffshoreOM.Results;

/// <summary>The JSON form of results, as in result.json and <c>--json</c>.</summary>
public static class ResultJson
{
    /// <summary>Beyond this, nobody reads the file by eye, and indentation would be nearly half of it.</summary>
    private const int MostRowsIndented = 2000;

    /// <summary>A larger file is read as a stream, since its text and its document would take several times its size.</summary>
    private const int MostBytesParsedAsText = 8 << 20;

    internal static JsonWriterOptions WriterOptions =>
        new() { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static void Write(RunResult result, Stream output)
    {
        using var writer = new Utf8JsonWriter(
            new StreamingBuffer(output), WriterOptions with { Indented = !(result.Results?.Count > MostRowsIndented) });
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
            using FileStream input = SharedFile.OpenRead(file);
            if (input is { CanSeek: true, Length: > MostBytesParsedAsText } && input.ReadByte() == '{')
            {
                input.Position = 0;
                RunResult large = JsonSerializer.Deserialize(input, JsonReading.Default.RunResult)!;
                return large.Format > RunResult.CurrentFormat ? throw LaterFormat(large.Format, file) : large;
            }

            // Windows PowerShell saves redirected output as UTF-16.
            if (input.CanSeek)
            {
                input.Position = 0;
            }

            using var text = new StreamReader(input, new UTF8Encoding(false, throwOnInvalidBytes: true));
            using var document = JsonDocument.Parse(text.ReadToEnd());
            if (document.RootElement is { ValueKind: JsonValueKind.Object } root && root.TryGetProperty("format", out JsonElement format)
                && format.ValueKind == JsonValueKind.Number && format.GetDouble() > RunResult.CurrentFormat)
            {
                throw LaterFormat(format.GetDouble(), file);
            }

            return document.Deserialize(JsonReading.Default.RunResult) ?? throw new JsonException("It is empty.");
        }
        catch (Exception error) when (error is JsonException or DecoderFallbackException or IOException or UnauthorizedAccessException)
        {
            throw new InputException($"cannot be read as a result: {error.Message}", file);
        }
    }

    private static InputException LaterFormat(double format, string file) =>
        new($"this result has format {NumberText.Exact(format)}; it needs a later version of offshore-om", file);

    /// <summary>Passes each part on as it is written. Given a stream, the JSON writer would keep it all until the end.</summary>
    private sealed class StreamingBuffer(Stream output) : IBufferWriter<byte>
    {
        private byte[] buffer = new byte[1 << 16];

        public void Advance(int count) => output.Write(buffer, 0, count);

        public Memory<byte> GetMemory(int sizeHint = 0) => buffer = sizeHint > buffer.Length ? new byte[sizeHint] : buffer;

        public Span<byte> GetSpan(int sizeHint = 0) => GetMemory(sizeHint).Span;
    }
}
