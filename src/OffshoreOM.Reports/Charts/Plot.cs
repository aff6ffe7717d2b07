using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace OffshoreOM.Reports.Charts;

/// <summary>A chart in the report's style. All are made of lines, dots and boxes, which keeps OxyPlot's start-up short.</summary>
/// <param name="leftMargin">By default as wide as the scale needs.</param>
internal sealed class Plot(bool isWide, double leftMargin = double.NaN)
{
    public const int FontSize = 12;

    /// <summary>Beyond so many, an upright axis leaves names out.</summary>
    public const int MostCategories = 100;

    private const int WideWidth = 900;
    private const int HalfWidth = 440;

    private readonly PlotLabels labels = new();
    private readonly PlotModel model = new()
    {
        DefaultFont = SvgCanvas.Font,
        DefaultFontSize = FontSize,
        TextColor = Palette.Muted,
        PlotAreaBorderColor = Palette.Faint,
        PlotAreaBorderThickness = new OxyThickness(1, 0, 0, 1),
        Padding = new OxyThickness(8, 22, 0, 6),
        TitlePadding = 0,
        PlotMargins = new OxyThickness(leftMargin, 2, 24, double.NaN),
    };

    public int Width => isWide ? WideWidth : HalfWidth;

    public void AxisX(string title, Extent extent, bool isWhole = false) => AddScale(AxisPosition.Bottom, title, extent, isWhole);

    public void AxisY(string title, Extent extent, bool isWhole = false) => AddScale(AxisPosition.Left, title, extent, isWhole);

    /// <summary>For points whose x is the decimal logarithm of a count.</summary>
    public void AxisOfPowersX(string title, Extent exponents)
    {
        AddScale(AxisPosition.Bottom, title, exponents, isWhole: exponents.Size >= 1);
        model.Axes[^1].LabelFormatter = exponent => Numbers.Compact(Math.Round(Math.Pow(10, exponent)));
    }

    /// <summary>Names at 0, 1, 2…, from the top down or from the left.</summary>
    public void Categories(AxisPosition position, IReadOnlyList<string> names, string? title = null, int? mostLetters = null)
    {
        bool isUpright = position == AxisPosition.Left;
        mostLetters ??= isUpright ? Width / 22 : Math.Max(6, Width / 9 / names.Count);
        int step = (int)Math.Ceiling(names.Count / (isUpright ? MostCategories : Width / 55.0));
        model.Axes.Add(new LinearAxis
        {
            Position = position,
            Title = title is null ? null : Plain(title, Width / 10),
            AxisTitleDistance = isUpright ? 18 : 12,
            Minimum = -0.5,
            Maximum = names.Count - 0.5,
            StartPosition = isUpright ? 1 : 0,
            EndPosition = isUpright ? 0 : 1,
            MajorStep = step,
            MinorStep = step,
            TickStyle = TickStyle.None,
            AxisTickToLabelDistance = 8,
            TextColor = Palette.Ink,
            LabelFormatter = index => Plain(names[Math.Clamp((int)Math.Round(index), 0, names.Count - 1)], mostLetters.Value),
        });
    }

    /// <summary>A line through the points. An undefined point breaks it.</summary>
    public void Line(string? legend, List<DataPoint> points, OxyColor colour, double thickness = 2, LineStyle style = LineStyle.Solid) =>
        Add(new LineSeries { Color = colour, StrokeThickness = thickness, LineStyle = style, MinimumSegmentLength = 0.5 }, legend, points);

    public void Dots(
        string? legend, List<DataPoint> points, OxyColor colour, MarkerType marker = MarkerType.Circle, double size = 3.5,
        bool isHollow = false) =>
        Add(
            new LineSeries
            {
                StrokeThickness = 0,
                Color = OxyColors.Transparent,
                MarkerType = marker,
                MarkerSize = size,
                MarkerFill = isHollow ? Palette.Paper : colour,
                MarkerStroke = colour,
                MarkerStrokeThickness = isHollow ? 1.5 : 0,
            },
            legend,
            points);

