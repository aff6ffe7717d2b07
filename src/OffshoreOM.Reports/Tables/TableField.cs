namespace OffshoreOM.Reports.Tables;

/// <summary>The recipe for a column of a CSV file or of a sheet.</summary>
/// <param name="Cell">A number, text, a truth value or null.</param>
/// <param name="Unit">A sheet shows it in the heading. Empty for a share; null for a name, a count, or a key that carries its own.</param>
internal sealed record TableField<TRow>(string Name, Func<TRow, object?> Cell, string? Unit = null)
{
    /// <summary>The same column in a table whose rows each hold such a row, or lack one.</summary>
    public TableField<TOuter> Within<TOuter>(Func<TOuter, TRow?> rowOf) =>
        new(Name, outer => rowOf(outer) is { } row ? Cell(row) : null, Unit);
}
