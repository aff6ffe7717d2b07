using System.Buffers;
using System.Runtime.CompilerServices;
using Orleans.Serialization.Buffers;

namespace OffshoreOM.Cluster.Calls;

/// <summary>
/// Tallies as bare variable-length integers, since most are small counts. Orleans would give each element of an
/// array a header, and the coordinator would spend longer reading them than it does on their statistics.
/// </summary>
internal static class PackedTallies
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static byte[] Pack(ReadOnlySpan<long> tallies, ArrayBufferWriter<byte> scratch)
    {
        scratch.ResetWrittenCount();
        var writer = Writer.Create(scratch, session: null!);
        foreach (long tally in tallies)
        {
            writer.WriteVarInt64(tally);
        }

        writer.Commit();
        return scratch.WrittenSpan.ToArray();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Unpack(byte[] packed, Span<long> tallies)
    {
        var reader = Reader.Create(packed, session: null!);
        foreach (ref long tally in tallies)
        {
            tally = reader.ReadVarInt64();
        }
    }
}
