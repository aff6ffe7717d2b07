using OffshoreOM.Results;
using OffshoreOM.Tui.Drawing;

namespace OffshoreOM.Tui.Panes;

/// <summary>The lines of a swept number, with their intervals. Each bears its number, so colour is never needed.</summary>
internal static class SweepPane
{
    private static readonly Ink[] Inks = [Ink.Data, Ink.Own, Ink.Marked, Ink.Plain];

    /// <summary>For each figure that is swept, the chart that has the selected row, or else its first.</summary>
    public static List<Sweep> Around(IEnumerable<Sweep> sweeps, ResultRow? selected) =>
    [
        .. sweeps.GroupBy(sweep => sweep.Label)
            .Select(charts => charts.FirstOrDefault(sweep => selected is not null && sweep.PointOf(selected) is not null)
                ?? charts.First()),
    ];

    public static List<PlotMark> Draw(Area area, Sweep sweep, ResultRow? selected)
    {
        List<ScatterPoint> all = [.. sweep.Lines.SelectMany(line => line.Points, (_, point) => point.At)];
        var x = Extent.Around(all.Select(point => point.X), 0.02);
        var y = Extent.Around(all.SelectMany(point => new[] { point.Y - point.HalfWidthY, point.Y + point.HalfWidthY }), 0.05);
        Area inside = area.Frame($"↑ {sweep.YTitle}{(sweep.Within.Length > 0 ? $", with {sweep.Within}" : "")}", $"{sweep.Path} →");
        int legendRows = DrawLegend(inside.Rows(0, Math.Max(1, inside.Height / 3)), sweep);
        var plot = new BraillePlot(PlotAxes.Draw(inside.Rows(legendRows, inside.Height - legendRows), x, y), x, y);
        foreach (ScatterPoint point in all)
        {
            plot.Line([point with { Y = point.Y - point.HalfWidthY }, point with { Y = point.Y + point.HalfWidthY }], Ink.Faint);
        }

        foreach ((int index, SweepLine line) in sweep.Lines.Index())
        {
            plot.Line([.. line.Points.Select(point => point.At)], Inks[index % Inks.Length]);
        }

        // Lines that run together would hide each other's numbers, so each takes another of its points.
        foreach ((int index, SweepLine line) in sweep.Lines.Index().Where(_ => legendRows > 0))
        {
            plot.Symbol(line.Points[^(1 + (index % line.Points.Count))].At, (char)('1' + index), Inks[index % Inks.Length]);
        }

        if (selected is not null && sweep.PointOf(selected) is { } chosen)
        {
            plot.Symbol(chosen, PlotPane.Selected, Ink.Inverse);
        }

        return [.. sweep.Lines.SelectMany(line => line.Points, (_, point) => new PlotMark(point.Row, plot.CellOf(point.At)))];
    }

    /// <summary>Returns the rows that it takes. A lone line needs none.</summary>
    private static int DrawLegend(Area area, Sweep sweep)
    {
        (int column, int row) = (1, 0);
        foreach ((int index, SweepLine line) in sweep.Lines.Index().Where(_ => sweep.Lines.Count > 1))
        {
            string entry = SafeText.Shortened($"{index + 1} {line.Name}", Math.Max(8, area.Width - 2));
            (column, row) = column > 1 && column + entry.Length > area.Width ? (1, row + 1) : (column, row);
            column = area.Write(column, row, entry, Inks[index % Inks.Length]) + 2;
        }

        return sweep.Lines.Count > 1 ? Math.Min(row + 1, area.Height) : 0;
    }
}
