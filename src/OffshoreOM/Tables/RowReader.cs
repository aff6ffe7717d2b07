namespace OffshoreOM.Tables;

/// <summary>
/// A file's rows, read forward one at a time. Every format hands its cells over as text,
/// so that one set of rules finds the header, the numbers and the dates in all of them.
/// </summary>
internal abstract class RowReader : IDisposable
{
    /// <summary>The line of a text file, or the row of a sheet, counted from 1.</summary>
    public abstract int Line { get; }

    /// <summary>More than one where a quoted cell holds line breaks.</summary>
    public virtual int LineCount => 1;

    public abstract int Count { get; }

    /// <summary>Whether the row starts with a mark of comments. A header may do so too.</summary>
    public virtual bool IsMarked => IsCommentMark(this[0]);

    /// <summary>Whether the row is a comment among records. There "#7" is a turbine, and "#N/A" a value that is missing.</summary>
    public virtual bool IsComment => IsCommentStart(this[0]);

    /// <summary>Whether the row starts with a whole number in quotation marks while other cells have none, as R writes rows.</summary>
    public virtual bool HasRowName => false;

    /// <summary>The cell without padding; empty past the row's end. It is valid until the next row is read.</summary>
    public ReadOnlySpan<char> this[int column] => (uint)column < (uint)Count ? Cell(column).Trim().Trim("\"\uFEFF\u001A").Trim() : default;

    public abstract bool Read();

    public abstract void Dispose();

    /// <summary>The cells up to the last that holds anything.</summary>
    public string[] ToArray()
    {
        var cells = new string[Width()];
        for (int column = 0; column < cells.Length; column++)
        {
            cells[column] = this[column].ToString();
        }

        return cells;
    }

    /// <summary>The number of cells up to the last that holds anything.</summary>
    public int Width()
    {
        int width = Count;
        while (width > 0 && this[width - 1].IsEmpty)
        {
            width--;
        }

        return width;
    }

    protected static bool IsCommentMark(ReadOnlySpan<char> start) => start is ['#' or '%' or '!' or '*' or ';', ..] or ['/', '/', ..];

    protected static bool IsCommentStart(ReadOnlySpan<char> start) => start is "#" or ['#' or '%', ' ' or '#' or '\t', ..] or ['/', '/', ..]
        || (start is ['#', var letter, ..] && char.IsLower(letter));

    protected abstract ReadOnlySpan<char> Cell(int column);
}
