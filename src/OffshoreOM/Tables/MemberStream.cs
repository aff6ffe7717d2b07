using System.IO.Compression;
using OffshoreOM.Basics;

namespace OffshoreOM.Tables;

/// <summary>Reads a member of a zip archive, and closes the archive with it, which the framework's own stream does not.</summary>
internal sealed class MemberStream : Stream
{
    private readonly Stream file;
    private readonly Stream member;

    public MemberStream(string path, string name)
    {
        file = SharedFile.OpenRead(path);
        try
        {
            member = new ZipArchive(file).GetEntry(name)!.Open();
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

    public override int Read(byte[] buffer, int offset, int count) => member.Read(buffer, offset, count);

    public override int Read(Span<byte> buffer) => member.Read(buffer);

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
