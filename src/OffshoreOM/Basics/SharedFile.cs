namespace OffshoreOM.Basics;

/// <summary>Works with files that another program has open. Only Windows minds that: Excel, a viewer or a virus scanner.</summary>
internal static class SharedFile
{
    /// <summary>Doubling from 5 ms, these pauses add up to 2.6 s, which outlasts a scan.</summary>
    private const int Retries = 9, FirstPauseMilliseconds = 5;

    private const int SharingViolation = unchecked((int)0x80070020), LockViolation = unchecked((int)0x80070021);

    public static FileStream OpenRead(string path) => CancellableReading.Open(path, FileShare.ReadWrite | FileShare.Delete);

    public static byte[] ReadBytes(string path)
    {
        using FileStream file = OpenRead(path);
        byte[] bytes = new byte[file.Length];
        file.ReadExactly(bytes);
        return bytes;
    }

    public static string ReadText(string path)
    {
        using var reader = new StreamReader(OpenRead(path));
        return reader.ReadToEnd();
    }

    public static string[] ReadLines(string path) => ReadText(path).Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);

    public static void Replace(string source, string path) => Change(path, () => File.Move(source, path, overwrite: true));

    public static void Delete(string path) => Change(path, () => File.Delete(path));

    /// <summary>Tries again for as long as the file may only be held for a moment.</summary>
    /// <exception cref="IOException">It is held still.</exception>
    public static void Change(string path, Action change) => Change(path, change, OperatingSystem.IsWindows(), Thread.Sleep);

    public static void Change(string path, Action change, bool isWindows, Action<int> pauseMilliseconds)
    {
        for (int retry = 0; ; retry++)
        {
            try
            {
                change();
                return;
            }
            catch (Exception error) when (isWindows && MayBeHeld(error) && File.Exists(path))
            {
                if (retry == Retries)
                {
                    throw new IOException($"'{path}' is open in another program, or is read-only; close it there", error);
                }

                pauseMilliseconds(FirstPauseMilliseconds << retry);
            }
        }
    }

    // Renaming over an open file is reported as a denial of access.
    private static bool MayBeHeld(Exception error) =>
        error is UnauthorizedAccessException or IOException { HResult: SharingViolation or LockViolation };
}
