namespace OffshoreOM.Tables;

/// <summary>Text whose cells are parted by blanks. A unit in brackets stays with its name, and a quoted phrase stays whole.</summary>
/// <param name="clockJoinsDate">Whether a date and the time after it are one column.</param>
/// <param name="namesHaveSpaces">Whether it takes two blanks to end a name.</param>
internal sealed class SpacedRows(TextReader text, bool clockJoinsDate, bool namesHaveSpaces) : RowReader
{
    private readonly DelimitedRows lines = new(text, '\u001F', Sylvan.Data.Csv.CsvStyle.Escaped);
    private readonly List<Range> cells = [];
    private string line = "";

    public override int Line => lines.Line;

    public override int Count => cells.Count;

    public override bool IsMarked => IsCommentMark(lines.Verbatim.TrimStart());

    public override bool IsComment => IsCommentStart(lines.Verbatim.Trim());

    public override bool HasRowName => lines.HasRowName;

    public override bool Read()
    {
        if (!lines.Read())
        {
            return false;
        }

        line = lines.Verbatim.TrimStart("#% \t").ToString();
        cells.Clear();
        bool startsWithWord = line.Length > 0 && char.IsLetter(line[0]);
        for (int start = 0; start < line.Length; start++)
        {
            if (char.IsWhiteSpace(line[start]))
            {
                continue;
            }

            int end = EndOfWord(start);
            if (cells.Count > 0 && ContinuesCell(line.AsSpan(start..end), start, startsWithWord))
            {
                cells[^1] = cells[^1].Start..end;
            }
            else
            {
                cells.Add(start..end);
            }

            start = end;
        }

        return true;
    }

    public override void Dispose() => lines.Dispose();

    protected override ReadOnlySpan<char> Cell(int column) => line.AsSpan(cells[column]);

    private int EndOfWord(int start)
    {
        char closer = line[start] switch { '"' => '"', '(' => ')', '[' => ']', _ => '\0' };
        int end = closer == '\0' ? start : Math.Max(start, line.IndexOf(closer, start + 1));
        while (end < line.Length && !char.IsWhiteSpace(line[end]))
        {
            end++;
        }

        return end;
    }

    private bool ContinuesCell(ReadOnlySpan<char> word, int start, bool startsWithWord)
    {
        bool followsDigit = char.IsAsciiDigit(line[cells[^1].End.Value - 1]);
        if (followsDigit && (word is "AM" or "PM" || (clockJoinsDate && word.IndexOf(':') is 1 or 2 && char.IsAsciiDigit(word[0]))))
        {
            return true;
        }

        return startsWithWord && (word[0] is '(' or '[' || (namesHaveSpaces && line[start - 1] == ' ' && start == cells[^1].End.Value + 1));
    }
}
