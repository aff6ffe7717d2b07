namespace OffshoreOM.Tables;

/// <summary>Counts the rows among the data that are not data, such as totals and footnotes, so that none is dropped in silence.</summary>
internal sealed class SkippedRows(string reason)
{
    private int count;
    private string first = "";

    public void Add(RowReader row)
    {
        if (row.Width() > 0 && count++ == 0)
        {
            first = $"line {row.Line}, {CellText.Quote(string.Join(' ', row.ToArray()))}";
        }
    }

    public void Report(List<string> warnings)
    {
        if (count > 0)
        {
            warnings.Add($"Skipped {Numbers.Count(count, "row")} {reason} (first: {first}).");
        }
    }
}
