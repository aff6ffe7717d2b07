using System.Text.RegularExpressions;
using OffshoreOM.Studies;

namespace OffshoreOM.Tables;

/// <summary>The table in a data file. Only its first rows are held; the rest are streamed on demand.</summary>
/// <param name="Preamble">The titles and metadata above the header, a row each.</param>
/// <param name="Sample">The first rows of data.</param>
internal sealed partial record FileTable(
    string Path, Dialect Dialect, bool HasHeader, IReadOnlyList<TableColumn> Columns, IReadOnlyList<string> Preamble, int FirstDataLine,
    IReadOnlyList<string[]> Sample)
{
    /// <summary>This is well over a century of ten-minute values.</summary>
    public const int MostRows = 10_000_000;

    public const int SampleRows = 1000;

    private const int MostLinesInRemark = 5;

    /// <summary>Those lines of the preamble that are marked as comments.</summary>
    public IReadOnlyList<string> Comments { get; init; } = [];

    /// <summary>The line of the names; 0 in a table without them.</summary>
    public int HeaderLine { get; init; }

    /// <summary>See <see cref="TableQuery.HoldsRecords"/>.</summary>
    public bool HoldsRecords { get; init; }

    /// <summary>The decimal mark that the sample's numbers show; null if they do not.</summary>
    public char? DecimalMark { get; } = Dialect.IsTyped ? null : DecimalMarks.ShownBy(Sample.SelectMany(row => row));

    /// <summary>The commonest number of cells in a row of data.</summary>
    public int Width { get; } = Sample.CountBy(row => row.Length).DefaultIfEmpty().MaxBy(width => width.Value).Key;

    /// <summary>A table whose rows a reader puts together. They are enumerated once for each pass.</summary>
    public static FileTable Of(string path, string description, IReadOnlyList<TableColumn> columns, IEnumerable<ListedRow> rows) => new(
        path,
        new Dialect(description, () => new ListedRows(rows)),
        HasHeader: true,
        columns,
        Preamble: [],
        FirstDataLine: 0,
        [.. rows.Take(SampleRows).Select(row => row.Cells.Select(cell => cell ?? "").ToArray())]);

    /// <summary>
    /// The rows in which each of these columns has its value. Headers and unclosed quotes stay, to be judged like any other.
    /// </summary>
    public FileTable Where(params (TableColumn Column, string Value)[] conditions)
    {
        bool IsPicked(RowReader row) => Array.TrueForAll(conditions, wanted => CellText.Matches(row[wanted.Column.Index], wanted.Value));
        bool IsKept(RowReader row) => IsPicked(row) || row.LineCount > MostLinesInRemark
            || conditions.Any(wanted => CellText.Matches(row[wanted.Column.Index], wanted.Column.Name));
        Dialect filtered = Dialect with { Open = () => new FilteredRows(Dialect.Open(), IsKept) };
        return this with { Dialect = filtered, Sample = [.. Rows().Where(IsPicked).Take(SampleRows).Select(row => row.ToArray())] };
    }

    /// <summary>The different cells of a column, in the order of the file.</summary>
    public IEnumerable<string> ValuesOf(TableColumn column) =>
        Rows().Select(row => row[column.Index].ToString()).Where(cell => cell.Length > 0 && cell != column.Name).Distinct();

    /// <summary>The sample's cells in a column, without the blanks.</summary>
    public IEnumerable<string> SampleOf(TableColumn column) =>
        Sample.Where(row => column.Index < row.Length).Select(row => row[column.Index]).Where(cell => !CellText.IsBlank(cell));

    /// <summary>The columns that the user may mean: in any letter case, with or without the unit, or by the number from 1.</summary>
    public TableColumn[] Called(string name)
    {
        bool Is(string text) => text.Length > 0 && text.Trim().Equals(name.Trim(), StringComparison.OrdinalIgnoreCase);
        static string Squeezed(string text) => CellText.Key(text).Replace(" ", "", StringComparison.Ordinal);
        Predicate<TableColumn>[] tests =
        [
            column => Is(column.Name),
            column => Is(column.Name.Split('(', '[')[0]),
            column => int.TryParse(name, out int number) && column.Index + 1 == number,
            column => Is(column.Label) || Is(column.Comment) || Is(column.Comment.Split('(', '[')[0]),
            column => Squeezed(name) is { Length: > 0 } key && Squeezed(column.Name) == key,
        ];
        return tests.Select(test => Array.FindAll([.. Columns], test)).FirstOrDefault(matches => matches.Length > 0) ?? [];
    }

    /// <summary>Whether the header has nothing for the column, which then goes by its number.</summary>
    public bool IsUnnamed(TableColumn column) => HasHeader && column.Name == $"{column.Index + 1}";

    /// <summary>Whether the column only numbers the rows, as pandas, R and spreadsheets add one.</summary>
    public bool IsIndex(TableColumn column) => Columns.Count > 1
        && ((column.Index == 0 && IsUnnamed(column)) || IndexName().IsMatch(column.Name))
        && SampleOf(column).All(cell => cell.All(char.IsAsciiDigit));

    /// <summary>The names in a list parted by commas; or the whole, if one column is called that.</summary>
    public string[] NamesIn(string list) => Called(list).Length > 0 ? [list] : list.Split(',', StringSplitOptions.TrimEntries);

    /// <summary>The one column that the user named.</summary>
    public TableColumn Named(string name, FileSetting setting)
    {
        TableColumn[] matches = Called(name);
        return matches switch
        {
            [var only] => only,
            [] => throw Fault($"There is no column {CellText.Quote(name)}. Set {setting} to one of {List(Columns)}."),
            _ => throw Fault(
                $"Columns {string.Join(" and ", matches.Select(column => column.Index + 1))} are all called {CellText.Quote(name)}. "
                    + $"Set {setting} to the number of one."),
        };
    }

    /// <summary>Each row of data in turn. The same reader is yielded every time, so copy what must be kept.</summary>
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

            if (rows.LineCount > 1 && HasUnclosedQuote(rows))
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
    /// <remarks>Where no other number tells, the mark in 1,250 is a decimal mark, since measurements seldom reach thousands.</remarks>
    public double Number(RowReader row, TableColumn column)
    {
        ReadOnlySpan<char> cell = row[column.Index];
        if (DecimalMarks.TryNumber(cell, DecimalMark, out double number))
        {
            return number;
        }

        return !CellText.HasDigit(cell) || CellText.IsBlank(cell.ToString()) ? double.NaN
            : throw Fault($"{CellText.Quote(cell)} in column {column} is not a number. Correct it, or leave the cell empty.", row.Line);
    }

    public InputException Fault(string message, int line = 0) => new(message, Path, line);

    /// <summary>Columns of equal names are given with their numbers.</summary>
    public static string List(IEnumerable<TableColumn> columns)
    {
        ILookup<string, TableColumn> byName = columns.ToLookup(column => column.Name, StringComparer.OrdinalIgnoreCase);
        return CellText.Shortened(
            columns.Select(column => byName[column.Name].Count() > 1 ? $"{column} ({column.Index + 1})" : $"{column}"));
    }

    /// <summary>A record may hold a remark of many lines, but not one whose lines are as full of separators as rows are.</summary>
    private bool HasUnclosedQuote(RowReader row) => HoldsRecords
        ? row.ToArray().Any(cell => cell.Split('\n') is { Length: > 1 } lines
            && lines[1..].All(line => line.Count(letter => letter == Dialect.Separator) >= Columns.Count - 1))
        : row.LineCount > MostLinesInRemark;

    [GeneratedRegex(
        @"^(unnamed: [0-9]+|__index_level_[0-9]+__|index|idx|row([._ ]?(names?|id|number))?|\.?(draw|iteration|chain)|x|\.\.\.1|no\.?|#)$",
        RegexOptions.IgnoreCase)]
    private static partial Regex IndexName();
}
