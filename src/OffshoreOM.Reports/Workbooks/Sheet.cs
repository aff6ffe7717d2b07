using OffshoreOM.Reports.Tables;

namespace OffshoreOM.Reports.Workbooks;

/// <summary>One table under one row of headings, as filters and pivot tables need it.</summary>
/// <param name="Rows">A cell is a number, text, a truth value or null.</param>
internal sealed record Sheet(string Name, IReadOnlyList<string> Headings, IEnumerable<object?[]> Rows)
{
    /// <summary>Leaves out the columns that have nothing to say.</summary>
    public static Sheet Of<TRow>(string name, IEnumerable<TRow> rows, params IEnumerable<TableField<TRow>> fields)
    {
        TRow[] all = [.. rows];
        TableField<TRow>[] filled = [.. fields.Where(field => all.Any(row => field.Cell(row) is not (null or "" or double.NaN)))];
        return new Sheet(
            name,
            [.. filled.Select(field => field.Unit is null ? field.Name : $"{field.Name} ({UnitOf(field.Unit)})")],
            all.Select(row => Array.ConvertAll(filled, field => field.Cell(row))));
    }

    /// <summary>A result leaves the unit of a share empty.</summary>
    public static string? UnitOf(string? unit) => unit is "" ? "share" : unit;
}
