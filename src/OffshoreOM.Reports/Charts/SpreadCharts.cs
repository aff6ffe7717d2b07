using OffshoreOM.Results;
using OxyPlot;
using OxyPlot.Series;

namespace OffshoreOM.Reports.Charts;

/// <summary>How outcomes vary: histograms of one metric, and of two together.</summary>
internal static class SpreadCharts
{
    private const int MostOutlines = 3;

    public static IEnumerable<Chart> Histograms(Presentation shown, IReadOnlyList<ResultRow> rows)
    {
        foreach (MetricFormat metric in shown.Headline)
        {
            List<Outline> outlines = [.. rows
                .Where(row => row.Histograms?.GetValueOrDefault(metric.Name) is { Width: > 0, Counts.Count: > 1 })
                .Take(MostOutlines)
                .Select(row => new Outline(shown.NameOf(row), Coarsened(row.Histograms![metric.Name])))];
            if (outlines.Count > 0)
            {
                yield return Draw(
                    metric,
                    outlines,
                    $"Share of {shown.Replication}s, %",
                    $"{metric.Label} from {shown.Replication} to {shown.Replication}");
            }
        }
    }

    /// <summary>The policy to choose of each run that shares the first one's metrics, in its units.</summary>
    public static IEnumerable<Chart> Overlay(IReadOnlyList<NamedRun> runs)
    {
        Presentation first = runs[0].Shown;
        foreach (MetricFormat metric in first.Headline)
        {
            List<Outline> outlines =
            [
                .. runs.Where(run => RunComparison.Shares(run.Shown, Measure.MeanOf(metric)) && run.Shown.Replication == first.Replication)
                    .Select(run => (run.Name, Row: run.Shown.Verdict?.Row ?? run.Shown.Rows[0]))
                    .Where(run => run.Row.Histograms?.GetValueOrDefault(metric.Name) is { Width: > 0, Counts.Count: > 1 })
                    .Take(Palette.Count)
                    .Select(run => new Outline($"{run.Name} · {run.Row.Policy}", Coarsened(run.Row.Histograms![metric.Name]))),
            ];
            if (outlines.Count > 1)
            {
                yield return Draw(metric, outlines, $"Share of {first.Replication}s, %", $"The spread of {metric.Noun} in each run") with
                {
                    Name = "overlay-density",
                    Caption = "Under each run's recommended policy. All outlines enclose the same area.",
                };
            }
        }
    }

    public static Chart OverInputs(Presentation shown, MetricSensitivity sensitivity)
    {
        MetricFormat metric = shown.Format(sensitivity.Metric);
        return Draw(
            metric, [new Outline(null, Coarsened(sensitivity.Histogram))], "Parameter sets, %", $"{metric.Label} as the inputs vary");
    }

    public static IEnumerable<Chart> Joint(Presentation shown, IReadOnlyList<ResultRow> rows)
    {
        if (rows.FirstOrDefault(row => row.JointHistogram is { XWidth: > 0, YWidth: > 0 }) is not { JointHistogram: { } joint } row)
        {
            yield break;
        }

        (MetricFormat x, MetricFormat y) = (shown.Format(joint.XMetric), shown.Format(joint.YMetric));
        double most = joint.Counts.SelectMany(column => column).DefaultIfEmpty().Max();
        List<RectangleBarItem> cells = [];
        for (int i = 0; i < joint.Counts.Count; i++)
        {
            for (int j = 0; j < joint.Counts[i].Count; j++)
            {
                if (joint.Counts[i][j] > 0)
                {
                    (double left, double bottom) = (joint.XStart + (i * joint.XWidth), joint.YStart + (j * joint.YWidth));
                    cells.Add(new RectangleBarItem(
                        left * x.Factor, bottom * y.Factor, (left + joint.XWidth) * x.Factor, (bottom + joint.YWidth) * y.Factor)
                    {
                        Color = Palette.Shade(Math.Sqrt(joint.Counts[i][j] / most)),
                    });
                }
            }
        }

        var plot = new Plot(isWide: false);
        plot.AxisX(x.Title, Extent.Around(cells.SelectMany(cell => new[] { cell.X0, cell.X1 }), 0.02));
        plot.AxisY(y.Title, Extent.Around(cells.SelectMany(cell => new[] { cell.Y0, cell.Y1 }), 0.02));
        plot.Boxes(null, cells, Palette.Colour(0));
        yield return plot.ToChart(
            "joint",
            $"{x.Label} and {y.Noun} together",
            210,
            $"Under {shown.NameOf(row)}. Darker cells hold more lifetimes, up to {Numbers.Count((long)most)}.");
    }

    private static Chart Draw(MetricFormat metric, List<Outline> outlines, string counted, string title)
    {
        List<List<DataPoint>> shapes = outlines.ConvertAll(outline => Steps(outline.Histogram, metric.Factor, outlines[0].Histogram.Width));
        var plot = new Plot(isWide: false);
        plot.AxisX(metric.Title, Extent.Around(shapes.SelectMany(shape => shape.Select(point => point.X)), 0.01));
        plot.AxisY(counted, Extent.UpTo(shapes.Max(shape => shape.Max(point => point.Y))));
        plot.Boxes(null, Bars(shapes[0]), Palette.Shade(0.08));
        for (int series = 0; series < shapes.Count; series++)
        {
            plot.Line(outlines[series].Name, shapes[series], Palette.Colour(series), 1.4, Palette.Dash(series));
        }

        return plot.ToChart("histogram", title, 180, "");
    }

    /// <summary>Joins neighbouring bins where they hold too little to show more than noise (Rice's rule).</summary>
    private static Histogram Coarsened(Histogram histogram)
    {
        int joined = Math.Max(1, (int)Math.Round(histogram.Counts.Count / Math.Max(10, 2 * Math.Cbrt(histogram.Counts.Sum()))));
        return new Histogram(histogram.Start, joined * histogram.Width, [.. histogram.Counts.Chunk(joined).Select(bins => bins.Sum())]);
    }

    /// <summary>
    /// Heights are per cent in a bin of <paramref name="commonWidth"/>, so that outlines with other bins enclose the same area.
    /// </summary>
    private static List<DataPoint> Steps(Histogram histogram, double factor, double commonWidth)
    {
        double perCount = 100.0 / Math.Max(1, histogram.Counts.Sum()) * (histogram.Width > 0 ? commonWidth / histogram.Width : 1);
        List<DataPoint> points = [new(Edge(0), 0)];
        for (int bin = 0; bin < histogram.Counts.Count; bin++)
        {
            points.Add(new DataPoint(Edge(bin), histogram.Counts[bin] * perCount));
            points.Add(new DataPoint(Edge(bin + 1), histogram.Counts[bin] * perCount));
        }

        points.Add(new DataPoint(Edge(histogram.Counts.Count), 0));
        return points;

        double Edge(int bin) => (histogram.Start + (bin * histogram.Width)) * factor;
    }

    private static IEnumerable<RectangleBarItem> Bars(List<DataPoint> steps)
    {
        for (int corner = 1; corner + 2 < steps.Count; corner += 2)
        {
            yield return new RectangleBarItem(steps[corner].X, 0, steps[corner + 1].X, steps[corner].Y);
        }
    }

    private sealed record Outline(string? Name, Histogram Histogram);
}
