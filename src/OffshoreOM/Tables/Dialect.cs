namespace OffshoreOM.Tables;

/// <summary>How cells are told apart, which decides the ways in which a row can be misaligned.</summary>
internal enum Separation
{
    Unmistakable,
    Commas,
    Spaces,
}

/// <summary>One way to cut a file into rows and cells: a separator, or a workbook's sheet.</summary>
internal sealed record Dialect(
    string Description, Func<RowReader> Open, Separation Separation = Separation.Unmistakable, string? Sheet = null)
{
    /// <summary>The character between the cells of a text file; null for any other format.</summary>
    public char? Separator { get; init; }

    /// <summary>Whether the format stores numbers as numbers, so that their text always has a decimal point.</summary>
    public bool IsTyped => Separator is null;
}
