using OffshoreOM.Results;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace OffshoreOM.Reports.Charts;

/// <summary>Where the money goes: a stacked bar for each policy, and a chart for each way of splitting.</summary>
internal static class CostCharts
{
    public static IEnumerable<Chart> Of(Presentation shown, IReadOnlyList<ResultRow> featured)
    {
        List<ResultRow> rows = [.. featured.Where(row => row.CostSplits is not null)];
        return rows.SelectMany(row => row.CostSplits!.Keys).Distinct().Select(split => Draw(shown, rows, split));
    }

    private static Chart Draw(Presentation shown, List<ResultRow> rows, string split)
    {
        MetricFormat cost = shown.Metrics[0];
        List<List<CostPart>> parts = CostPart.Of(rows, split, Palette.Count);
        var plot = new Plot(isWide: true);
        double[] reached = new double[rows.Count];
        for (int part = 0; part < parts[0].Count; part++)
        {
            List<RectangleBarItem> boxes = [];
            for (int row = 0; row < rows.Count; row++)
            {
                double amount = parts[row][part].Amount;
                boxes.Add(new RectangleBarItem(reached[row], row - 0.38, reached[row] += amount * cost.Factor, row + 0.38));
                plot.Inscribe(boxes[^1], cost.Rough(amount), Palette.Colour(part));
            }

            plot.Boxes(parts[0][part].Name, boxes, Palette.Colour(part), gap: 1);
        }

        plot.AxisX(cost.Title, Extent.UpTo(reached.Max()));
        plot.Categories(AxisPosition.Left, rows.ConvertAll(shown.NameOf));
        return plot.ToChart("cost-split", $"{cost.Label} by {split}", (rows.Count > 8 ? 20 : 28) * rows.Count, "");
    }
}
