using OffshoreOM.Studies;

namespace OffshoreOM.Tables;

/// <summary>A table of records, such as events, draws or a layout, held in memory without its comments and totals.</summary>
internal sealed class RecordTable
{
    private const int MostRows = 2_000_000;

    private readonly Dictionary<string, TableColumn?> byName = [];
    private readonly Lazy<char?> shownMark;
    private bool hasAssumedPoint;

    /// <summary>Reads all rows of a table that was found with <see cref="TableQuery.HoldsRecords"/>.</summary>
    public RecordTable(FileTable table)
    {
        Table = table;
        shownMark = new(() => table.Dialect.IsTyped ? null : DecimalMarks.ShownBy(Rows.SelectMany(row => row.Cells)));
        ReadRows();
    }

    public FileTable Table { get; }

    public string Path => Table.Path;

    public List<TableRow> Rows { get; } = [];

    /// <summary>The columns apart from a spreadsheet's or a data frame's row numbers, and from those with no name and no cells.</summary>
    public IReadOnlyList<TableColumn> Columns => field ??=
    [
        .. Table.Columns.Where(column =>
            !Table.IsIndex(column) && !(Table.IsUnnamed(column) && Rows.TrueForAll(row => row[column].Length == 0))),
    ];

    /// <summary>What was passed over or assumed, as whole sentences.</summary>
    public List<string> Notes { get; } = [];

    /// <summary>The decimal mark that the user gave, which overrules the file's numbers.</summary>
    public char? DecimalMark { get; init; }

    /// <summary>What the user can do about a number with two readings.</summary>
    public string DecimalMarkAdvice { get; init; } = "write numbers without a mark between thousands, and decimals to other than 3 places";

    /// <summary>Whether a point or a comma in a number with two readings was taken to part thousands.</summary>
    public bool HasReadThousands { get; private set; }

    /// <summary>The one table of a file, or of an archive that holds it beside other things.</summary>
    public static FileTable FindOne(string path, TableQuery query) => TableFinder.FindAll([path], query, notes: []) switch
    {
        [var only] => only,
        var several => throw new InputException(
            $"The archive holds {CellText.Some([.. several.Select(table => System.IO.Path.GetFileName(table.Path))])}. "
                + "Unpack it and name the file to use.",
            path),
    };

    /// <summary>Reads a table that must have rows, and columns of these names.</summary>
    public static RecordTable Read(string path, params string[] required)
    {
        var records = new RecordTable(FindOne(path, TableQuery.OfColumns(required)));
        return !required.All(name => records.Column(name) is not null)
            ? throw records.Fault($"has no header with the columns {string.Join(", ", required)}")
            : records.Rows.Count > 0 ? records : throw records.Fault("has a header but no rows");
    }

    /// <summary>The first column of that name, as <see cref="FileTable.Called"/> finds it; null if there is none.</summary>
    public TableColumn? Column(string name) =>
        byName.TryGetValue(name, out TableColumn? known) ? known : byName[name] = Table.Called(name).FirstOrDefault();

    /// <summary>A fault of the table as a whole, placed at its header.</summary>
    public InputException Fault(string message) => Table.Fault(message, Table.HeaderLine);

    /// <summary>The decimal mark by which to read a cell that has two readings.</summary>
    public char DecimalMarkFor(TableRow row, TableColumn column, bool isWhole)
    {
        string cell = row[column];
        char own = cell[^4], other = own == DecimalMarks.Point ? DecimalMarks.Comma : DecimalMarks.Point;
        char? mark = DecimalMark ?? shownMark.Value ?? (isWhole && !cell.EndsWith("000", StringComparison.Ordinal) ? other : null);
        if (mark is not null)
        {
            HasReadThousands |= mark != own;
            return mark.Value;
        }

        // A point is the decimal mark, except among the semicolons of countries that group thousands with it.
        if (own == DecimalMarks.Comma || Table.Dialect.Separator == ';')
        {
            throw row.Fault(
                $"the {(own == DecimalMarks.Point ? "point" : "comma")} in {CellText.Quote(cell)} may be a decimal mark "
                    + $"or part thousands; {DecimalMarkAdvice}");
        }

        if (!hasAssumedPoint && !Table.Dialect.IsTyped)
        {
            hasAssumedPoint = true;
            Notes.Add($"The point in {CellText.Quote(cell)} was read as a decimal mark. If it parts thousands, {DecimalMarkAdvice}.");
        }

        return own;
    }

    private static int Words(string cell) => cell.Count(char.IsWhiteSpace) + 1;

    private void ReadRows()
    {
        // A log repeats a few names and messages, so keeping one copy of each saves most of the memory.
        HashSet<string>.AlternateLookup<ReadOnlySpan<char>> known =
            new HashSet<string>(StringComparer.Ordinal).GetAlternateLookup<ReadOnlySpan<char>>();
        string Shared(ReadOnlySpan<char> cell)
        {
            known.Add(cell);
            known.TryGetValue(cell, out string? copy);
            return copy!;
        }

        int usualWords = Table.Sample.Select(row => Words(row[0])).Order().ElementAtOrDefault((Table.Sample.Count - 1) / 2);
        List<TableRow> passedOver = [];
        foreach (RowReader reader in Table.Rows())
        {
            var cells = new string[reader.Width()];
            for (int column = 0; column < cells.Length; column++)
            {
                cells[column] = Shared(reader[column]);
            }

            var row = new TableRow(this, reader.Line, cells);
            if (CellText.IsRule(cells) || RepeatsHeader(cells))
            {
                continue;
            }

            if (reader.IsComment || IsTotalOrFootnote(cells, usualWords))
            {
                passedOver.Add(row);
            }
            else
            {
                CheckWidth(row);
                Rows.Add(
                    Rows.Count < MostRows ? row : throw row.Fault($"has more than {Numbers.Count(MostRows)} rows, which is the limit"));
            }
        }

        if (passedOver.Count > 0)
        {
            Notes.Add(
                $"Passed over as a comment or a total: {TableRow.Lines(passedOver)} of {System.IO.Path.GetFileName(Path)}.");
        }
    }

    /// <summary>Files that were joined end to end repeat their header.</summary>
    private bool RepeatsHeader(string[] cells) => Table.HasHeader && Table.Columns.All(column =>
        Table.IsUnnamed(column)
            || (column.Index < cells.Length && cells[column.Index].AsSpan().TrimStart("# ").SequenceEqual(column.Name)));

    /// <summary>A footnote is one cell of prose. A whole row in quotation marks is none, and nor is a name such as "North WT 1".</summary>
    private bool IsTotalOrFootnote(string[] cells, int usualWords) =>
        (cells[0].Length < 15 && cells[0].TrimEnd(':').ToLowerInvariant() is "total" or "totals" or "sum" or "grand total" or "summe")
        || (cells is [string only] && Words(only) > Math.Max(2, usualWords) && !CellText.IsValue(only)
            && only.Count(letter => letter is ',' or ';' or '\t') < Math.Max(2, Table.Columns.Count - 1));

    private void CheckWidth(TableRow row)
    {
        if (row.Cells.Count > Table.Columns.Count && Table.Dialect.Separation != Separation.Unmistakable)
        {
            throw row.Fault(
                $"the row has {row.Cells.Count} cells, but the header has {Table.Columns.Count}; "
                    + "put quotes around a cell that holds the separator");
        }
    }
}