    /// <summary>Separate strokes between each two points, such as intervals.</summary>
    public void Strokes(List<DataPoint> ends, OxyColor colour, double thickness = 1)
    {
        List<DataPoint> points = [];
        for (int end = 0; end < ends.Count; end += 2)
        {
            points.Add(ends[end]);
            points.Add(ends[end + 1]);
            points.Add(DataPoint.Undefined);
        }

        Line(null, points, colour, thickness);
    }

    /// <summary>A band that steps from each whole x to the next, between two values for each.</summary>
    public void Band(string? legend, List<DataPoint> lows, List<DataPoint> highs, OxyColor fill) =>
        Boxes(legend, lows.Zip(highs, (low, high) => new RectangleBarItem(low.X - 0.5, low.Y, low.X + 0.5, high.Y)), fill);

    public void Boxes(string? legend, IEnumerable<RectangleBarItem> boxes, OxyColor fill, double gap = 0)
    {
        var series =
            new RectangleBarSeries { FillColor = fill, StrokeColor = Palette.Paper, StrokeThickness = gap, LabelFormatString = null };
        foreach (RectangleBarItem box in boxes)
        {
            series.Items.Add(box);
        }

        Add(series, legend);
    }

    /// <summary>Names a point, on whichever side of it there is room.</summary>
    public void Name(DataPoint point, string name) => labels.Names.Add(new PointName(point, SafeText.Shortened(name, 48)));

    /// <summary>Writes in a box, if the text fits.</summary>
    public void Inscribe(RectangleBarItem box, string text, OxyColor fill) =>
        labels.Inscriptions.Add(new PlotText(box, text, Palette.TextOn(fill)));

    /// <param name="height">Between the axes. Title, legend and scales come on top of it.</param>
    public Chart ToChart(string name, string title, int height, string caption)
    {
        int surroundings = MeasuringCanvas.HeightAround(model, Width);
        model.Annotations.Add(labels);
        return new Chart(name, caption, SvgCanvas.Draw(model, SafeText.Shortened(title, Width / 8), Width, height + surroundings), isWide);
    }

    // OxyPlot reads "_{" and "^{" as the start of a subscript or superscript.
    private static string Plain(string text, int mostLetters) =>
        SafeText.Shortened(text, mostLetters).Replace("{", "\u200B{", StringComparison.Ordinal);

    private void Add(LineSeries series, string? legend, List<DataPoint> points)
    {
        if (points.Count > 0)
        {
            series.Points.AddRange(points);
            Add(series, legend);
        }
    }

    private void Add(Series series, string? legend)
    {
        model.Series.Add(series);
        series.Title = legend is null ? null : Plain(legend, 52);
        if (legend is not null && model.Legends.Count == 0)
        {
            model.Legends.Add(new Legend
            {
                LegendPlacement = LegendPlacement.Outside,
                LegendPosition = LegendPosition.TopLeft,
                LegendOrientation = LegendOrientation.Horizontal,
                LegendTextColor = Palette.Ink,
                LegendMargin = 4,
                LegendPadding = 4,
                LegendLineSpacing = 7,
                LegendItemSpacing = 12,
                LegendSymbolLength = 22,
            });
        }
    }

    private void AddScale(AxisPosition position, string title, Extent extent, bool isWhole) => model.Axes.Add(new LinearAxis
    {
        Position = position,
        Title = Plain(title, Width / 8),
        AxisTitleDistance = position == AxisPosition.Left ? 18 : 12,
        Minimum = extent.Low,
        Maximum = extent.High,
        MinimumMajorStep = isWhole ? 1 : 0,
        IntervalLength = position == AxisPosition.Bottom ? 70 : 45,
        MajorGridlineStyle = LineStyle.Solid,
        MajorGridlineColor = Palette.Grid,
        TickStyle = TickStyle.None,
        AxisTickToLabelDistance = 7,
        LabelFormatter = value => Math.Abs(value) >= 1000 && double.IsInteger(value)
            ? MetricFormat.Grouped(value, 0)
            : Numbers.Short(Math.Round(value, Numbers.DecimalsFor(extent.Size, 4)), 12),
    });
}
