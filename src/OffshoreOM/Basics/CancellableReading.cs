namespace OffshoreOM.Basics;

/// <summary>
/// Lets a caller cancel work that mostly reads files. The token is checked whenever a file is read, which also stops the libraries
/// for workbooks, Parquet and NetCDF, none of which takes a token.
/// </summary>
internal static class CancellableReading
{
    private static readonly AsyncLocal<CancellationToken> Token = new();

    public static T Run<T>(Func<T> work, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        CancellationToken outer = Token.Value;
        Token.Value = cancellation;
        try
        {
            return work();
        }
        catch (Exception error) when (error is not OperationCanceledException && cancellation.IsCancellationRequested)
        {
            // A reader may have taken the cancellation for a damaged file.
            throw new OperationCanceledException(null, error, cancellation);
        }
        finally
        {
            Token.Value = outer;
        }
    }

    /// <summary>For the steps between reads that take long themselves.</summary>
    public static void ThrowIfCancelled() => Token.Value.ThrowIfCancellationRequested();

    public static FileStream Open(string path, FileShare share) =>
        Token.Value.CanBeCanceled ? new CheckedFileStream(path, share) : new FileStream(path, FileMode.Open, FileAccess.Read, share);

    /// <summary>In a class derived from <see cref="FileStream"/>, reading into a span comes through this method too.</summary>
    private sealed class CheckedFileStream(string path, FileShare share) : FileStream(path, FileMode.Open, FileAccess.Read, share)
    {
        public override int Read(byte[] buffer, int offset, int count)
        {
            ThrowIfCancelled();
            return base.Read(buffer, offset, count);
        }
    }
}
