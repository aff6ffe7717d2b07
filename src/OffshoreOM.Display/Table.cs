namespace OffshoreOM.Display;

/// <summary>Text in rows and columns, to be laid out for a terminal or a page. It is not yet safe for either.</summary>
/// <param name="Caption">How to read it.</param>
public sealed record Table(string Title, IReadOnlyList<Column> Columns, int RowCount, string? Caption = null)
{
    /// <summary>The headings of columns that, with the first, name a row.</summary>
    public const string Policy = "Policy", Against = "Against";

    /// <summary>Its columns are so many that text gives them in parts, even where lines may be of any length.</summary>
    public bool Folds { get; init; }

    /// <summary>Leaves out the columns that have nothing to say.</summary>
    public static Table Of<TRow>(string title, IReadOnlyList<TRow> rows, IEnumerable<Column<TRow>> columns, string? caption = null)
    {
        List<Column> filled = [];
        foreach (Column<TRow> column in columns)
        {
            string[] cells = [.. rows.Select(column.Cell)];
            if (cells.Any(cell => cell.Length > 0))
            {
                filled.Add(new Column(column.Heading, column.Subheading, column.IsNumeric, cells));
            }
        }

        return new Table(title, filled, rows.Count, caption);
    }

    public Table FirstRows(int count) => RowCount <= count
        ? this
        : this with { RowCount = count, Columns = [.. Columns.Select(column => column with { Cells = [.. column.Cells.Take(count)] })] };

    /// <summary>How many columns from this one on share its heading; 0 if the one before has it too.</summary>
    public int SpanAt(int column) => column > 0 && Columns[column - 1].Heading == Columns[column].Heading
        ? 0
        : Columns.Skip(column).TakeWhile(next => next.Heading == Columns[column].Heading).Count();
}

/// <param name="Heading">Neighbours with the same heading share it.</param>
/// <param name="Subheading">Usually the unit.</param>
public sealed record Column(string Heading, string Subheading, bool IsNumeric, IReadOnlyList<string> Cells);

/// <summary>The recipe for a <see cref="Column"/>.</summary>
public sealed record Column<TRow>(string Heading, string Subheading, Func<TRow, string> Cell, bool IsNumeric = true)
{
    public Column(string heading, Func<TRow, string> text)
        : this(heading, "", text, IsNumeric: false)
    {
    }
}
