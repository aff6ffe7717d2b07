using OffshoreOM.Studies;

namespace OffshoreOM.Site.Tables;

/// <summary>
/// Finds the table in a file. The first rows are cut up in every dialect, and each run of data rows is paired
/// with each row of names just above it. The pair whose names mean most and fit the data best is the table.
/// </summary>
internal static class TableFinder
{
    private const int ScannedRows = 1000;
    private const int MostHeaderRows = 6;
    private const int MostColumns = 2000;

    /// <summary>A run of this many rows is no line of metadata, and a longer one is no better.</summary>
    private const int ConvincingRun = 10;

    /// <param name="countKnown">How many of the wanted kinds of column a row of names holds.</param>
    /// <param name="sheet">The sheet that the user named, if any.</param>
    public static Table Find(string path, Func<string[], int> countKnown, string? sheet, FileSetting sheetSetting)
    {
        List<Dialect> dialects = DataFile.Dialects(path);
        if (sheet is not null)
        {
            string choices = dialects.Any(dialect => dialect.Sheet is not null)
                ? $"Set {sheetSetting} to one of {Sheets(dialects)}"
                : $"The file is not a workbook, so leave out {sheetSetting}";
            dialects.RemoveAll(dialect => !sheet.Equals(dialect.Sheet, StringComparison.OrdinalIgnoreCase));
            if (dialects.Count == 0)
            {
                throw new InputException($"There is no sheet {CellText.Quote(sheet)}. {choices}.", path);
            }
        }

        List<Candidate> candidates = [];
        InputException? failure = null;
        foreach (Dialect dialect in dialects)
        {
            // Any text can be cut at its blanks, so that is the last resort.
            if (dialect.Separation == Separation.Spaces
                && candidates.Any(found => found.Known >= 2 && found.Dialect.Separation != Separation.Spaces))
            {
                break;
            }

            try
            {
                if (Candidates(dialect, DataFile.Guard(path, () => FirstRows(path, dialect)), countKnown)
                    .MaxBy(found => found.Rank) is { } candidate)
                {
                    candidates.Add(candidate);
                }
            }
            catch (InputException error)
            {
                failure ??= error;
            }
        }

        Candidate best = candidates.MaxBy(found => found.Rank)
            ?? throw failure
                ?? new InputException(
                    $"No rows of data were found in the first {ScannedRows} lines. A table needs two or more columns, parted by commas, "
                        + "semicolons, tabs or blanks, with units in the header and not in the cells.",
                    path);
        Dialect[] rivals =
        [
            .. candidates
                .Where(found => found.Dialect.Sheet is not null && found.Known == best.Known && found.Known > 0)
                .Select(found => found.Dialect),
        ];
        if (rivals.Length > 1)
        {
            throw new InputException($"Sheets {Sheets(rivals)} each hold such a table. Choose one with {sheetSetting}.", path);
        }

        return best.ToTable(path);
    }

    private static string Sheets(IEnumerable<Dialect> dialects) =>
        string.Join(", ", dialects.Select(dialect => CellText.Quote(dialect.Sheet)));

    private static List<Row> FirstRows(string path, Dialect dialect)
    {
        using RowReader reader = dialect.Open();
        List<Row> rows = [];
        while (rows.Count < ScannedRows && reader.Read() && reader.Line <= Table.MostRows)
        {
            if (reader.Width() > MostColumns)
            {
                throw new InputException($"The row has more than {MostColumns} cells, which is the limit.", path, reader.Line);
            }

            string[] cells = reader.ToArray();
            if (cells.Any(cell => cell.Trim('#', '-', '=').Length > 0))
            {
                rows.Add(new Row(reader.Line, cells));
            }
        }

        return rows;
    }

    private static IEnumerable<Candidate> Candidates(Dialect dialect, List<Row> rows, Func<string[], int> countKnown)
    {
        for (int first = 0; first < rows.Count; first++)
        {
            if (!rows[first].IsData || (first > 0 && rows[first - 1].IsData))
            {
                continue;
            }

            int run = rows.Skip(first).Take(ConvincingRun).TakeWhile(row => row.IsData).Count();
            if (rows[first].Cells.Length >= 2 && run >= 2)
            {
                yield return new Candidate(dialect, rows, Header: -1, first, Known: 0, run);
            }

            for (int header = first - 1; header >= Math.Max(0, first - MostHeaderRows) && !rows[header].IsData; header--)
            {
                if (rows[header].Cells.Length >= 2)
                {
                    yield return new Candidate(dialect, rows, header, first, countKnown(rows[header].Names), run);
                }
            }
        }
    }

    private sealed record Row(int Line, string[] Cells)
    {
        public int Values { get; } = Cells.Count(CellText.IsValue);

        /// <summary>A row of data may hold some words, such as a station's name. A name beside one number is metadata.</summary>
        public bool IsData => Values >= 2 ? Words <= 5 * Values : Values == 1 && Words == 0;

        public string[] Names =>
            [.. Cells.Select(cell => string.Join(' ', cell.TrimStart('#').Split(default(char[]), StringSplitOptions.RemoveEmptyEntries)))];

        private int Words { get; } = Cells.Count(cell => !CellText.IsBlank(cell) && !CellText.IsValue(cell));
    }

    /// <param name="Header">The row of names, or -1 for a table without one.</param>
    private sealed record Candidate(Dialect Dialect, List<Row> Rows, int Header, int FirstData, int Known, int Run)
    {
        /// <summary>Of two header rows that are otherwise equal, the upper has the names and the lower the units.</summary>
        public (int, int, int, int, int) Rank => (Math.Min(Known, 2), Run, Fit, Known, -Math.Max(Header, 0));

        /// <summary>Names that match the data one for one are best; unknown words that do not are worse than no names.</summary>
        private int Fit => Header < 0 ? 1
            : Rows[Header].Cells.Length == DataWidth ? 2
            : Rows[Header].Cells.Length > DataWidth && Dialect.Separation != Separation.Spaces ? 2
            : Known > 0 ? 1 : 0;

        private int DataWidth => Rows.Skip(FirstData).Take(Run).Max(row => row.Cells.Length);

        public Table ToTable(string path)
        {
            // A first row with a mistyped value is still data, and must be refused as such.
            int first = FirstData;
            while (Header >= 0 && first - 1 > Header && Rows[first - 1].Values > 0)
            {
                first--;
            }

            string[] names = Header < 0 ? [.. Enumerable.Repeat("", DataWidth)] : Rows[Header].Names;
            string[][] below = Header < 0 ? [] : [.. Rows[(Header + 1)..first].Select(row => UnderNames(row.Names, names.Length))];
            Column[] columns = [.. names.Select((name, index) => new Column(
                index,
                name.Length > 0 ? name : $"{index + 1}",
                string.Join(' ', below.Select(row => row.ElementAtOrDefault(index))).Trim()))];
            string[] preamble = [.. Rows.Take(Header < 0 ? first : Header).Select(row => string.Join(' ', row.Names))];
            return new Table(
                path,
                Dialect,
                Header >= 0,
                columns,
                preamble,
                Rows[first].Line,
                [.. Rows.Skip(FirstData).Where(row => row.IsData).Select(row => row.Cells)]);
        }

        /// <summary>Between blanks, a short row of units has left out the leading columns of dates, which have none.</summary>
        private string[] UnderNames(string[] units, int width) =>
            Dialect.Separation == Separation.Spaces && units.Length < width
                ? [.. Enumerable.Repeat("", width - units.Length), .. units]
                : units;
    }
}
