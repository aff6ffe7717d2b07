using OffshoreOM.Results;
using OffshoreOM.Tui.Drawing;

namespace OffshoreOM.Tui.Panes;

/// <summary>The lines of a swept number, with their intervals. Each is named at its end, so colour is never needed.</summary>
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

    public static void Draw(Area area, Sweep sweep, ResultRow? selected)
    {
        List<ScatterPoint> all = [.. sweep.Lines.SelectMany(line => line.Points, (_, point) => point.At)];
        var x = Extent.Around(all.Select(point => point.X), 0.02);
        var y = Extent.Around(all.SelectMany(point => new[] { point.Y - point.HalfWidthY, point.Y + point.HalfWidthY }), 0.05);
        Area inside = area.Frame($"↑ {sweep.YTitle}{(sweep.Within.Length > 0 ? $", with {sweep.Within}" : "")}", $"{sweep.Path} →");
        var plot = new BraillePlot(Axes.Draw(inside, x, y), x, y);
        foreach (ScatterPoint point in all)
        {
            plot.Line([point with { Y = point.Y - point.HalfWidthY }, point with { Y = point.Y + point.HalfWidthY }], Ink.Faint);
        }

        foreach ((int index, SweepLine line) in sweep.Lines.Index())
        {
            plot.Line([.. line.Points.Select(point => point.At)], Inks[index % Inks.Length]);
        }

        if (selected is not null && sweep.PointOf(selected) is { } chosen)
        {
            plot.Symbol(chosen, PlotPane.Selected, Ink.Inverse);
        }

        foreach ((int index, SweepLine line) in sweep.Lines.Index().Where(line => line.Item.Name.Length > 0))
        {
            plot.Name(line.Points[^1].At, line.Name, Inks[index % Inks.Length]);
        }
    }
}
