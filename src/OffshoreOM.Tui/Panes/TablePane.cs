using OffshoreOM.Results;
using OffshoreOM.Tui.Drawing;

namespace OffshoreOM.Tui.Panes;

/// <summary>The page of rows that holds the selection, with as many columns as fit.</summary>
internal static class TablePane
{
    private const int HeaderRows = 2;
    private const int Gutter = 2;

    public static void Draw(Area area, Presentation shown, Selection selection)
    {
        string title = !shown.IsFront ? shown.HasCases ? "Cases × policies" : "Policies"
            : shown.IsEachCase ? "What was found in each case"
            : shown.Objectives.Count > 1 ? $"Front of {Numbers.Count(shown.Rows.Count)}"
            : "Best policy";
        Area inside = area.Frame(title, $"{Numbers.Count(selection.Index + 1)} of {Numbers.Count(selection.Rows.Count)}");
        int pageRows = Math.Max(1, inside.Height - HeaderRows);
        int first = Math.Max(0, Math.Min(selection.Index / pageRows * pageRows, selection.Rows.Count - pageRows));
        List<ResultRow> rows = selection.Rows.GetRange(first, Math.Min(pageRows, selection.Rows.Count - first));
        TableLayout layout = Fit(shown, rows, inside.Width - Gutter);

        List<string> header = layout.Header();
        for (int line = 0; line < header.Count; line++)
        {
            inside.Write(Gutter, line, header[line], line == 0 ? Ink.Strong : Ink.Faint);
        }

        for (int row = 0; row < rows.Count; row++)
        {
            bool isSelected = first + row == selection.Index;
            (char symbol, Ink ink) = isSelected ? (PlotPane.Selected, Ink.Inverse) : PlotPane.StyleOf(shown, first + row);
            inside.Fill(0, HeaderRows + row, isSelected ? inside.Width : 0, ' ', Ink.Inverse);
            inside.Put(0, HeaderRows + row, symbol, ink);
            inside.Write(Gutter, HeaderRows + row, layout.Row(row), isSelected ? Ink.Inverse : Ink.Plain);
        }
    }

    private static string Standing(Presentation shown, ResultRow row, int width) =>
        width >= 85 ? shown.MarksOf(row) + PolicyTables.Standing(shown, row)
        : row.BehindFront is { Share: > 0 } gap ? $"{Numbers.Percent(gap.Share, 2)} off"
        : SafeText.Shortened(shown.MarksOf(row) + PolicyTables.Standing(shown, row), 10);

    private static TableLayout Fit(Presentation shown, List<ResultRow> rows, int width)
    {
        int nameWidth = Math.Max(8, shown.HasCases && shown.HasPolicies ? width / 4 : (width / 2) - 3);
        Table Columns(IEnumerable<Column<ResultRow>> columns) => Table.Of("", rows, columns);
        IReadOnlyList<Column> names = Columns(
            PolicyTables.Names(shown)
                .Take(shown.HasCases && !shown.HasPolicies ? 1 : 2)
                .Select(column => column with
                {
                    Subheading = SafeText.Shortened(column.Subheading, nameWidth),
                    Cell = row => SafeText.Shortened(column.Cell(row), nameWidth),
                })).Columns;
        IReadOnlyList<Column> settings = Columns(PolicyTables.Variables(shown)).Columns;
        IReadOnlyList<Column> measures = Columns(PolicyTables.Measures(shown)).Columns;
        IReadOnlyList<Column> bare =
            [.. measures.Select(column => column with { Cells = [.. column.Cells.Select(cell => cell.Split(" ±")[0])] })];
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

        return layout;
    }
}
