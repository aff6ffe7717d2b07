using System.Text.RegularExpressions;
using OffshoreOM.Site.Columns;
using OffshoreOM.Tables;

namespace OffshoreOM.Site.Weather.Layouts;

/// <summary>
/// Uses group titles, second header rows and comments to explain columns whose names are unclear. They never overrule a name.
/// </summary>
internal static partial class HeaderHints
{
    private const int MostTitleRows = 3;

    public static FileTable Apply(FileTable table)
    {
        TableColumn[] columns =
            [.. table.Columns.Select(column => WithOwnComment(table, column)).Select(column => DistinguishFromNamesakes(table, column))];
        bool hasWind = columns.Any(column => ColumnNames.IsWind(ColumnChoice.Meaning(table, column)));
        bool hasWaves = columns.Any(column => ColumnNames.IsWave(column.Meaning));
        TableColumn Explained(TableColumn column)
        {
            bool IsLacking(string words) => (!hasWind && ColumnNames.IsWind(words)) || (!hasWaves && ColumnNames.IsWave(words));
            bool isUnnamed = column.Name == $"{column.Index + 1}";
            return column.Meaning.Length == 0 || ColumnNames.IsWind(column.Meaning) || ColumnNames.IsWave(column.Meaning)
                || ColumnNames.IsDate(column.Name) || ColumnNames.IsNotTheMean(column.Name) || ColumnNames.IsPartOfTheSea(column.Name)
                    ? column
                : isUnnamed && (ColumnNames.IsWind(column.Below) || ColumnNames.IsWave(column.Below))
                    ? column with { Name = column.Below, Meaning = column.Below }
                : IsLacking(column.Comment) ? column with { Meaning = column.Comment }
                : !hasWind && column.Index > 0 && ColumnNames.WindSpeed($"{column.Group} {column.Name}") == NameMatch.Usual
                    ? column with { Meaning = $"{column.Group} {column.Name}", Comment = column.Group }
                : column;
        }

        return table.HasHeader ? table with { Columns = [.. columns.Select(Explained)] } : table;
    }

    /// <summary>The one height that comments give for the wind, in a table with one wind; else null.</summary>
    public static double? HeightInComments(FileTable table) =>
        table.Columns.Count(column => ColumnNames.WindSpeed(column.Meaning) > NameMatch.None) <= 1
            && table.Comments
                .Where(line => ColumnNames.WindSpeed(line) == NameMatch.Usual && !NotAHeight().IsMatch(line))
                .SelectMany(ColumnNames.StatedHeightsM).Distinct().ToArray() is [var heightM]
            ? heightM
            : null;

    /// <summary>
    /// Gives a column the comment that describes its quantity, since a comment line may list the columns in another order.
    /// </summary>
    private static TableColumn WithOwnComment(FileTable table, TableColumn column)
    {
        Func<string, bool>? isKind = ColumnNames.IsWind(column.Name) ? ColumnNames.IsWind
            : ColumnNames.IsWave(column.Name) ? ColumnNames.IsWave : null;
        string[] ofKind = [.. table.Columns.Select(other => other.Comment).Where(comment => isKind?.Invoke(comment) is true)];
        return ofKind.Length == 0 || ofKind.Contains(column.Comment) ? column : column with { Comment = ofKind is [var only] ? only : "" };
    }

    /// <summary>
    /// Tells apart columns that have the same name. Those of swell or of extremes are passed over, and the others get their heights.
    /// </summary>
    private static TableColumn DistinguishFromNamesakes(FileTable table, TableColumn column)
    {
        TableColumn[] namesakes = [.. table.Columns.Where(other => other.Name.Equals(column.Name, StringComparison.OrdinalIgnoreCase))];
        if (namesakes.Length == 1)
        {
            return column;
        }

        bool isWave = ColumnNames.IsWave(column.Name);
        int place = Array.FindIndex(namesakes, namesake => namesake.Index == column.Index);
        string group = namesakes.DistinctBy(namesake => namesake.Group).Count() > 1
            ? column.Group
            : TitlesInOrder(table, isWave ? SeaTitle() : HeightTitle(), namesakes.Length)?[place] ?? "";
        string words = $"{group} {column.Below}";
        return ColumnNames.IsNotTheMean(words) || (isWave ? ColumnNames.IsPartOfTheSea(words) : ColumnNames.IsNotWind(words))
            ? column with { Meaning = "" }
            : column with { Level = column.Level ?? ColumnNames.HeightM(group) };
    }

    /// <summary>
    /// In text that is parted by blanks, titles do not line up with cells. If a line has one title for each column of the same name, they
    /// are matched in order.
    /// </summary>
    private static string[]? TitlesInOrder(FileTable table, Regex title, int count) => table.Preamble.TakeLast(MostTitleRows)
        .Select(line => title.Matches(line).Select(match => match.Value).ToArray())
        .LastOrDefault(titles => titles.Length == count);

    [GeneratedRegex(@"\b(total( sea)?|combined|wind[ _]?(sea|waves?)|swell)\b", RegexOptions.IgnoreCase)]
    private static partial Regex SeaTitle();

    [GeneratedRegex(@"\b[0-9]+(\.[0-9]+)? ?m\b(?!/)", RegexOptions.IgnoreCase)]
    private static partial Regex HeightTitle();

    [GeneratedRegex("depth|deep|elevation|altitude|resolution|grid|rough|distance|away|scaled|extrapol|convert|correct|adjust",
        RegexOptions.IgnoreCase)]
    private static partial Regex NotAHeight();
}
