namespace OffshoreOM.Tables;

/// <summary>Those rows of another reader that pass a test.</summary>
internal sealed class FilteredRows(RowReader rows, Func<RowReader, bool> isKept) : RowReader
{
    public override int Line => rows.Line;

    public override int LineCount => rows.LineCount;

    public override int Count => rows.Count;

    public override bool IsComment => rows.IsComment;

    public override bool Read()
    {
        while (rows.Read())
        {
            if (isKept(rows))
            {
                return true;
            }
        }

        return false;
    }

    public override void Dispose() => rows.Dispose();

    protected override ReadOnlySpan<char> Cell(int column) => rows[column];
}
