using OffshoreOM.Results;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace OffshoreOM.Reports.Charts;

/// <summary>Draws the lines and lanes that a model, a trace or a sweep describes.</summary>
internal static class LineCharts
{
    private const int MostMarkers = 40, MostDashed = 200;

    /// <summary>Wide charts of one time axis line up by this.</summary>
    public const int LeftMargin = 110;

    public static Chart Of(LineChart chart, string name, bool isWide = false)
    {
        var plot = new Plot(isWide, isWide ? LeftMargin : double.NaN);
        List<double> xs = [.. chart.Lines.SelectMany(line => line.X)], reach = [.. chart.Levels?.Select(level => level.Y) ?? []];
        var across = Extent.Around(xs, isWide ? 0 : 0.02);
        foreach ((int index, ChartLevel level) in (chart.Levels ?? []).Index())
        {
            plot.Line(level.Name, [new(across.Low, level.Y), new(across.High, level.Y)], Palette.Level(index), 1, Palette.Dash(index + 1));
        }

        foreach ((int series, ChartLine line) in chart.Lines.Index())
        {
            string? legend = line.Name.Length > 0 && (chart.Lines.Count > 1 || !isWide) ? line.Name : null;
            reach.AddRange(Draw(plot, line, legend, series));
        }

        if (chart.XNames is { } names)
        {
            plot.Categories(AxisPosition.Bottom, names);
        }
        else
        {
            plot.AxisX(chart.XLabel, across, isWhole: xs.TrueForAll(double.IsInteger));
        }

        // Estimates are told apart within their own range, and anything else is seen from zero.
        bool isFromZero = chart.Lines.All(line => line.HalfWidths is null) && reach.TrueForAll(value => value >= 0);
        bool isWhole = reach.TrueForAll(double.IsInteger) && reach.Exists(value => value > 1);
        plot.AxisY(chart.YLabel, isFromZero ? Extent.UpTo(reach.DefaultIfEmpty().Max()) : Extent.Around(reach), isWhole);
        return plot.ToChart(name, chart.Title, isWide ? 150 : 190, chart.Caption ?? "");
    }

    public static Chart Of(LaneChart chart, string name)
    {
        var plot = new Plot(isWide: true, LeftMargin);
        plot.AxisX(chart.TimeLabel, new Extent(chart.Start, chart.End));
        plot.Categories(AxisPosition.Left, [.. chart.Lanes.Select(lane => lane.Name)], mostLetters: 14);

        // An outage of an hour would be thinner than a pixel.
        double least = (chart.End - chart.Start) / plot.Width;
        IEnumerable<IGrouping<string, (int Lane, ChartSpan Span)>> kinds = chart.Lanes.Index()
            .SelectMany(lane => lane.Item.Spans, (lane, span) => (Lane: lane.Index, Span: span))
            .GroupBy(each => each.Span.Kind)
            .OrderBy(kind => kind.Key == Palette.AlarmKind).ThenByDescending(kind => kind.Count());

        // The rarer a kind, the later and larger it is drawn.
        foreach ((int series, IGrouping<string, (int Lane, ChartSpan Span)> kind) in kinds.Index())
        {
            (OxyColor colour, MarkerType marker, double size) = kind.Key == Palette.AlarmKind
                ? (Palette.Alarm, MarkerType.Triangle, 4.5)
                : (Palette.Calm(series), Palette.Marker(series), series == 0 ? 2.2 : 3.2);
            if (kind.All(each => each.Span.From == each.Span.To))
            {
                plot.Dots(kind.Key, [.. kind.Select(each => new DataPoint(each.Span.From, each.Lane))], colour, marker, size);
            }
            else
            {
                plot.Boxes(
                    kind.Key,
                    kind.Select(each => new RectangleBarItem(
                        each.Span.From, each.Lane - 0.38, Math.Max(each.Span.To, each.Span.From + least), each.Lane + 0.38)),
                    colour);
            }
        }

        return plot.ToChart(name, chart.Title, chart.Lanes.Count * (chart.Lanes.Count <= 20 ? 22 : 13), chart.Caption ?? "");
    }

    /// <summary>Returns the values that the axis must hold.</summary>
    private static List<double> Draw(Plot plot, ChartLine line, string? legend, int series)
    {
        OxyColor colour = Palette.Colour(series);
        List<DataPoint> points = [.. line.X.Zip(line.Y, (x, y) => new DataPoint(x, y))];
        List<DataPoint> ends =
        [
            .. points.Zip(line.HalfWidths ?? []).Where(point => point.Second > 0).SelectMany(point =>
                new DataPoint[] { new(point.First.X, point.First.Y - point.Second), new(point.First.X, point.First.Y + point.Second) }),
        ];
        bool hasMarkers = line.IsDots || (line.HalfWidths is not null && points.Count <= MostMarkers);
        plot.Strokes(ends, hasMarkers ? colour : Palette.Tint(colour), 1.2);
        if (!line.IsDots)
        {
            LineStyle dash = hasMarkers || points.Count > MostDashed ? LineStyle.Solid : Palette.Dash(series);
            plot.Line(hasMarkers ? null : legend, points, colour, points.Count > MostDashed ? 1.1 : 1.6, dash);
        }

        plot.Dots(legend, hasMarkers ? points : [], colour, Palette.Marker(series), line.IsDots ? 4 : 2.8);
        return [.. points.Concat(ends).Select(point => point.Y)];
    }
}
