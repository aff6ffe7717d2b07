using OffshoreOM.Results;

namespace OffshoreOM.Tui.Panes;

/// <summary>The columns of the overview's table, of which as many are kept as fit.</summary>
internal static class PolicyColumns
{
    /// <summary>The columns that a row's symbol takes, and the one that the table's last cell ends with.</summary>
    private const int Gutter = 4;

    /// <summary>The table of some rows of the selection. Each starts with the symbol that it has in the plot.</summary>
    public static Table Fitted(Presentation shown, Selection selection, int first, int count, int width)
    {
        Table table = Fit(shown, selection.Rows.GetRange(first, count), Math.Max(0, width - Gutter));
        char SymbolOf(int row) => row == selection.Index ? PlotPane.Selected : PlotPane.StyleOf(shown, row).Symbol;

        Column names = table.Columns[0];
        names = new Column(
            $"  {names.Heading}",
            names.Subheading.Length > 0 ? $"  {names.Subheading}" : "",
            IsNumeric: false,
            [.. names.Cells.Select((name, row) => $"{SymbolOf(first + row)} {name}")]);
        return table with { Columns = [names, .. table.Columns.Skip(1)] };
    }

    private static string Standing(Presentation shown, ResultRow row, int width) =>
        width >= 85 ? shown.MarksOf(row) + PolicyTables.Standing(shown, row)
        : row.BehindFront is { Share: > 0 } gap ? $"{Numbers.Percent(gap.Share, 2)} off"
        : SafeText.Shortened(shown.MarksOf(row) + PolicyTables.Standing(shown, row), 10);

    private static Table Fit(Presentation shown, List<ResultRow> rows, int width)
    {
        Table Columns(IEnumerable<Column<ResultRow>> columns) => Table.Of("", rows, columns);
        IReadOnlyList<Column> measures = Columns(PolicyTables.Measures(shown)).Columns;
        IReadOnlyList<Column> bare =
            [.. measures.Select(column => column with { Cells = [.. column.Cells.Select(cell => cell.Split(" ±")[0])] })];

        // One long name must not push the second measure out.
        int beside = width - new TableLayout(new Table("", [.. bare.Take(2)], rows.Count)).Width - 2;
        int nameWidth = Math.Max(8, shown.HasCases && shown.HasPolicies ? width / 4 : Math.Min(beside, (width / 2) - 1));
        IReadOnlyList<Column> names = Columns(
            PolicyTables.Names(shown)
                .Take(shown.HasCases && !shown.HasPolicies ? 1 : 2)
                .Select(column => column with
                {
                    Subheading = SafeText.Shortened(column.Subheading, nameWidth),
                    Cell = row => SafeText.Shortened(column.Cell(row), nameWidth),
                })).Columns;
        IReadOnlyList<Column> settings = Columns(PolicyTables.Variables(shown)).Columns;
        bool Fits(IReadOnlyList<Column> columns) =>
            new TableLayout(new Table("", [.. names, .. columns.Take(2)], rows.Count)).Width <= width;

        // A second measure says more than intervals do, and the detail pane has those.
        measures = !Fits(measures) && Fits(bare) ? bare : measures;

        IReadOnlyList<Column> others =
            Columns(shown.IsFront ? [new("Standing", row => Standing(shown, row, width))] : PolicyTables.TabledMeans(shown)).Columns;

        // Columns stand in one order, and give way in another.
        List<Column> shownColumns = [.. names, .. settings, .. measures, .. others];
        var leastNeeded = new Stack<Column>(
        [
            .. measures.Take(2).Skip(1), .. shown.IsFront ? others : [], .. settings, .. measures.Skip(2), .. shown.IsFront ? [] : others,
        ]);
        var layout = new TableLayout(new Table("", shownColumns, rows.Count));
        while (layout.Width > width && leastNeeded.TryPop(out Column? dropped))
        {
            shownColumns.Remove(dropped);
            layout = new TableLayout(new Table("", shownColumns, rows.Count));
        }

        return new Table("", shownColumns, rows.Count);
    }
}
