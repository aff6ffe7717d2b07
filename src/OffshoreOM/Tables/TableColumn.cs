namespace OffshoreOM.Tables;

/// <summary>One column of a table, with all that its header says of it.</summary>
/// <param name="Name">The name in the header, or the column's number where the header has none.</param>
/// <param name="Below">What stands between the name and the data, usually a unit.</param>
internal sealed record TableColumn(int Index, string Name, string Below = "")
{
    /// <summary>The words by which the quantity is told: the name, unless the file says it better. Empty passes the column over.</summary>
    public string Meaning { get => field ?? Name; init; }

    /// <summary>The title of a group of columns, in the row above the names.</summary>
    public string Group { get; init; } = "";

    /// <summary>What a comment with a cell for each column says of this one. It counts only where the header is silent.</summary>
    public string Comment { get; init; } = "";

    /// <summary>The number in a second header row, or on a vertical axis: a wind's height in m, or a curve's air density.</summary>
    public double? Level { get; init; }

    /// <summary>Where the values were taken from a grid.</summary>
    public GridCell? Cell { get; init; }

    public string Label => $"{Name} {Below}".Trim();

    public override string ToString() => CellText.Quote(Name);
}
