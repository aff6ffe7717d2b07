namespace OffshoreOM.Tables;

/// <summary>What a caller looks for in a file.</summary>
/// <param name="CountKnown">How many of the wanted kinds of column a row of names holds.</param>
internal sealed record TableQuery(Func<string[], int> CountKnown)
{
    /// <summary>
    /// The rows are records, such as events, which may be mostly words. Otherwise they are measurements, which are mostly numbers.
    /// </summary>
    public bool HoldsRecords { get; init; }

    /// <summary>The sheet that the user named, if any.</summary>
    public string? Sheet { get; init; }

    /// <summary>The key or option that names a sheet; null if there is none for this kind of file.</summary>
    public string? SheetSetting { get; init; }

    /// <summary>For records with columns of these names, as <see cref="CellText.Key"/> compares them.</summary>
    public static TableQuery OfColumns(params string[] names) =>
        new(row => names.Count(name => row.Any(cell => CellText.Key(cell) == CellText.Key(name)))) { HoldsRecords = true };
}
