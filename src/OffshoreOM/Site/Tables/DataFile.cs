using System.IO.Compression;
using System.Text;
using OffshoreOM.Studies;

namespace OffshoreOM.Site.Tables;

/// <summary>Tells a data file's format from its first bytes, since extensions often mislead.</summary>
internal static class DataFile
{
    private const int HeadBytes = 1 << 16;

    /// <summary>Opens the file even while Excel holds it.</summary>
    public static FileStream Open(string path) => new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);

    /// <summary>Runs a step of reading. Decoders fail on damaged bytes with exceptions of every type, and all mean bad input.</summary>
    public static T Guard<T>(string path, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is not InputException)
        {
            throw Unreadable(path, error);
        }
    }

    public static InputException Unreadable(string path, Exception error, int line = 0) => new(
        error switch
        {
            _ when path.Length == 0 => "The name of the file is empty.",
            FileNotFoundException or DirectoryNotFoundException => "There is no such file.",
            UnauthorizedAccessException when Directory.Exists(path) => "This is a folder, not a file.",
            UnauthorizedAccessException => "Permission to read the file is denied.",
            NotSupportedException => $"The file is stored in a way that is not read ({Cause(error)}). Save it again as CSV.",
            _ => $"The file cannot be read, and may be damaged or cut short: {Cause(error)}",
        },
        path,
        line);

    public static bool IsXml(string path) =>
        Guard(path, () => TextDecoding.Decode(Head(() => Open(path))).AsSpan().TrimStart() is ['<', '?' or '!' or 'W', ..]);

    /// <summary>The ways in which the file might be cut into cells, likeliest first.</summary>
    public static List<Dialect> Dialects(string path) => Guard(path, () => Head(() => Open(path)) switch
    {
        [(byte)'P', (byte)'A', (byte)'R', (byte)'1', ..] => Parquet(path),
        [0xD0, 0xCF, 0x11, 0xE0, ..] => SheetRows.Sheets(path),
        [(byte)'P', (byte)'K', 3, 4, ..] => Archive(path),
        [0x1F, 0x8B, ..] => Text(path, () => new GZipStream(Open(path), CompressionMode.Decompress), ", gzip"),
        _ => Text(path, () => Open(path), ""),
    });

    private static string Cause(Exception error) => error.GetBaseException().Message.ReplaceLineEndings(" ");

    private static List<Dialect> Parquet(string path) => [new Dialect("Parquet", () => new ParquetRows(path))];

    /// <summary>A workbook, or a download that holds one table beside small notes.</summary>
    private static List<Dialect> Archive(string path)
    {
        using var archive = new ZipArchive(Open(path));
        if (archive.Entries.Any(entry => entry.FullName.StartsWith("xl/", StringComparison.OrdinalIgnoreCase)))
        {
            return SheetRows.Sheets(path);
        }

        if (archive.GetEntry("content.xml") is not null)
        {
            throw new InputException("OpenDocument files are not read. Save the sheet as .xlsx or CSV.", path);
        }

        ZipArchiveEntry[] bySize = [.. archive.Entries.OrderByDescending(entry => entry.Length)];
        if (bySize is [var largest, var second, ..] && second.Length > largest.Length / 4
            && !largest.Name.StartsWith("produkt_", StringComparison.Ordinal))
        {
            throw new InputException(
                $"The archive holds both {CellText.Quote(largest.Name)} and {CellText.Quote(second.Name)}. "
                    + "Unpack it and name the file to use.",
                path);
        }

        // An entry's stream does not close its archive, so the packed bytes are held in memory instead.
        byte[] packed = File.ReadAllBytes(path);
        string name = bySize[0].FullName;
        return Text(
            path, () => new ZipArchive(new MemoryStream(packed)).GetEntry(name)!.Open(), $", {CellText.Quote(name)} in a zip archive");
    }

    private static List<Dialect> Text(string path, Func<Stream> open, string packing)
    {
        byte[] head = Head(open);

        // The head may end in the middle of a character.
        Encoding encoding = TextDecoding.Detect(
            head.Length < HeadBytes ? head : head.AsSpan(0, head.AsSpan().LastIndexOfAnyInRange((byte)0, (byte)0x7F) + 1));
        if (Refusal(head, TextDecoding.Decode(head)) is { } refusal)
        {
            throw new InputException(refusal, path);
        }

        TextReader Reader() => new StreamReader(open(), encoding, detectEncodingFromByteOrderMarks: false, HeadBytes);
        string Describe(string separators) => $"text parted by {separators}, {encoding.WebName}{packing}";
        Dialect Spaced(bool clockJoinsDate, bool namesHaveSpaces) =>
            new(Describe("blanks"), () => new SpacedRows(Reader(), clockJoinsDate, namesHaveSpaces), Separation.Spaces);
        return
        [
            new(Describe("tabs"), () => new DelimitedRows(Reader(), '\t')),
            new(Describe("semicolons"), () => new DelimitedRows(Reader(), ';')),
            new(Describe("commas"), () => new DelimitedRows(Reader(), ','), Separation.Commas),
            new(Describe("bars"), () => new DelimitedRows(Reader(), '|')),
            Spaced(false, false), Spaced(true, false), Spaced(false, true), Spaced(true, true),
        ];
    }

    private static string? Refusal(ReadOnlySpan<byte> head, ReadOnlySpan<char> text)
    {
        const string Advice = "Export the table as CSV, .xlsx or Parquet.";
        if (head is [(byte)'C', (byte)'D', (byte)'F', < 6, ..] || head is [0x89, (byte)'H', (byte)'D', (byte)'F', ..]
            || head.StartsWith("GRIB"u8))
        {
            return $"NetCDF, HDF and GRIB files are not read. {Advice}";
        }

        return text.TrimStart() switch
        {
            [] => "The file is empty.",
            ['{', ..] or ['[', '{' or '[' or '\r' or '\n', ..] => $"The file is JSON, which is not read. {Advice}",
            ['<', ..] => $"The file is XML or a web page, not a table. {Advice}",
            _ when text.Count('\0') > text.Length / 1000 + 8 => $"The file is not text, nor a known binary format. {Advice}",
            _ => null,
        };
    }

    private static byte[] Head(Func<Stream> open)
    {
        using Stream stream = open();
        var head = new byte[HeadBytes];
        return head[..stream.ReadAtLeast(head, head.Length, throwOnEndOfStream: false)];
    }
}
