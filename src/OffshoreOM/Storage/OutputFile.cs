using System.Text;
using OffshoreOM.Basics;

namespace OffshoreOM.Storage;

/// <summary>A file that is yet to be written.</summary>
/// <param name="Name">Its path within a folder, with forward slashes.</param>
internal sealed record OutputFile(string Name, Action<Stream> Write)
{
    public static OutputFile OfText(string name, string text) => OfText(name, writer => writer.Write(text));

    public static OutputFile OfText(string name, Action<TextWriter> write) => new(name, stream =>
    {
        using var writer = new StreamWriter(stream, new UTF8Encoding(false), bufferSize: 1 << 16, leaveOpen: true);
        write(writer);
    });

    public static OutputFile CopyOf(string source, string name) => new(name, stream =>
    {
        using FileStream original = SharedFile.OpenRead(source);
        original.CopyTo(stream);
    });
}
