namespace OffshoreOM.Tables;

/// <summary>One way to read a file's first rows as a header and its data.</summary>
/// <param name="Header">The row of names, or -1 for a table without one.</param>
/// <param name="Known">How many of the wanted kinds of column the names hold.</param>
/// <param name="Run">How many rows of data follow without a break, counted up to a limit.</param>
internal sealed record TableCandidate(Dialect Dialect, List<TextRow> Rows, int Header, int FirstData, int Known, int Run)
{
    /// <summary>A comment that would have served as the header, had there been no other.</summary>
    public TextRow? Comment { get; init; }

    /// <summary>The longest run under any repeat of this header.</summary>
    public int RepeatedRun { get => Math.Max(field, Run); init; }

    /// <summary>See <see cref="TableQuery.HoldsRecords"/>.</summary>
    public bool HoldsRecords { get; init; }

    public int Width => Header < 0 ? DataWidth : Rows[Header].Cells.Length;

    /// <summary>
    /// The highest is the table. Measurements are told mainly by a long run of numbers, and of two equal header rows the upper has
    /// the names and the lower the units. Records are told mainly by their names, and of two equal rows the upper is a title.
    /// </summary>
    public (bool, bool, bool, int, bool, int, int, int, int) Rank => HoldsRecords
        ? (Run > 0, Known > 0, Width > 1 && Dialect.Separation != Separation.Spaces, Known, Width > 1, Fit, RepeatedRun,
            Header >= 0 && Rows[Header].IsUnits ? 0 : 1, Header)
        : (true, true, true, Math.Min(Known, 2), true, RepeatedRun, Fit, Known, -Math.Max(Header, 0));

    /// <summary>Names that match the data one for one are best; unknown words that do not are worse than no names.</summary>
    private int Fit => Header < 0 ? 1
        : Width == DataWidth || (Width > DataWidth && Dialect.Separation != Separation.Spaces) ? 2
        : Known > 0 ? 1
        : 0;

    private int DataWidth =>
        Rows.Skip(FirstData).Where(row => !HoldsRecords || !row.IsComment).Take(Run).Select(row => row.Cells.Length).DefaultIfEmpty().Max();

    /// <summary>A row of names that fits the data is the header, however many known words a comment above it has.</summary>
    public bool Overrules(TableCandidate upper)
    {
        (int own, int other) = (Rows[Header].RemarkLevel, Rows[upper.Header].RemarkLevel);
        return Known > 0 && Fit == 2 && !Rows[Header].HasUnits && Rows[Header].Values == 0
            && (other > own || (other > 0 && other == own && Known >= Math.Max(2, upper.Known)));
    }

    public FileTable ToTable(string path)
    {
        int first = HoldsRecords || Header < 0 ? FirstData : FirstMeasurement();
        TableColumn[] columns = Header < 0
            ? [.. Enumerable.Range(0, DataWidth).Select(index => new TableColumn(index, $"{index + 1}"))]
            : new Header(Rows[Header], Rows.ElementAtOrDefault(Header - 1), [.. Rows[(Header + 1)..first]], Comment, Dialect.Separation)
                .Columns();
        List<TextRow> preamble = Rows[..(Header < 0 ? first : Header)];
        string[][] sample = [.. Rows.Skip(first).Where(row => HoldsRecords ? !row.IsComment : row.IsData).Select(row => row.Cells)];
        int firstLine = first < Rows.Count ? Rows[first].Line : Rows[^1].Line + 1;
        Dialect dialect = HoldsRecords && Width == 1
            ? Dialect with { Description = Dialect.Description.Replace("parted by tabs", "in one column", StringComparison.Ordinal) }
            : Dialect;
        return new FileTable(path, dialect, Header >= 0, columns, preamble.ConvertAll(Text), firstLine, sample)
        {
            Comments = [.. preamble.Where(row => row.IsMarked).Select(Text)],
            HeaderLine = Header < 0 ? 0 : Rows[Header].Line,
            HoldsRecords = HoldsRecords,
        };
    }

    private static string Text(TextRow row) => string.Join(' ', row.Names);

    private int FirstMeasurement()
    {
        // A first row with a mistyped value is still data, and must be refused as such.
        int first = FirstData;
        while (first - 1 > Header && Rows[first - 1].Values > 0 && !Rows[first - 1].IsLevels)
        {
            first--;
        }

        // pandas puts the name of its index on a row of its own, below the levels.
        int next = Rows.ElementAtOrDefault(first + 1) is { Cells.Length: 1, Values: 0 } ? first + 2 : first + 1;
        return first == FirstData && Rows.ElementAtOrDefault(next) is { IsData: true } data
            && Tables.Header.IsUntitledLevels(Rows[Header], Rows[first], data) ? next : first;
    }
}
