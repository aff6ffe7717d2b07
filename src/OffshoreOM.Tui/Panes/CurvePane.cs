using OffshoreOM.Results;
using OffshoreOM.Tui.Drawing;

namespace OffshoreOM.Tui.Panes;

/// <summary>A curve, in a frame that names its axes.</summary>
internal static class CurvePane
{
    private const int LeastRowsForAxes = 5;

    public static void Draw(Area area, Curve curve) => Plot(area.Frame($"↑ {curve.YLabel}", $"{curve.XLabel} →"), curve.Drawn());

    public static void DrawConvergence(Area area, Curve curve) =>
        Plot(
            area.Frame(
                $"{curve.YLabel}: {Numbers.Short(curve.Y[^1])}",
                $"generations {Numbers.Short(curve.X[0])} to {Numbers.Short(curve.X[^1])} →"),
            curve);

    private static void Plot(Area area, Curve curve)
    {
        (var x, var y) = (Extent.Around(curve.X, 0), Extent.Around(curve.Y, 0.03));
        var plot = new BraillePlot(area.Height >= LeastRowsForAxes ? PlotAxes.Draw(area, x, y) : area, x, y);
        List<ScatterPoint> points = [.. curve.X.Zip(curve.Y, (across, up) => new ScatterPoint(across, up))];
        plot.Line(points, Ink.Data);
        if (curve.MarkedX is { } markedX && points.MinBy(point => Math.Abs(point.X - markedX)) is { } marked)
        {
            plot.Symbol(marked, '◆', Ink.Marked);
            plot.Name(marked, $"{Numbers.Short(marked.Y, 5)} at {Numbers.Short(marked.X)}", Ink.Marked);
        }
    }
}
