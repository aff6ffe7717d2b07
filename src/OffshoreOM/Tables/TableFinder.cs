using OffshoreOM.Studies;

namespace OffshoreOM.Tables;

/// <summary>
/// Finds the table in a file. The first rows are cut up in every dialect, each cut offers its candidates for a header and data,
/// and the candidate whose names mean most and fit the data best is the table.
/// </summary>
internal static class TableFinder
{
    private const int ScannedRows = FileTable.SampleRows;
    private const int MostColumns = 2000;

    /// <summary>Finds a table of measurements.</summary>
    public static FileTable Find(DataSource source, Func<string[], int> countKnown, string? sheet, FileSetting sheetSetting) =>
        Find(source, new TableQuery(countKnown) { Sheet = sheet, SheetSetting = sheetSetting.ToString() });

    public static FileTable Find(DataSource source, TableQuery query) => Best(source, query).ToTable(source.Path);

    /// <summary>The table of each file. Of an archive's members, those are taken that answer the query best.</summary>
    /// <param name="notes">Gets the names of the members that were left out.</param>
    /// <param name="isOfOtherKind">Tells a member that is left out if the archive holds anything better.</param>
    public static List<FileTable> FindAll(
        IEnumerable<string> paths, TableQuery query, List<string> notes, Func<FileTable, bool>? isOfOtherKind = null) =>
        [.. paths.SelectMany(path => DataSource.In(path) is var sources && sources is [var only]
            ? [Find(only, query)]
            : BestMembers(sources, query, notes, isOfOtherKind))];

    /// <summary>Every way to cut the file up, or just the sheet that the user named.</summary>
    public static List<Dialect> Dialects(DataSource source, string? sheet, FileSetting sheetSetting) =>
        Dialects(source, sheet, sheetSetting.ToString());

    private static List<Dialect> Dialects(DataSource source, string? sheet, string? sheetSetting)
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

    private static List<FileTable> BestMembers(
        IReadOnlyList<DataSource> members, TableQuery query, List<string> notes, Func<FileTable, bool>? isOfOtherKind)
    {
        List<(FileTable Table, (bool, bool) Rank, int Known)> found = [];
        InputException? firstRefusal = null;
        foreach (DataSource member in members)
        {
            try
            {
                TableCandidate best = Best(member, query);
                FileTable table = best.ToTable(member.Path);
                found.Add((table, (best.Run > 0 || best.Known > 1, isOfOtherKind?.Invoke(table) is not true), best.Known));
            }
            catch (InputException error)
            {
                // A member that is no table is a note or a licence, but a damaged one may be the data.
                member.CheckWhole();
                firstRefusal ??= error;
            }
        }

        var top = found.Count > 0 ? found.Max(member => (member.Rank, member.Known)) : throw firstRefusal!;
        List<FileTable> tables =
            [.. found.Where(member => (member.Rank, member.Known) == top).Select(member => member.Table)
                .OrderBy(table => table.Path, StringComparer.Ordinal)];
        string[] leftOut = [.. members.Select(member => member.Path).Except(tables.Select(table => table.Path)).Select(Path.GetFileName)!];
        if (leftOut.Length > 0)
        {
            notes.Add($"Left out of the archive, as files of another kind: {CellText.Some(leftOut)}.");
        }

        return tables;
    }

    private static TableCandidate Best(DataSource source, TableQuery query)
    {
        List<TableCandidate> candidates = [], singleColumns = [];
        InputException? failure = null;
        foreach (Dialect dialect in Dialects(source, query.Sheet, query.SheetSetting))
        {
            // Any text can be cut at its blanks, so that is the last resort.
            if (dialect.Separation == Separation.Spaces
                && candidates.Any(found => found is { Known: >= 2, Run: > 0, Dialect.Separation: not Separation.Spaces }))
            {
                break;
            }

            try
            {
                List<TextRow> rows = DataFile.Guard(source.Path, () => FirstRows(source.Path, dialect));
                IEnumerable<TableCandidate> records = HeaderSearch.OfRecords(dialect, rows, query.CountKnown);
                candidates.AddRange(
                    WithoutRepeats(query.HoldsRecords ? records : HeaderSearch.OfMeasurements(dialect, rows, query.CountKnown))
                        .OrderByDescending(found => found.Rank).Take(1));
                singleColumns.AddRange(candidates.Count > 0 ? [] : records.Where(found => found is { Width: 1, Known: > 0, Run: > 1 }));
            }
            catch (InputException error)
            {
                failure ??= error;
            }
        }

        TableCandidate best = (candidates.Count > 0 ? candidates : singleColumns).MaxBy(found => found.Rank)
            ?? throw failure ?? new InputException(
                $"No rows of data were found in the first {ScannedRows} lines. A table needs columns that are parted by commas, "
                    + "semicolons, tabs or blanks, with units in the header and not in the cells.",
                source.Path);
        Dialect[] rivals =
        [
            .. candidates.Where(found => found is { Dialect.Sheet: not null, Known: > 0, Run: > 0 } && found.Known == best.Known)
                .Select(found => found.Dialect),
        ];
        return rivals.Length < 2 ? best : throw new InputException(
            $"Sheets {Sheets(rivals)} each hold such a table. "
                + (query.SheetSetting is { } setting ? $"Choose one with {setting}." : "Save the one to use as a file of its own."),
            source.Path);
    }

    /// <summary>Files that were joined end to end repeat their header. The table starts at the first, however few rows that has.</summary>
    private static IEnumerable<TableCandidate> WithoutRepeats(IEnumerable<TableCandidate> candidates) => candidates
        .GroupBy(found => found is { Header: >= 0, Run: > 0 } ? string.Join('\n', found.Rows[found.Header].Names) : (object)found)
        .Select(same => same.Count() == 1 ? same.First() : same.First() with { RepeatedRun = same.Max(found => found.Run) });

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
            if (!CellText.IsRule(cells))
            {
                rows.Add(new TextRow(reader.Line, cells, reader.IsMarked) { HasRowName = reader.HasRowName, IsComment = reader.IsComment });
            }
        }

        // R's write.table leaves the name of its column of row names out of the header.
        int first = rows.FindIndex(row => row.HasRowName);
        if (first > 0 && rows[first - 1] is var names && rows.Skip(first).All(row => row.HasRowName)
            && rows.Skip(first).Max(row => row.Cells.Length) == names.Cells.Length + 1)
        {
            rows[first - 1] = new TextRow(names.Line, ["", .. names.Cells], names.IsMarked);
        }

        return rows;
    }
}
