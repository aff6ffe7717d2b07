using System.IO.Compression;
using System.Text.Json;
using OffshoreOM.Results;
using OffshoreOM.Statistics;

namespace OffshoreOM.Running.Sampling;

/// <summary>Once a group is done, its rows are much smaller than the statistics behind them.</summary>
internal sealed class FinishedRows : IMergeable
{
    /// <summary>Fewer rows stay plain JSON, as all did in version 1.0, which spares a short run the loading of zlib.</summary>
    private const int FewestRowsCompressed = 64;

    public List<ResultRow> Rows { get; } = [];

    public void Save(BinaryWriter writer)
    {
        byte[] json = JsonSerializer.SerializeToUtf8Bytes(Rows, JsonWriting.Default.IReadOnlyListResultRow);
        if (Rows.Count < FewestRowsCompressed)
        {
            writer.Write(json);
            return;
        }

        using var packed = new GZipStream(writer.BaseStream, new ZLibCompressionOptions { CompressionLevel = 2 }, leaveOpen: true);
        packed.Write(json);
    }

    public void Absorb(BinaryReader reader)
    {
        Stream stored = reader.BaseStream;
        bool isPlain = stored.ReadByte() == '[';
        stored.Position--;
        using Stream json = isPlain ? stored : new GZipStream(stored, CompressionMode.Decompress);
        Rows.AddRange(JsonSerializer.Deserialize(json, JsonReading.Default.IReadOnlyListResultRow)!);
    }
}
