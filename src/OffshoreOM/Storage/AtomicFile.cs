using System.Text;
using OffshoreOM.Basics;

namespace OffshoreOM.Storage;

/// <summary>A file appears whole or not at all, even if the process is killed or the disk fills.</summary>
internal static class AtomicFile
{
    /// <summary>Whatever has this ending is overwritten and deleted unasked, so it must be one that no user would choose.</summary>
    public const string PartialSuffix = ".offshore-om-partial";

    public static void Write(string path, string text) => Write(path, stream => stream.Write(Encoding.UTF8.GetBytes(text)));

    /// <param name="isDurable">Waits for the disk, so that the file also survives a power cut.</param>
    public static void Write(string path, Action<Stream> write, bool isDurable = false)
    {
        try
        {
            Stage(path, write, isDurable);
            Publish(path);
        }
        finally
        {
            Discard(path);
        }
    }

    /// <summary>Writes the content beside its place, and returns where. Whatever has that place is not touched yet.</summary>
    public static string Stage(string path, Action<Stream> write, bool isDurable)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
        using FileStream stream = File.Create(path + PartialSuffix);
        write(stream);
        stream.Flush(isDurable);
        return path + PartialSuffix;
    }

    public static void Publish(string path) => SharedFile.Replace(path + PartialSuffix, path);

    /// <summary>Removes what was staged and not published, by this process or by one that was killed.</summary>
    public static void Discard(string path)
    {
        if (File.Exists(path + PartialSuffix))
        {
            SharedFile.Delete(path + PartialSuffix);
        }
    }
}
