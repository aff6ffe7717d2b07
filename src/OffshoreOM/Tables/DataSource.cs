using System.IO.Compression;
using OffshoreOM.Basics;
using OffshoreOM.Studies;

namespace OffshoreOM.Tables;

/// <summary>The bytes of one file of data, which may lie in a zip archive or be packed with gzip or bzip2.</summary>
/// <param name="Path">The name for messages. A member of an archive is named as if the archive were a folder.</param>
/// <param name="Packing">Words to follow the format's name, such as ", gzip".</param>
internal sealed record DataSource(string Path, Func<Stream> Open, string Packing = "")
{
    public const int HeadBytes = 1 << 16;

    /// <summary>It lies in an archive beside something far larger, so it may be a note or a summary.</summary>
    public bool IsMinor { get; init; }

    public bool IsMember { get; init; }

    /// <summary>The files that a command line names, each once. Not every shell expands a pattern.</summary>
    public static IReadOnlyList<string> Expand(IReadOnlyList<string> patterns) => patterns.Count == 0
        ? throw new InputException("No file was given.")
        : [.. patterns.SelectMany(Matches).DistinctBy(path => path.Length > 0 ? System.IO.Path.GetFullPath(path) : path)];

    /// <summary>The file itself, unpacked; or each member of an archive, the largest first.</summary>
    public static IReadOnlyList<DataSource> In(string path) => DataFile.Guard<IReadOnlyList<DataSource>>(path, () =>
    {
        var file = new DataSource(path, () => SharedFile.OpenRead(path));
        return file.Head() is [(byte)'P', (byte)'K', 3, 4, ..] && Members(path) is { } members ? members : [file.Unpacked()];
    });

    /// <summary>
    /// The file, or the one table that an archive holds beside small notes. It serves data that cannot span several files.
    /// </summary>
    public static DataSource Single(string path) => In(path) switch
    {
        [var largest, { IsMinor: false } second, ..] => throw new InputException(
            $"The archive holds both {CellText.Quote(System.IO.Path.GetFileName(largest.Path))} and "
                + $"{CellText.Quote(System.IO.Path.GetFileName(second.Path))}. Unpack it and name the file to use.",
            path),
        var sources => sources[0],
    };

    public byte[] Head(int mostBytes = HeadBytes) => DataFile.Guard(Path, () =>
    {
        using Stream stream = Open();
        var head = new byte[mostBytes];
        return head[..stream.ReadAtLeast(head, head.Length, throwOnEndOfStream: false)];
    });

    /// <summary>Reads the file to its end, where an archive keeps its checksum.</summary>
    /// <exception cref="InputException">It is damaged or cut short.</exception>
    public void CheckWhole() => DataFile.Guard(Path, () =>
    {
        using Stream stream = Open();
        stream.CopyTo(Stream.Null);
        return true;
    });

    /// <summary>Packed bytes are unpacked to a temporary file, since they may not fit in memory.</summary>
    public Stream OpenSeekable()
    {
        Stream stream = Open();
        if (stream.CanSeek)
        {
            return stream;
        }

        using (stream)
        {
            var copy = new FileStream(
                System.IO.Path.GetTempFileName(), FileMode.Open, FileAccess.ReadWrite, FileShare.None, 4096, FileOptions.DeleteOnClose);
            try
            {
                stream.CopyTo(copy);
                copy.Position = 0;
                return copy;
            }
            catch
            {
                copy.Dispose();
                throw;
            }
        }
    }

    private static IEnumerable<string> Matches(string pattern) => !FilePattern.HasWildcard(pattern) || File.Exists(pattern) ? [pattern]
        : FilePattern.Matches(pattern, Directory.GetCurrentDirectory()) is { Count: > 0 } matches
            ? matches.Select(path => System.IO.Path.IsPathRooted(pattern) ? path : System.IO.Path.GetRelativePath(".", path))
        : throw new InputException("No file matches this pattern.", pattern);

    /// <summary>Null for a workbook, which is a zip archive too.</summary>
    private static DataSource[]? Members(string path)
    {
        using var archive = new ZipArchive(SharedFile.OpenRead(path));
        if (archive.Entries.Any(entry => entry.FullName.StartsWith("xl/", StringComparison.OrdinalIgnoreCase)))
        {
            Archives.CheckMembers(archive);
            return null;
        }

        if (archive.GetEntry("content.xml") is not null)
        {
            throw new InputException("OpenDocument files are not read. Save the sheet as .xlsx or CSV.", path);
        }

        ZipArchiveEntry[] entries =
            [.. archive.Entries.Where(entry => entry is { Length: > 0, Name: not ['.', ..] }).OrderByDescending(entry => entry.Length)];

        // The German weather service packs its data with a dozen tables about the station.
        if (Array.FindAll(entries, entry => entry.Name.StartsWith("produkt_", StringComparison.Ordinal)) is { Length: > 0 } products)
        {
            entries = products;
        }

        return entries.Length == 0
            ? throw new InputException("The archive is empty.", path)
            : Array.ConvertAll(entries, entry => Member(path, entry.FullName) with { IsMinor = entry.Length <= entries[0].Length / 4 });
    }

    private static DataSource Member(string path, string name)
    {
        string packing = $", {CellText.Quote(name)} in a zip archive";
        return new DataSource($"{path}/{name}", () => Archives.OpenMember(path, name), packing) { IsMember = true }.Unpacked();
    }

    /// <summary>A packed file is checked before any of it is used, since a reader may stop before its end.</summary>
    private DataSource Unpacked()
    {
        if (Archives.Compression(Head()) is not var (name, unpack))
        {
            return this;
        }

        DataSource unpacked = this with { Open = () => unpack(Open()), Packing = $", {name}{Packing}" };
        unpacked.CheckWhole();
        return unpacked;
    }
}
