using System.Buffers;
using System.Globalization;

namespace OffshoreOM.Results;

/// <summary>Writes RFC 4180 cells, with text that a spreadsheet never takes for a formula.</summary>
/// <remarks>Sylvan writes only from a <c>DbDataReader</c>, and an adapter to that would be longer than this.</remarks>
internal sealed class CsvWriter(TextWriter output)
{
    private static readonly SearchValues<char> NeedsQuotes = SearchValues.Create(",;\"\r\n");

    private bool isRowStarted;

    public CsvWriter Text(string? text)
    {
        string safe = SafeText.ForSpreadsheet(text ?? "");
        return Cell(safe.AsSpan().ContainsAny(NeedsQuotes) ? $"\"{safe.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : safe);
    }

    public CsvWriter Number(double? number)
    {
        Span<char> digits = stackalloc char[32];
        int length = 0;
        number?.TryFormat(digits, out length, "R", CultureInfo.InvariantCulture);
        return Cell(digits[..length]);
    }

    public void Row(IEnumerable<string> texts)
    {
        foreach (string text in texts)
        {
            Text(text);
        }

        EndRow();
    }

    public void EndRow()
    {
        output.Write('\n');
        isRowStarted = false;
    }

    private CsvWriter Cell(ReadOnlySpan<char> cell)
    {
        output.Write(isRowStarted ? "," : "");
        output.Write(cell);
        isRowStarted = true;
        return this;
    }
}
