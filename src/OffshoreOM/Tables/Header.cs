namespace OffshoreOM.Tables;

/// <summary>A row of names with the rows around it, which may give the columns units, heights, groups or comments.</summary>
/// <param name="Above">The row just before the names, if there is one.</param>
/// <param name="Below">The rows between the names and the data.</param>
/// <param name="Comment">A comment that would have served as the header, had there been no other.</param>
internal sealed record Header(TextRow Names, TextRow? Above, TextRow[] Below, TextRow? Comment, Separation Separation)
{
    private const double MetresPerFoot = 0.3048;

    /// <summary>A row of numbers under equal or empty names is there to tell those columns apart.</summary>
    public static bool IsUntitledLevels(TextRow names, TextRow row, TextRow next) =>
        row.IsHeaderOfNumbers(next)
            && Enumerable.Range(1, row.Cells.Length - 1).Any(index => NeedsLevel(names.Names, index, row.Cells.Length));

    public TableColumn[] Columns()
    {
        string[] names = Names.Names;
        TextRow? levels = Array.Find(Below, row => row.IsLevels || row.IsData)
            ?? (Above is { IsLevels: true, Cells.Length: > 2 } && Above.Cells.Length == names.Length ? Above : null);

        // Under a header that is no comment, a comment says nothing that could overrule it.
        bool IsRemark(TextRow row) => row.RemarkLevel > Names.RemarkLevel && !row.HasUnits;
        string[][] below = [.. Below.Where(row => row != levels && !IsRemark(row)).Select(row => Aligned(row, names.Length))];
        string[] comment = Below.Where(IsRemark).Prepend(Comment).FirstOrDefault(row => row?.Cells.Length == names.Length)?.Names ?? [];
        string[] levelCells = levels is null ? [] : Aligned(levels, names.Length);
        double levelUnit = levels?.Cells[0].Contains("ft", StringComparison.OrdinalIgnoreCase) is true ? MetresPerFoot : 1;
        string[] groups = Separation != Separation.Spaces && Above is { IsData: false, Cells.Length: > 1 } ? Above.Names : [];

        // A title that spans several columns stands over the first of them, so a row of titles may end early.
        int width = Separation == Separation.Spaces ? names.Length : below.Append(names).Append(levelCells).Max(row => row.Length);
        List<TableColumn> columns = [];
        for (int index = 0; index < width; index++)
        {
            string under = string.Join(' ', below.Select(row => row.ElementAtOrDefault(index))).Trim();
            double? level = levels is not null && (levels.IsLevels || NeedsLevel(names, index, width))
                && CellText.TryNumber(levelCells.ElementAtOrDefault(index), out double number) ? levelUnit * number : null;
            bool continuesTitle = index > 1 && (level is not null || under is [>= '0' and <= '9', ..]);
            string name = names.ElementAtOrDefault(index) is { Length: > 0 } own ? own : continuesTitle ? columns[^1].Name : $"{index + 1}";
            columns.Add(new TableColumn(index, name, under)
            {
                Level = level,
                Comment = comment.ElementAtOrDefault(index) ?? "",
                Group = groups.Take(index + 1).LastOrDefault(group => group.Length > 0) ?? "",
            });
        }

        return [.. columns];
    }

    private static bool NeedsLevel(string[] names, int index, int width) =>
        string.IsNullOrEmpty(names.ElementAtOrDefault(index)) || names.Count(name => name == names[index]) > 1
            || (index > 0 && index + 1 < width && string.IsNullOrEmpty(names.ElementAtOrDefault(index + 1)));

    /// <summary>Between blanks, a short row of units has left out the leading columns of dates, which have none.</summary>
    private string[] Aligned(TextRow row, int width) => Separation == Separation.Spaces && row.Cells.Length < width
        ? [.. Enumerable.Repeat("", width - row.Cells.Length), .. row.Names]
        : row.Names;
}
