using OffshoreOM.Basics;
using OffshoreOM.Studies;

namespace OffshoreOM.Storage;

/// <summary>Holds the name of a file that the user chose, from the start of a run, so that no other run writes it meanwhile.</summary>
internal sealed class FileReservation : IDisposable
{
    private readonly FileStream held;

    /// <param name="option">What named the file, to be blamed.</param>
    /// <exception cref="InputException">Another run has the name, or nothing can be written there.</exception>
    public FileReservation(string path, string option)
    {
        string marker = MarkerOf(path);
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(marker)!);
            held = Lock(marker);
        }
        catch (IOException) when (File.Exists(marker))
        {
            throw new InputException($"another run is going to write '{path}'; choose another name", option);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException($"cannot write '{path}': {error.Message}", option);
        }
    }

    /// <summary>The operating system drops the lock when the process ends, however it ends.</summary>
    public static FileStream Lock(string path) =>
        new(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None, 1, FileOptions.DeleteOnClose);

    /// <summary>Refuses to replace anything but an empty file, or one that the tool wrote and that can be written.</summary>
    /// <param name="kind">Such as "a samples file".</param>
    public static void CheckReplaceable(string path, string option, string kind, Func<string, bool> isOfKind)
    {
        try
        {
            if (Directory.Exists(path))
            {
                throw new InputException($"'{path}' is a folder; choose another name", option);
            }

            if (File.Exists(path))
            {
                SharedFile.Change(path, () => File.OpenHandle(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite).Dispose());
                if (new FileInfo(path).Length > 0 && !isOfKind(path))
                {
                    throw new InputException(
                        $"'{path}' is not {kind} that offshore-om wrote, so not even --force replaces it; choose another name",
                        option);
                }
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"cannot replace '{path}': {error.Message}", option);
        }
    }

    /// <summary>Whether this is the claim on that path too, through whichever links and in whichever case it is spelt.</summary>
    public bool Covers(string path)
    {
        try
        {
            File.OpenHandle(MarkerOf(path), FileMode.Open, FileAccess.Write, FileShare.None).Dispose();
            return false;
        }
        catch (IOException error)
        {
            return error is not (FileNotFoundException or DirectoryNotFoundException)
                && Path.GetFileName(held.Name).Equals(Path.GetFileName(MarkerOf(path)), StringComparison.OrdinalIgnoreCase);
        }
    }

    public void Dispose() => held.Dispose();

    private static string MarkerOf(string path) =>
        Path.Combine(Path.GetDirectoryName(Path.GetFullPath(path)) ?? "", $".{Path.GetFileName(path)}.claim");
}
