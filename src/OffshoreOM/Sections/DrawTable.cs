using OffshoreOM.Studies;
using OffshoreOM.Tables;

namespace OffshoreOM.Sections;

/// <summary>Equally likely sets of values, such as the bootstrap of a fit: a header of keys, and a row for each set.</summary>
/// <param name="Lines">Where each row stands in the file.</param>
internal sealed record DrawTable(string File, IReadOnlyList<string> Columns, IReadOnlyList<double[]> Rows, IReadOnlyList<int> Lines)
{
    private const int MostRows = 1_000_000, MostColumns = 100;

    /// <summary>The row that has the median of the first column. Medians taken column by column might not go together.</summary>
    public int MiddleRow { get; } = Enumerable.Range(0, Rows.Count).OrderBy(row => Rows[row][0]).ElementAt(Rows.Count / 2);

    /// <exception cref="InputException">It names the line and the cause.</exception>
    public static DrawTable Read(string file) => DataFile.Guard(file, () =>
    {
        // Keys hold no separators, so the cut that finds most of them is the right one. Any text can be cut at its blanks.
        (Dialect Dialect, string[] Header)[] cuts =
            [.. DataFile.Dialects(DataSource.Single(file)).Select(dialect => (dialect, HeaderIn(dialect)))];
        (Dialect dialect, string[] columns) = cuts.MaxBy(cut =>
            cut.Dialect.Sheet is not null ? Math.Min(1, cut.Header.Length)
            : cut.Dialect.Separation == Separation.Spaces ? Math.Min(1.5, cut.Header.Length)
            : cut.Header.Length);
        using RowReader rows = dialect.Open();
        if (!NextRow(rows) || columns.Length > MostColumns || columns.Any(name => name.Length == 0 || CellText.TryNumber(name, out _)))
        {
            throw new InputException(
                $"expected a header that names 1 to {MostColumns} keys, such as shape,scale_days, with a name for every column",
                file,
                rows.Line);
        }

        return columns.CountBy(name => name).FirstOrDefault(name => name.Value > 1).Key is { } repeated
            ? throw new InputException($"two columns are called {CellText.Quote(repeated)}", file, rows.Line)
            : ReadRows(file, columns, rows);
    });

    private static DrawTable ReadRows(string file, string[] columns, RowReader rows)
    {
        List<double[]> values = [];
        List<int> lines = [];
        while (NextRow(rows))
        {
            if (rows.Width() > columns.Length || values.Count == MostRows)
            {
                string cause = values.Count == MostRows
                    ? $"has more than {Numbers.Count(MostRows)} rows, which is the limit"
                    : $"the row has {rows.Width()} cells, but the header has {columns.Length}";
                throw new InputException(cause, file, rows.Line);
            }

            values.Add([.. columns.Select((name, column) => CellText.TryNumber(rows[column], out double number)
                ? number
                : throw new InputException($"expected a number for {name}, not {CellText.Quote(rows[column])}", file, rows.Line))]);
            lines.Add(rows.Line);
        }

        return values.Count > 0 ? new DrawTable(file, columns, values, lines) : throw new InputException("has no rows of numbers", file);
    }

    private static string[] HeaderIn(Dialect dialect)
    {
        using RowReader rows = dialect.Open();
        return NextRow(rows) ? rows.ToArray() : [];
    }

    private static bool NextRow(RowReader rows)
    {
        while (rows.Read())
        {
            if (rows.Width() > 0 && !IsRemark(rows[0]))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Excel's separator line, or a comment. A spreadsheet's #N/A looks like one, but is a value that is missing.</summary>
    private static bool IsRemark(ReadOnlySpan<char> firstCell) => firstCell.StartsWith("sep=", StringComparison.Ordinal)
        || (firstCell is ['#', ..] && !(firstCell.ContainsAnyInRange('A', 'Z') && CellText.IsBlank(firstCell.ToString())));
}
