namespace OffshoreOM.Storage;

internal static class WriteFailure
{
    /// <summary>Whether the disk refused a write. .NET reports a limit on the size of files as an argument out of range.</summary>
    public static bool Is(Exception error) =>
        error is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException { ParamName: "value" };
}
