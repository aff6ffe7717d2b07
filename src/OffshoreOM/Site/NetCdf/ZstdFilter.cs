using PureHDF.Filters;
using ZstdSharp;

namespace OffshoreOM.Site.NetCdf;

/// <summary>Zstandard compression, which NetCDF offers since its version 4.9 and PureHDF lacks.</summary>
internal sealed class ZstdFilter : IH5Filter
{
    public const ushort Id = 32015;

    /// <summary>A filter that ran before this one, such as a checksum, may have added a few bytes to the chunk.</summary>
    private const int SpareBytes = 1024;

    public ushort FilterId => Id;

    public string Name => "zstd";

    public Memory<byte> Filter(FilterInfo info)
    {
        if (!info.Flags.HasFlag(H5FilterFlags.Decompress))
        {
            using var compressor = new Compressor();
            return compressor.Wrap(info.Buffer.Span).ToArray();
        }

        using var decompressor = new Decompressor();
        var chunk = new byte[info.ChunkSize + SpareBytes];
        return chunk.AsMemory(0, decompressor.Unwrap(info.Buffer.Span, chunk.AsSpan()));
    }

    public uint[] GetParameters(uint[] chunkDimensions, uint typeSize, Dictionary<string, object>? options) => [];
}
