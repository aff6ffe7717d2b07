using OffshoreOM.Studies;

namespace OffshoreOM.Tables;

/// <summary>
/// Finds the table in a file. The first rows are cut up in every dialect, and each run of data rows is paired
/// with each row of names just above it. The pair whose names mean most and fit the data best is the table.
/// </summary>
internal static class TableFinder
{
    private const int ScannedRows = FileTable.SampleRows;
    private const int MostHeaderRows = 6;
    private const int MostColumns = 2000;

    /// <summary>A run of this many rows is no line of metadata, and a longer one is no better.</summary>
    private const int ConvincingRun = 10;

    /// <param name="countKnown">How many of the wanted kinds of column a row of names holds.</param>
    /// <param name="sheet">The sheet that the user named, if any.</param>
    public static FileTable Find(DataSource source, Func<string[], int> countKnown, string? sheet, FileSetting sheetSetting)
    {
        string path = source.Path;
        List<Dialect> dialects = Dialects(source, sheet, sheetSetting);
        List<TableCandidate> candidates = [];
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

        TableCandidate best = candidates.MaxBy(found => found.Rank)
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

    /// <summary>Every way to cut the file up, or just the sheet that the user named.</summary>
    public static List<Dialect> Dialects(DataSource source, string? sheet, FileSetting sheetSetting)
    {
        List<Dialect> dialects = DataFile.Dialects(source);
        if (sheet is not null)
        {
            string choices = dialects.Any(dialect => dialect.Sheet is not null)
                ? $"Set {sheetSetting} to one of {Sheets(dialects)}"
                : $"The file is not a workbook, so leave out {sheetSetting}";
            dialects.RemoveAll(dialect => !sheet.Equals(dialect.Sheet, StringComparison.OrdinalIgnoreCase));
            if (dialects.Count == 0)
            {
                throw new InputException($"There is no sheet {CellText.Quote(sheet)}. {choices}.", source.Path);
            }
        }

        return dialects;
    }

    private static string Sheets(IEnumerable<Dialect> dialects) =>
        string.Join(", ", dialects.Select(dialect => CellText.Quote(dialect.Sheet)));

    private static List<TextRow> FirstRows(string path, Dialect dialect)
    {
        using RowReader reader = dialect.Open();
        List<TextRow> rows = [];
        while (rows.Count < ScannedRows && reader.Read() && reader.Line <= FileTable.MostRows)
        {
            if (reader.Width() > MostColumns)
            {
                throw new InputException($"The row has more than {MostColumns} cells, which is the limit.", path, reader.Line);
            }

            string[] cells = reader.ToArray();
            if (cells.Any(cell => cell.Trim('#', '-', '=').Length > 0))
            {
                rows.Add(new TextRow(reader.Line, cells, reader.IsMarked));
            }
        }

        return rows;
    }

    private static IEnumerable<TableCandidate> Candidates(Dialect dialect, List<TextRow> rows, Func<string[], int> countKnown)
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
                yield return new TableCandidate(dialect, rows, Header: -1, first, Known: 0, run);
            }

            // Between blanks, a row such as 4,233,271 is one number, and no table.
            if (dialect.Separation == Separation.Spaces && rows.Skip(first).Take(run).All(row => row.Cells.Length < 2))
            {
                continue;
            }

            // The names themselves may be numbers, as in "wind speed, 1.10, 1.225".
            if (run > 2 && rows[first].IsHeaderOfNumbers(rows[first + 1]) && countKnown(rows[first].Names) is var known
                && (known > 0
                    || rows[first].Cells[1..].All(cell => CellText.TryNumber(cell, out double number) && number is > 0.8 and < 1.5)))
            {
                yield return new TableCandidate(dialect, rows, first, first + 1, known, run);
            }

            List<TableCandidate> headers = [];
            for (int header = first - 1; header >= Math.Max(0, first - MostHeaderRows) && !rows[header].IsData; header--)
            {
                if (rows[header] is not { Cells.Length: >= 2, IsLevels: false })
                {
                    continue;
                }

                var candidate = new TableCandidate(dialect, rows, header, first, countKnown(rows[header].Names), run);
                int truer = headers.FindIndex(lower => lower.Overrules(candidate));
                if (truer < 0)
                {
                    headers.Add(candidate);
                }
                else if (headers[truer].Comment is null && (candidate.Known >= Math.Min(headers[truer].Known, 2) || rows[header].HasUnits))
                {
                    headers[truer] = headers[truer] with { Comment = rows[header] };
                }
            }

            foreach (TableCandidate candidate in headers)
            {
                yield return candidate;
            }
        }
    }

    /// <param name="Header">The row of names, or -1 for a table without one.</param>
    private sealed record TableCandidate(Dialect Dialect, List<TextRow> Rows, int Header, int FirstData, int Known, int Run)
    {
        public TextRow? Comment { get; init; }

        /// <summary>Of two header rows that are otherwise equal, the upper has the names and the lower the units.</summary>
        public (int, int, int, int, int) Rank => (Math.Min(Known, 2), Run, Fit, Known, -Math.Max(Header, 0));

        /// <summary>Names that match the data one for one are best; unknown words that do not are worse than no names.</summary>
        private int Fit => Header < 0 ? 1
            : Rows[Header].Cells.Length == DataWidth ? 2
            : Rows[Header].Cells.Length > DataWidth && Dialect.Separation != Separation.Spaces ? 2
            : Known > 0 ? 1 : 0;

        private int DataWidth => Rows.Skip(FirstData).Take(Run).Max(row => row.Cells.Length);

        /// <summary>A row of names that fits the data is the header, however many known words a comment above it has.</summary>
        public bool Overrules(TableCandidate upper)
        {
            (int own, int other) = (Rows[Header].Asideness, Rows[upper.Header].Asideness);
            return Known > 0 && Fit == 2 && !Rows[Header].HasUnits && Rows[Header].Values == 0
                && (other > own || (other > 0 && other == own && Known >= Math.Max(2, upper.Known)));
        }

        public FileTable ToTable(string path)
        {
            // A first row with a mistyped value is still data, and must be refused as such.
            int first = FirstData;
            while (Header >= 0 && first - 1 > Header && Rows[first - 1].Values > 0 && !Rows[first - 1].IsLevels)
            {
                first--;
            }

            // pandas puts the name of its index on a row of its own, below the levels.
            int next = Rows.ElementAtOrDefault(first + 1) is { Cells.Length: 1, Values: 0 } ? first + 2 : first + 1;
            if (Header >= 0 && first == FirstData && Rows.ElementAtOrDefault(next) is { IsData: true } data
                && Tables.Header.IsUntitledLevels(Rows[Header], Rows[first], data))
            {
                first = next;
            }

            TableColumn[] columns = Header < 0
                ? [.. Enumerable.Range(0, DataWidth).Select(index => new TableColumn(index, $"{index + 1}"))]
                : new Header(Rows[Header], Rows.ElementAtOrDefault(Header - 1), [.. Rows[(Header + 1)..first]], Comment, Dialect.Separation)
                    .Columns();
            List<TextRow> preamble = Rows[..(Header < 0 ? first : Header)];
            string[][] sample = [.. Rows.Skip(first).Where(row => row.IsData).Select(row => row.Cells)];
            return new FileTable(path, Dialect, Header >= 0, columns, preamble.ConvertAll(Text), Rows[first].Line, sample)
            {
                Comments = [.. preamble.Where(row => row.IsMarked).Select(Text)],
            };
        }

        private static string Text(TextRow row) => string.Join(' ', row.Names);
    }
}
