using System.Text;
using OffshoreOM.Basics;
using OffshoreOM.Studies;

namespace OffshoreOM.Tables;

/// <summary>Tells a data file's format from its first bytes, since extensions often mislead.</summary>
internal static class DataFile
{
    private const int HeadBytes = DataSource.HeadBytes;

    /// <summary>Runs a step of reading. Decoders fail on damaged bytes with exceptions of every type, and all mean bad input.</summary>
    public static T Guard<T>(string path, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is not (InputException or OperationCanceledException))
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
            NotSupportedException =>
                $"The file is stored in a way that is not read ({Cause(error)}). Save it again in another way, such as CSV.",
            _ => $"The file cannot be read, and may be damaged or cut short: {Cause(error)}",
        },
        path,
        line);

    public static bool IsNetCdf(ReadOnlySpan<byte> head) =>
        head is [(byte)'C', (byte)'D', (byte)'F', < 6, ..] or [0x89, (byte)'H', (byte)'D', (byte)'F', ..];

    /// <summary>A bulletin's heading may come before the message, whose eighth byte is its edition.</summary>
    public static bool IsGrib(ReadOnlySpan<byte> head) => head.StartsWith("GRIB"u8)
        || (head[..Math.Min(head.Length, 256)].IndexOf("GRIB"u8) is > 0 and int start
            && head[start..] is [_, _, _, _, _, _, _, 1 or 2, ..]);

    /// <summary>The ways in which the file might be cut into cells, likeliest first.</summary>
    public static List<Dialect> Dialects(DataSource source) => Guard(source.Path, () => source.Head() switch
    {
        [(byte)'P', (byte)'A', (byte)'R', (byte)'1', ..] => [new Dialect($"Parquet{source.Packing}", () => new ParquetRows(source))],
        [0xD0, 0xCF, 0x11, 0xE0, ..] or [(byte)'P', (byte)'K', 3, 4, ..] => SheetRows.Sheets(source),
        var head => Text(source, head),
    });

    private static string Cause(Exception error) => error.GetBaseException().Message.ReplaceLineEndings(" ");

    private static List<Dialect> Text(DataSource source, byte[] head)
    {
        // The head may end in the middle of a character.
        Encoding encoding = TextDecoding.Detect(
            head.Length < HeadBytes ? head : head.AsSpan(0, head.AsSpan().LastIndexOfAnyInRange((byte)0, (byte)0x7F) + 1));
        TextReader Reader() => new StreamReader(source.Open(), encoding, detectEncodingFromByteOrderMarks: false, HeadBytes);
        if (HtmlTable.IsOne(TextDecoding.Decode(head)))
        {
            // Its numbers are text in the manner of any country, as they are between semicolons.
            return [new Dialect($"HTML table{source.Packing}", () => new ListedRows(HtmlTable.Rows(Reader))) { Separator = ';' }];
        }

        if (Refusal(head, TextDecoding.Decode(head)) is { } refusal)
        {
            throw new InputException(refusal, source.Path);
        }

        string Describe(string separators) => $"text parted by {separators}, {encoding.WebName}{source.Packing}";
        Dialect Delimited(string name, char separator, Separation separation = Separation.Unmistakable) =>
            new(Describe(name), () => new DelimitedRows(Reader(), separator), separation) { Separator = separator };
        Dialect Spaced(bool clockJoinsDate, bool namesHaveSpaces) =>
            new(Describe("blanks"), () => new SpacedRows(Reader(), clockJoinsDate, namesHaveSpaces), Separation.Spaces) { Separator = ' ' };
        return
        [
            Delimited("tabs", '\t'), Delimited("semicolons", ';'), Delimited("commas", ',', Separation.Commas), Delimited("bars", '|'),
            Spaced(false, false), Spaced(true, false), Spaced(false, true), Spaced(true, true),
        ];
    }

    private static string? Refusal(ReadOnlySpan<byte> head, ReadOnlySpan<char> text)
    {
        const string Advice = "Export the table as CSV, .xlsx or Parquet.";
        if (IsGrib(head))
        {
            return "GRIB files are not read. Download the data again as NetCDF "
                + "(in the Climate Data Store, set the data format to NetCDF4), "
                + "or convert the file with 'cdo -f nc4 copy in.grib out.nc' or 'grib_to_netcdf -o out.nc in.grib'.";
        }

        if (Archives.UnreadKind(head) is { } kind)
        {
            return $"The file is a {kind} archive, which is not read. Unpack it, or pack it with zip, gzip or bzip2.";
        }

        if (IsNetCdf(head))
        {
            return $"NetCDF is read as weather only. {Advice}";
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
}
