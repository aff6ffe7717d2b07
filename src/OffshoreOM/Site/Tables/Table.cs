using OffshoreOM.Studies;

namespace OffshoreOM.Site.Tables;

/// <param name="Name">As the header has it; the column's number where the header has nothing.</param>
/// <param name="Below">What stands between the name and the data, usually a unit.</param>
internal sealed record Column(int Index, string Name, string Below = "")
{
    public string Label => $"{Name} {Below}".Trim();

    public override string ToString() => CellText.Quote(Name);
}

/// <summary>The table in a data file. Only its first rows are held; the rest are streamed on demand.</summary>
/// <param name="Preamble">The titles and metadata above the header, a row each.</param>
/// <param name="Sample">The first rows of data.</param>
internal sealed record Table(
    string Path, Dialect Dialect, bool HasHeader, IReadOnlyList<Column> Columns, IReadOnlyList<string> Preamble, int FirstDataLine,
    IReadOnlyList<string[]> Sample)
{
    /// <summary>Well over a century at 10 minutes.</summary>
    public const int MostRows = 10_000_000;

    private const int MostLinesInRemark = 5;

    /// <summary>The commonest number of cells in a row of data.</summary>
    public int Width { get; } = Sample.CountBy(row => row.Length).MaxBy(width => width.Value).Key;

    /// <summary>The sample's cells in a column, without the blanks.</summary>
    public IEnumerable<string> SampleOf(Column column) =>
        Sample.Where(row => column.Index < row.Length).Select(row => row[column.Index]).Where(cell => !CellText.IsBlank(cell));

    /// <summary>The column that the user named, in any letter case, with or without its unit, or by its number from 1.</summary>
    public Column Named(string name, FileSetting setting)
    {
        Column[] matches = [.. Columns.Where(column => column.Name.Equals(name.Trim(), StringComparison.OrdinalIgnoreCase))];
        if (matches.Length == 0)
        {
            matches =
                [.. Columns.Where(column => column.Name.Split('(', '[')[0].Trim().Equals(name.Trim(), StringComparison.OrdinalIgnoreCase))];
        }

        if (matches.Length == 0 && int.TryParse(name, out int number))
        {
            matches = [.. Columns.Where(column => column.Index + 1 == number)];
        }

        return matches switch
        {
            [var only] => only,
            [] => throw Fault($"There is no column {CellText.Quote(name)}. Set {setting} to one of {List(Columns)}."),
            _ => throw Fault(
                $"Columns {string.Join(" and ", matches.Select(column => column.Index + 1))} are all called {CellText.Quote(name)}. "
                    + $"Set {setting} to the number of one."),
        };
    }

    /// <summary>The one reader, moved to each row of data in turn.</summary>
    public IEnumerable<RowReader> Rows()
    {
        using RowReader rows = DataFile.Guard(Path, Dialect.Open);
        Func<bool> read = rows.Read;
        while (DataFile.Guard(Path, read))
        {
            if (rows.Line > MostRows)
            {
                throw Fault($"The file has more than {MostRows:N0} rows, which is the limit.");
            }

            if (rows.Line < FirstDataLine)
            {
                continue;
            }

            if (rows.LineCount > MostLinesInRemark)
            {
                throw Fault(
                    $"A quotation mark opens a cell that takes in the next {rows.LineCount - 1} lines. Close it or remove it.", rows.Line);
            }

            yield return rows;
        }
    }

    /// <summary>Refuses a row of data whose values may have slipped into the wrong columns.</summary>
    public void CheckAlignment(RowReader row)
    {
        if (Dialect.Separation == Separation.Commas && row.Count > Columns.Count && CellText.TryNumber(row[Columns.Count], out _))
        {
            throw Fault(
                $"The row has {row.Width()} cells, but the header has {Columns.Count}. "
                    + "If commas are also the decimal mark, save the file with semicolons between cells.",
                row.Line);
        }

        if (Dialect.Separation == Separation.Spaces && (row.Count != Width || row.Count > Columns.Count))
        {
            throw Fault(
                $"The row has {row.Count} cells where {(row.Count == Width ? Columns.Count : Width)} are expected, "
                    + "so its columns cannot be told. Between blanks, a missing value needs a mark such as NaN.",
                row.Line);
        }
    }

    /// <summary>The number in a cell; NaN for a blank or a word such as "n/a". A mistyped number is refused.</summary>
    public double Number(RowReader row, Column column)
    {
        ReadOnlySpan<char> cell = row[column.Index];
        if (CellText.TryNumber(cell, out double number))
        {
            return number;
        }

        return !CellText.HasDigit(cell) || CellText.IsBlank(cell.ToString()) ? double.NaN
            : throw Fault($"{CellText.Quote(cell)} in column {column} is not a number. Correct it, or leave the cell empty.", row.Line);
    }

    public InputException Fault(string message, int line = 0) => new(message, Path, line);

    public static string List(IEnumerable<Column> columns)
    {
        const int Shown = 50;
        return string.Join(", ", columns.Take(Shown)) + (columns.Skip(Shown).Any() ? ", ..." : "");
    }
}
