using OffshoreOM.Studies;

namespace OffshoreOM.Tables;

/// <summary>One record of a <see cref="RecordTable"/>, which knows its file and line.</summary>
internal sealed class TableRow(RecordTable source, int line, string[] cells)
{
    /// <summary>The table of the one file that holds the row.</summary>
    public RecordTable Source => source;

    public int Line => line;

    public IReadOnlyList<string> Cells => cells;

    /// <summary>Empty where the row ends early, or there is no such column.</summary>
    public string this[TableColumn? column] => column?.Index < cells.Length ? cells[column.Index] : "";

    public string this[string name] => this[source.Column(name)];

    /// <summary>Such as "lines 4, 9, 12 and 3 more".</summary>
    public static string Lines(IReadOnlyCollection<TableRow> rows) => (rows.Count == 1 ? "line " : "lines ") + First(rows, _ => "");

    /// <summary>Such as "a.csv:4, b.csv:9 and 3 more".</summary>
    public static string FilesAndLines(IReadOnlyCollection<TableRow> rows) => First(rows, row => $"{Path.GetFileName(row.Source.Path)}:");

    /// <summary>A cell that must name something.</summary>
    public string Text(TableColumn column) =>
        CellText.IsBlank(this[column]) ? throw Fault($"the row has nothing for {column}") : this[column];

    public double Number(string name) => Number(source.Column(name) ?? throw Fault($"there is no column {name}"));

    public double Number(TableColumn column) => TryNumber(column, out double number)
        ? number
        : throw Fault($"expected a number for {column.Name}, not {CellText.Quote(this[column])}");

    /// <param name="isWhole">The column holds counts, so 1.200 can only be twelve hundred.</param>
    /// <exception cref="InputException">The number has two readings, and nothing tells which is meant.</exception>
    public bool TryNumber(TableColumn column, out double number, bool isWhole = false) => DecimalMarks.TryNumber(
        this[column], DecimalMarks.HasTwoReadings(this[column]) ? source.DecimalMarkFor(this, column, isWhole) : null, out number);

    public InputException Fault(string message) => new(message, source.Path, line);

    private static string First(IReadOnlyCollection<TableRow> rows, Func<TableRow, string> prefix)
    {
        const int Shown = 5;
        IEnumerable<TableRow> first = rows.OrderBy(row => row.Source.Path, StringComparer.Ordinal).ThenBy(row => row.Line).Take(Shown);
        return string.Join(", ", first.Select(row => $"{prefix(row)}{row.Line}"))
            + (rows.Count > Shown ? $" and {Numbers.Count(rows.Count - Shown)} more" : "");
    }
}
