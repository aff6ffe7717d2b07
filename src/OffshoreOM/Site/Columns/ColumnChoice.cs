using OffshoreOM.Studies;
using OffshoreOM.Tables;

namespace OffshoreOM.Site.Columns;

/// <summary>Chooses among a table's columns by their names.</summary>
internal static class ColumnChoice
{
    /// <summary>
    /// Makes the function by which the table finder scores a possible header. It counts the wanted kinds of column among the names, and
    /// each column that the user named.
    /// </summary>
    public static Func<string[], int> Counter(Func<string, bool>[] kinds, params string?[] named) => names =>
        kinds.Count(names.Any) + named.Count(name => names.Contains(name, StringComparer.OrdinalIgnoreCase));

    /// <summary>The columns whose names match best. The list is empty if no name matches.</summary>
    public static TableColumn[] Likeliest(FileTable table, Func<TableColumn, NameMatch> match) =>
        [.. table.Columns.GroupBy(match).Where(group => group.Key > NameMatch.None).MaxBy(group => group.Key)
            ?? Enumerable.Empty<TableColumn>()];

    /// <summary>The column of significant wave heights; null if there is none.</summary>
    /// <param name="warnings">Gets a sentence if the column was taken from among others for its plain name.</param>
    public static TableColumn? Waves(FileTable table, List<string>? warnings)
    {
        TableColumn[] columns = Likeliest(table, column => ColumnNames.WaveHeight(Meaning(table, column)));
        if (columns.Length > 1)
        {
            columns =
                [.. columns.Where(column => !IsRemark(table, column) && ColumnContent.HasValues(table, column)).DefaultIfEmpty(columns[0])];
        }

        if (Array.FindAll(columns, column => ColumnNames.IsPlainWave(column.Name)) is not [var plain])
        {
            return columns.Length <= 1 ? columns.FirstOrDefault()
                : throw Ambiguous(table, columns, "the significant wave height", FileSetting.WaveColumn);
        }

        string stem = plain.Name.Split('(', '[')[0].Trim();
        TableColumn[] others = [.. table.Columns.Where(column => column.Name != plain.Name && (columns.Contains(column)
            || (column.Meaning.StartsWith(stem, StringComparison.OrdinalIgnoreCase) && ColumnNames.IsPartOfTheSea(column.Meaning))))];
        if (others.Length > 0)
        {
            warnings?.Add(
                $"Column {plain} is taken for the height of the whole sea, and not {FileTable.List(others)}. "
                    + $"Set {FileSetting.WaveColumn} if that is wrong.");
        }

        return plain;
    }

    /// <summary>The words that say what a column holds. If it is only called "Value", they come from a line above the table.</summary>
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
