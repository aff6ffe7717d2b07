using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Series;

namespace OffshoreOM.Reports.Charts;

internal sealed record PointName(DataPoint Point, string Text);

internal sealed record PlotText(RectangleBarItem Box, string Text, OxyColor Colour);

/// <summary>Text within a plot, placed once the plot's size is known so that none of it collides.</summary>
internal sealed class PlotLabels : Annotation
{
    private const double LineHeight = 15;
    private const int Directions = 8;
    private const int Rings = 5;

    public List<PointName> Names { get; } = [];

    public List<PlotText> Inscriptions { get; } = [];

    public override void Render(IRenderContext rc)
    {
        foreach ((RectangleBarItem box, string text, OxyColor colour) in Inscriptions)
        {
            var room = new OxyRect(Transform(new DataPoint(box.X0, box.Y0)), Transform(new DataPoint(box.X1, box.Y1)));
            if (room.Width >= MeasuringCanvas.WidthOf(text, Plot.FontSize) + 4 && room.Height >= Plot.FontSize)
            {
                Write(rc, room.Center, text, colour, HorizontalAlignment.Center);
            }
        }

        List<OxyRect> taken = [];
        foreach (PointName name in Names)
        {
            ScreenPoint point = Transform(name.Point);
            OxyRect place = BestPlace(point, MeasuringCanvas.WidthOf(name.Text, Plot.FontSize), taken);
            taken.Add(place);
            var nearest = new ScreenPoint(Math.Clamp(point.X, place.Left, place.Right), Math.Clamp(point.Y, place.Top, place.Bottom));
            if (nearest.DistanceTo(point) > 12)
            {
                rc.DrawLine([point, nearest], Palette.Muted, 0.7, EdgeRenderingMode.PreferGeometricAccuracy);
            }

            // The text clings to the side of its place that faces the point, since its true width is unknown.
            (double x, HorizontalAlignment side) = place.Left > point.X ? (place.Left + 2, HorizontalAlignment.Left)
                : place.Right < point.X ? (place.Right - 2, HorizontalAlignment.Right)
                : (place.Center.X, HorizontalAlignment.Center);
            Write(rc, new ScreenPoint(x, place.Center.Y), name.Text, Palette.Ink, side);
        }
    }

    private static void Write(IRenderContext rc, ScreenPoint at, string text, OxyColor colour, HorizontalAlignment side) =>
        rc.DrawText(at, text, colour, SvgCanvas.Font, Plot.FontSize, FontWeights.Normal, 0, side, VerticalAlignment.Middle);

    private static bool Crosses(ScreenPoint from, ScreenPoint to, OxyRect box) =>
        box.Contains(from) || box.Contains(to) || box.Contains(ScreenPointHelper.FindPointOnLine(box.Center, from, to));

    private OxyRect BestPlace(ScreenPoint point, double width, List<OxyRect> taken)
    {
        OxyRect best = default;
        double least = double.PositiveInfinity;
        for (int candidate = 0; candidate < Directions * Rings; candidate++)
        {
            double distance = 9 + (candidate / Directions * LineHeight);
            (double down, double right) = Math.SinCos(2 * Math.PI * (candidate - 1) / Directions);
            var place = new OxyRect(
                point.X + (distance * right) + ((Math.Round(right) - 1) * width / 2),
                point.Y + (distance * down) + ((Math.Round(down) - 1) * LineHeight / 2),
                width,
                LineHeight);
            double cost = (0.1 * candidate) + Obstruction(place, taken);
            (best, least) = cost < least ? (place, cost) : (best, least);
        }

        return best;
    }

    private double Obstruction(OxyRect place, List<OxyRect> taken)
    {
        OxyRect area = PlotModel.PlotArea;
        double cost = area.Contains(place.TopLeft) && area.Contains(place.BottomRight) ? 0 : 1000;
        foreach (OxyRect other in taken)
        {
            cost += other.Intersect(place).Width > 0 ? 100 : 0;
        }

        OxyRect surroundings = place.Inflate(4, 3);
        foreach (LineSeries series in PlotModel.Series.OfType<LineSeries>())
        {
            bool isDots = series.MarkerType != MarkerType.None;
            for (int index = 0; index < series.Points.Count; index++)
            {
                ScreenPoint point = Transform(series.Points[index]);
                ScreenPoint before = isDots || index == 0 ? point : Transform(series.Points[index - 1]);
                cost += !Crosses(before, point, surroundings) ? 0
                    : isDots ? series.MarkerSize * series.MarkerSize / 8
                    : series.StrokeThickness > 1 ? 1.5
                    : 0.05;
            }
        }

        return cost;
    }
}
