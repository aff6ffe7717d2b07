using OffshoreOM.Results;
using OxyPlot;
using OxyPlot.Axes;

namespace OffshoreOM.Reports.Charts;

/// <summary>Curves and timelines.</summary>
internal static class CurveCharts
{
    private const int MostDots = 60;

    public static IEnumerable<Chart> Search(Presentation shown) => Convergence.Of(shown) is not { X.Count: > 1 } curve ? [] :
    [
        Of(
            curve,
            "convergence",
            170,
            (shown.Objectives.Count > 1 ? "Hypervolume is the share of the objectives' range that the front dominates. " : "")
                + "A curve that still moves at its end asks for more generations."),
    ];

    /// <summary>Where every case was searched, a line for each of the first: its model's curve, or else its convergence.</summary>
    public static IEnumerable<Chart> Searches(Presentation shown)
    {
        List<(string Case, Curve Curve)> curves =
        [
            .. (shown.Result.Cases ?? []).Zip(shown.EachCase)
                .Select(each =>
                    (shown.CaseOf(each.First.Case), (each.First.Curves?.ElementAtOrDefault(0)?.Drawn() ?? Convergence.Of(each.Second))!))
                .Where(each => each.Item2 is { X.Count: > 1 }).Take(Palette.Count),
        ];
        if (curves is [(_, Curve first), ..])
        {
            List<ChartLine> lines = curves.ConvertAll(each => new ChartLine(each.Case, each.Curve.X, each.Curve.Y) { HalfWidths = [] });
            string cut = curves.Count < shown.EachCase.Count ? $"These are the first {curves.Count} cases." : "";
            yield return LineCharts.Of(
                new LineChart(first.Title, first.XLabel, first.YLabel, lines) { Caption = cut + CaseCharts.Naming(shown) },
                "convergence",
                isWide: true);
        }
    }

    public static Chart Of(Curve curve) => Of(curve.Drawn(), "curve", 260, "");

    public static Chart Of(Timeline timeline)
    {
        var plot = new Plot(isWide: true);
        plot.AxisX(
            timeline.TimeLabel,
            Extent.Around(timeline.Tracks.SelectMany(track => track.Times).Append(timeline.Start).Append(timeline.End), 0.015));
        plot.Categories(AxisPosition.Left, timeline.Tracks.Count > 0 ? [.. timeline.Tracks.Select(track => track.Name)] : [""]);
        List<DataPoint> rails = [];
        List<DataPoint> events = [];
        for (int track = 0; track < timeline.Tracks.Count; track++)
        {
            rails.AddRange(new DataPoint[] { new(timeline.Start, track), new(timeline.End, track) });
            events.AddRange(timeline.Tracks[track].Times.Select(time => new DataPoint(time, track)));
        }

        plot.Strokes(rails, Palette.Tint(Palette.Colour(0)), 2);
        plot.Dots(null, events, Palette.Colour(0), MarkerType.Diamond, 5);
        if (events.Count <= MostDots && timeline.Tracks.Count <= 20)
        {
            events.ForEach(point => plot.Name(point, Numbers.Short(point.X)));
        }

        return plot.ToChart(
            "timeline",
            timeline.Title,
            timeline.Tracks.Count <= 20
                ? 46 * Math.Max(1, timeline.Tracks.Count)
                : 16 * Math.Min(timeline.Tracks.Count, Plot.MostCategories),
            "");
    }

    private static Chart Of(Curve curve, string name, int height, string caption)
    {
        var plot = new Plot(isWide: true);
        plot.AxisX(curve.XLabel, Extent.Around(curve.X, 0.015), isWhole: curve.X.All(double.IsInteger));
        plot.AxisY(curve.YLabel, Extent.Around(curve.Y, 0.1));
        List<DataPoint> points = [.. curve.X.Zip(curve.Y, (x, y) => new DataPoint(x, y))];
        plot.Line(null, points, Palette.Colour(0));
        plot.Dots(null, points.Count <= MostDots ? points : [], Palette.Colour(0), size: 2.5);
        if (curve.MarkedX is { } markedX && points.Count > 0)
        {
            DataPoint marked = points.MinBy(point => Math.Abs(point.X - markedX));
            plot.Dots(null, [marked], Palette.Colour(4), size: 5.5, isHollow: true);
            plot.Name(marked, $"{Numbers.Short(marked.Y, 5)} at {Numbers.Short(marked.X)}");
        }

        return plot.ToChart(name, curve.Title, height, caption);
    }
}
