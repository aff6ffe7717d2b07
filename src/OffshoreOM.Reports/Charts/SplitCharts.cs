using OffshoreOM.Results;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace OffshoreOM.Reports.Charts;

/// <summary>Cost splits and breakdowns: parts are stacked, series are lines, and levels stand side by side.</summary>
internal static class SplitCharts
{
    public static Chart Of(Split split, string name)
    {
        var plot = new Plot(isWide: true);
        int height = split.Info.Kind switch
        {
            BreakdownKind.Parts => Stack(plot, split.AtMost(Palette.Count)),
            BreakdownKind.Series => Lines(plot, split),
            _ => SideBySide(plot, split),
        };
        return plot.ToChart(name, split.Info.Title, height, split.Info.Description ?? "");
    }

    private static int Stack(Plot plot, Split split)
    {
        double[] reached = new double[split.RowNames.Count];
        foreach ((int part, string name) in split.Entries.Index())
        {
            List<RectangleBarItem> boxes = [];
            for (int row = 0; row < reached.Length; row++)
            {
                double amount = split.Values[row][part] ?? 0;
                boxes.Add(new RectangleBarItem(reached[row], row - 0.38, reached[row] += amount * split.Format.Factor, row + 0.38));
                plot.Inscribe(boxes[^1], split.Text(amount), Palette.Colour(part));
            }

            plot.Boxes(name, boxes, Palette.Colour(part), gap: 1);
        }

        plot.AxisX(split.Format.Title, Extent.UpTo(reached.Max()));
        plot.Categories(AxisPosition.Left, split.RowNames);
        return (reached.Length > 8 ? 20 : 28) * reached.Length;
    }

    /// <summary>Amounts are drawn from zero, so that noise does not pass for a trend. Shares are drawn up to the whole.</summary>
    private static int Lines(Plot plot, Split split)
    {
        List<List<DataPoint>> lines = [.. split.Values.Select(values => values
            .Select((value, index) => value is { } known ? new DataPoint(index, known * split.Format.Factor) : DataPoint.Undefined)
            .ToList())];
        foreach ((int row, List<DataPoint> points) in lines.Index())
        {
            plot.Line(split.RowNames[row], points, Palette.Colour(row), 2, Palette.Dash(row));
            plot.Dots(null, points, Palette.Colour(row), Palette.Marker(row), 2.5);
        }

        List<double> heights = [.. lines.SelectMany(points => points).Where(point => point.IsDefined()).Select(point => point.Y)];
        plot.AxisY(
            split.Format.Unit,
            split.Info.Unit.Length == 0 ? Extent.Around(heights.Append(100)) with { High = 100 } : Extent.UpTo(heights.Max()));
        plot.Categories(AxisPosition.Bottom, split.Entries);
        return 200;
    }

    private static int SideBySide(Plot plot, Split split)
    {
        double thickness = 0.8 / split.RowNames.Count;
        foreach ((int row, string name) in split.RowNames.Index())
        {
            List<RectangleBarItem> boxes = [];
            foreach ((int entry, double? value) in split.Values[row].Index().Where(each => each.Item is not null))
            {
                double top = entry - 0.4 + (row * thickness);
                boxes.Add(new RectangleBarItem(0, top, value!.Value * split.Format.Factor, top + thickness));
                plot.Inscribe(boxes[^1], split.Text(value), Palette.Colour(row));
            }

            plot.Boxes(name, boxes, Palette.Colour(row), gap: 1);
        }

        double largest = split.Format.Factor * split.Values.SelectMany(values => values).Max() ?? 0;
        plot.AxisX(split.Format.Unit, split.Info.Unit.Length == 0 ? new Extent(0, 100) : Extent.UpTo(largest));
        plot.Categories(AxisPosition.Left, split.Entries);
        return 21 * split.RowNames.Count * split.Entries.Count;
    }
}
