using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using OffshoreOM.Basics;
using OffshoreOM.Statistics;
using OffshoreOM.Studies;

namespace OffshoreOM.Storage;

/// <summary>
/// The state of a run. On disk: the magic text, the format, the header as JSON, the named sections, and the
/// SHA-256 of all that.
/// </summary>
internal sealed record Checkpoint(CheckpointHeader Header, IReadOnlyDictionary<string, byte[]> Sections)
{
    /// <summary>Format 2 adds statistics at the end of a group's state. Every state of format 1 is still read as it is.</summary>
    private const int Format = 2;

    /// <summary>
    /// More sections, of states that still change. They go straight to the file, since they may be hundreds of megabytes.
    /// </summary>
    public IReadOnlyDictionary<string, IMergeable> Live { get; init; } = new Dictionary<string, IMergeable>();

    private static ReadOnlySpan<byte> Magic => "OffshoreOM checkpoint\n"u8;

    public static byte[] BytesOf(IMergeable state)
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        state.Save(writer);
        return bytes.ToArray();
    }

    public static bool BeginsLikeOne(string path) => Magic.SequenceEqual(OwnFileDetector.FirstBytes(path, Magic.Length));

    /// <summary>Null if the file is missing or cannot be read as a checkpoint.</summary>
    public static Checkpoint? TryRead(string path)
    {
        try
        {
            return File.Exists(path) ? Read(path) : null;
        }
        catch (InputException)
        {
            return null;
        }
    }

    /// <param name="remedy">What the user can do if it is damaged.</param>
    /// <exception cref="InputException">The file is damaged, or of a later format.</exception>
    public static Checkpoint Read(string path, string remedy = "The run must be started again")
    {
        byte[] bytes = SharedFile.ReadBytes(path);
        int length = bytes.Length - SHA256.HashSizeInBytes;
        if (length < Magic.Length + sizeof(int) || !bytes.AsSpan().StartsWith(Magic)
            || !SHA256.HashData(bytes.AsSpan(0, length)).AsSpan().SequenceEqual(bytes.AsSpan(length)))
        {
            throw new InputException($"this checkpoint is damaged: it does not match its checksum. {remedy}", path);
        }

        using var reader = new BinaryReader(new MemoryStream(bytes, Magic.Length, length - Magic.Length));
        if (reader.ReadInt32() is > Format and int format)
        {
            throw new InputException($"this checkpoint has format {format}; it needs a later version of offshore-om", path);
        }

        CheckpointHeader header = JsonSerializer.Deserialize(reader.ReadString(), HeaderReading.Default.CheckpointHeader)!;
        Dictionary<string, byte[]> sections = [];
        for (int left = reader.ReadInt32(); left > 0; left--)
        {
            sections[reader.ReadString()] = reader.ReadBytes(reader.ReadInt32());
        }

        return new Checkpoint(header, sections);
    }

    public void Write(string path) => AtomicFile.Write(path, WriteTo, isDurable: Sections.Count + Live.Count > 0);

    /// <param name="file">Empty. It must be able to seek and to read.</param>
    public void WriteTo(Stream file)
    {
        var buffered = new BufferedStream(file, 1 << 16);
        using var writer = new BinaryWriter(buffered, Encoding.UTF8, leaveOpen: true);
        writer.Write(Magic);
        writer.Write(Format);
        writer.Write(JsonSerializer.Serialize(Header, HeaderWriting.Default.CheckpointHeader));
        writer.Write(Sections.Count + Live.Count);
        foreach ((string name, byte[] bytes) in Sections)
        {
            writer.Write(name);
            writer.Write(bytes.Length);
            writer.Write(bytes);
        }

        foreach ((string name, IMergeable state) in Live)
        {
            // The length goes before the section, but is known only after it.
            writer.Write(name);
            writer.Write(0);
            long start = buffered.Position;
            state.Save(writer);
            long end = buffered.Position;
            buffered.Position = start - sizeof(int);
            writer.Write(checked((int)(end - start)));
            buffered.Position = end;
        }

        buffered.Position = 0;
        writer.Write(SHA256.HashData(buffered));
        writer.Flush();
    }
}
