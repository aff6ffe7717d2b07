namespace OffshoreOM.Tables;

/// <param name="Line">Where the file has the row's first value; 0 in a file without lines.</param>
internal sealed record ListedRow(int Line, IReadOnlyList<string?> Cells);

/// <summary>Rows that a reader has put together, for a file that is not laid out as a plain table.</summary>
internal sealed class ListedRows(IEnumerable<ListedRow> rows) : RowReader
{
    private readonly IEnumerator<ListedRow> cursor = rows.GetEnumerator();

    public override int Line => cursor.Current.Line;

    public override int Count => cursor.Current.Cells.Count;

    public override bool Read() => cursor.MoveNext();

    public override void Dispose() => cursor.Dispose();

    protected override ReadOnlySpan<char> Cell(int column) => cursor.Current.Cells[column];
}
