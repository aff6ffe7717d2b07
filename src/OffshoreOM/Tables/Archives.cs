using System.IO.Compression;
using ICSharpCode.SharpZipLib.BZip2;
using ICSharpCode.SharpZipLib.Checksum;
using ICSharpCode.SharpZipLib.GZip;
using OffshoreOM.Basics;

namespace OffshoreOM.Tables;

/// <summary>
/// Streams that unpack a file, and throw if it is damaged or cut short. The framework's own would end early or give wrong bytes,
/// and part of an interrupted download would pass for the whole.
/// </summary>
internal static class Archives
{
    /// <summary>The name of the compression that these first bytes show, and how to undo it; null for a plain file.</summary>
    public static (string Name, Func<Stream, Stream> Unpack)? Compression(ReadOnlySpan<byte> head) => head switch
    {
        [0x1F, 0x8B, ..] => ("gzip", packed => new GZipInputStream(packed)),
        [(byte)'B', (byte)'Z', (byte)'h', _, 0x31, 0x41, 0x59, ..] => ("bzip2", packed => new BZip2InputStream(packed)),
        _ => null,
    };

    /// <summary>The name of a kind of archive that is recognised but not read; null for any other file.</summary>
    public static string? UnreadKind(ReadOnlySpan<byte> head) => head switch
    {
        [0xFD, (byte)'7', (byte)'z', (byte)'X', (byte)'Z', ..] => "xz",
        [(byte)'7', (byte)'z', 0xBC, 0xAF, ..] => "7z",
        [(byte)'R', (byte)'a', (byte)'r', (byte)'!', 0x1A, ..] => "rar",
        [0x28, 0xB5, 0x2F, 0xFD, ..] => "zstd",
        { Length: > 262 } when head[257..].StartsWith("ustar"u8) => "tar",
        _ => null,
    };

    public static Stream OpenMember(string path, string name)
    {
        Stream file = SharedFile.OpenRead(path);
        try
        {
            return new MemberStream(file, new ZipArchive(file).GetEntry(name)!);
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    /// <summary>Reads every member of a zip archive, such as a workbook, to check it against its checksum.</summary>
    public static void CheckMembers(ZipArchive archive)
    {
        foreach (ZipArchiveEntry entry in archive.Entries)
        {
            using var member = new MemberStream(Stream.Null, entry);
            member.CopyTo(Stream.Null);
        }
    }

    /// <summary>Reads a member of a zip archive, compares its checksum at the end, and closes the archive's file with it.</summary>
    private sealed class MemberStream(Stream file, ZipArchiveEntry entry) : Stream
    {
        private readonly Stream member =
            entry.IsEncrypted ? throw new NotSupportedException("it is protected by a password") : entry.Open();
        private readonly Crc32 checksum = new();

        public override bool CanRead => true;

        public override bool CanSeek => false;

        public override bool CanWrite => false;

        public override long Length => throw new NotSupportedException();

        public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

        public override int Read(byte[] buffer, int offset, int count)
        {
            int read = member.Read(buffer, offset, count);
            checksum.Update(new ArraySegment<byte>(buffer, offset, read));
            return read > 0 || count == 0 || checksum.Value == entry.Crc32
                ? read
                : throw new InvalidDataException($"'{entry.Name}' does not match its checksum.");
        }

        public override void Flush()
        {
        }

        public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

        public override void SetLength(long value) => throw new NotSupportedException();

        public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

        protected override void Dispose(bool disposing)
        {
            if (disposing)
            {
                member.Dispose();
                file.Dispose();
            }

            base.Dispose(disposing);
        }
    }
}
