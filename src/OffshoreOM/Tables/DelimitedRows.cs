using System.Text.RegularExpressions;
using Sylvan.Data.Csv;

namespace OffshoreOM.Tables;

/// <summary>Text whose cells are parted by one character, and may be quoted.</summary>
internal sealed partial class DelimitedRows : RowReader
{
    private const int LongestLine = 1 << 20;

    private readonly CsvDataReader csv;
    private int line;
    private int lineCount = 1;

    public DelimitedRows(TextReader text, char separator, CsvStyle style = CsvStyle.Lax)
    {
        // The comment mark is switched off, because headers often stand behind a '#'.
        var options = new CsvDataReaderOptions
        {
            HasHeaders = false,
            Delimiter = separator,
            CsvStyle = style,
            Comment = '\uFFFF',
            MaxBufferSize = LongestLine,
        };
        try
        {
            csv = CsvDataReader.Create(text, options);
        }
        catch
        {
            text.Dispose();
            throw;
        }
    }

    public override int Line => line;

    public override int LineCount => lineCount;

    public override int Count => csv.RowFieldCount;

    /// <summary>The row as the file has it, quotes and all.</summary>
    public ReadOnlySpan<char> Verbatim => csv.GetRawRecordSpan();

    public override bool HasRowName => RowName().IsMatch(Verbatim);

    public override bool Read()
    {
        line += LineCount;
        if (!csv.Read())
        {
            return false;
        }

        lineCount = 1 + Verbatim.TrimEnd().Count('\n');
        return true;
    }

    public override void Dispose() => csv.Dispose();

    protected override ReadOnlySpan<char> Cell(int column) => csv.GetFieldSpan(column);

    [GeneratedRegex("""^"[0-9]+"([,;\t ]"[^"]*")*[,;\t ][^",;\s]""")]
    private static partial Regex RowName();
}
