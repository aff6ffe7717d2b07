namespace OffshoreOM.Tables;

/// <summary>Proposes the places at which a header and its data may stand among a file's first rows.</summary>
internal static class HeaderSearch
{
    private const int MostHeaderRows = 6;

    /// <summary>The header of records stands within so many rows of the file's start.</summary>
    private const int MostTitleRows = 200;

    /// <summary>A run of this many rows is no line of metadata, and a longer one is no better.</summary>
    private const int ConvincingRun = 10;

    /// <summary>Measurements show themselves as a run of numbers, which is paired with each row of names just above it.</summary>
    public static IEnumerable<TableCandidate> OfMeasurements(Dialect dialect, List<TextRow> rows, Func<string[], int> countKnown)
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

            foreach (TableCandidate candidate in HeadersAbove(new TableCandidate(dialect, rows, -1, first, 0, run), countKnown))
            {
                yield return candidate;
            }
        }
    }

    /// <summary>Records may be all words, so each row of names is paired with the rows below it that have its shape.</summary>
    public static IEnumerable<TableCandidate> OfRecords(Dialect dialect, List<TextRow> rows, Func<string[], int> countKnown)
    {
        int?[] counted = new int?[rows.Count];
        int Known(int row) => counted[row] ??= countKnown(rows[row].Names);
        bool hasSeenValues = false;
        for (int index = 0; index < Math.Min(rows.Count, MostTitleRows); index++)
        {
            TextRow row = rows[index];
            int width = row.Cells.Length, header = index;
            if (row.Values > 0)
            {
                int length = rows.Skip(index).Take(ConvincingRun).TakeWhile(next => next.Values > 0 && next.Cells.Length >= width).Count();
                if (!row.IsMarked && !hasSeenValues)
                {
                    yield return new TableCandidate(dialect, rows, Header: -1, index, Known: 0, length) { HoldsRecords = true };
                }

                hasSeenValues = !row.IsMarked;
                continue;
            }

            hasSeenValues = false;
            int first =
                rows.ElementAtOrDefault(index + 1) is { IsUnits: true } units && units.Cells.Length <= width ? index + 2 : index + 1;
            int[] below =
                [.. Enumerable.Range(first, Math.Max(0, rows.Count - first)).Where(next => !rows[next].IsComment).Take(ConvincingRun)];

            // A row of words is a record, and no truer header, if it has this header's width and fewer known names.
            bool IsRecord(int next) => rows[next].Values > 0
                ? rows[next].Cells.Length >= Math.Min(width, 2)
                : rows[next].Cells.Length == width && Known(next) < Known(header);
            int[] run = [.. below.SkipWhile(next => rows[next].Cells.Length == 1 && width > 1).TakeWhile(IsRecord)];
            if (width == 1 && below.Any(next => rows[next].Cells.Length > 1))
            {
                continue;
            }

            bool hasValues = run.Any(next => rows[next].Values > 0);
            if (hasValues || Known(header) > 0)
            {
                int length = hasValues ? run.Length : 0;
                yield return new TableCandidate(dialect, rows, header, first, Known(header), length) { HoldsRecords = true };
            }
        }
    }

    private static List<TableCandidate> HeadersAbove(TableCandidate data, Func<string[], int> countKnown)
    {
        List<TextRow> rows = data.Rows;
        List<TableCandidate> headers = [];
        for (int header = data.FirstData - 1; header >= Math.Max(0, data.FirstData - MostHeaderRows) && !rows[header].IsData; header--)
        {
            if (rows[header] is not { Cells.Length: >= 2, IsLevels: false })
            {
                continue;
            }

            TableCandidate candidate = data with { Header = header, Known = countKnown(rows[header].Names) };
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

        return headers;
    }
}
