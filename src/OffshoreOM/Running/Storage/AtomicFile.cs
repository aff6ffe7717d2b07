using System.Text;

namespace OffshoreOM.Running;

/// <summary>A file appears whole or not at all, even if the process is killed or the disk fills.</summary>
internal static class AtomicFile
{
    public const string PartialSuffix = ".partial";

    public static void Write(string path, string text) => Write(path, stream => stream.Write(Encoding.UTF8.GetBytes(text)));

    /// <param name="isDurable">Waits for the disk, so that the file also survives a power cut.</param>
    public static void Write(string path, Action<Stream> write, bool isDurable = false)
    {
        string partial = path + PartialSuffix;
        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
        try
        {
            using (FileStream stream = File.Create(partial))
            {
                write(stream);
                stream.Flush(isDurable);
            }

            File.Move(partial, path, overwrite: true);
        }
        finally
        {
            File.Delete(partial);
        }
    }
}
