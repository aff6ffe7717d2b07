using OffshoreOM.Studies;
using OffshoreOM.Tables;

namespace OffshoreOM.Site.Columns;

/// <summary>Chooses among a table's columns by their names.</summary>
internal static class ColumnChoice
{
    /// <summary>
    /// How many of the wanted kinds of column a row of names holds. Each column that the user named is a kind of its own.
    /// </summary>
    public static Func<string[], int> Counter(Func<string, bool>[] kinds, params string?[] named) => names =>
        kinds.Count(names.Any) + named.Count(name => names.Contains(name, StringComparer.OrdinalIgnoreCase));

    /// <summary>The columns whose names match best; none if no name matches.</summary>
    public static TableColumn[] Likeliest(FileTable table, Func<TableColumn, NameMatch> match) =>
        [.. table.Columns.GroupBy(match).Where(group => group.Key > NameMatch.None).MaxBy(group => group.Key)
            ?? Enumerable.Empty<TableColumn>()];

    /// <summary>The one column whose name matches best, or null if none matches.</summary>
    public static TableColumn? Single(FileTable table, Func<string, NameMatch> match, string quantity, FileSetting setting)
    {
        TableColumn[] columns = Likeliest(table, column => match(Meaning(table, column)));
        if (columns.Length > 1)
        {
            columns =
                [.. columns.Where(column => !IsRemark(table, column) && ColumnContent.HasValues(table, column)).DefaultIfEmpty(columns[0])];
        }

        return columns.Length <= 1 ? columns.FirstOrDefault() : throw Ambiguous(table, columns, quantity, setting);
    }

    /// <summary>A column's name or, where that is just "Value", the line above the table that says which wind it is.</summary>
    public static string Meaning(FileTable table, TableColumn column) =>
        (ColumnNames.IsJustValue(column.Name)
            ? table.Preamble
                .Where(line => ColumnNames.WindSpeed(line) == NameMatch.Usual)
                .MaxBy(line => ColumnNames.HeightM(line) is not null)
            : null)
        ?? column.Meaning;

    /// <summary>Whether the column holds another's unit, flag or extreme, by its name or by a word below it.</summary>
    public static bool IsRemark(FileTable table, TableColumn column) =>
        (column.Below.Split(' ').Length <= 2 && ColumnNames.IsNotTheMean(column.Below))
        || (ColumnNames.IsRemark(column.Name) && ColumnContent.Numbers(table, column).All(double.IsInteger)
            && Units.Speed.In(column.Label) is null);

    public static InputException Ambiguous(FileTable table, IEnumerable<TableColumn> candidates, string quantity, FileSetting setting) =>
        table.Fault($"Each of the columns {FileTable.List(candidates)} could be {quantity}. Choose one with {setting}.");
}
