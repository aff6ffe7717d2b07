using OxyPlot;

namespace OffshoreOM.Reports.Charts;

/// <summary>A canvas that measures text and draws nothing.</summary>
internal sealed class MeasuringCanvas : ClippingRenderContext
{
    private const double BoldFactor = 1.14;

    /// <summary>
    /// The reader's font is unknown, so letters are taken to be as wide as in the widest usual fallbacks, DejaVu Sans and Verdana.
    /// </summary>
    public static double WidthOf(string text, double fontSize, double fontWeight = FontWeights.Normal)
    {
        double ems = TableLayout.WidthOf(text) - text.Length is > 0 and int doubled ? 0.3 * doubled : 0;
        foreach (char letter in text)
        {
            ems += letter switch
            {
                'i' or 'j' or 'l' or '\'' => 0.29,
                ' ' or '.' or ',' or 'f' => 0.36,
                'r' or 't' or 'I' or 'J' or '-' or '/' or ':' or '(' or ')' => 0.43,
                'c' or 's' or 'z' => 0.55,
                'm' or 'M' or 'W' or '%' or '@' or '…' or '—' => 1,
                'w' or '=' or '+' or '±' or '<' or '>' or '#' or '&' => 0.84,
                (>= 'a' and <= 'z') or (>= '0' and <= '9') or '_' => 0.63,
                _ => 0.76,
            };
        }

        return ems * fontSize * (fontWeight > FontWeights.Normal ? BoldFactor : 1);
    }

    /// <summary>The height that title, legend and scales take. Only laying the chart out tells how the legend wraps.</summary>
    public static int HeightAround(PlotModel model, int width)
    {
        const int TrialHeight = 1000;
        ((IPlotModel)model).Update(updateData: true);
        ((IPlotModel)model).Render(new MeasuringCanvas(), new OxyRect(0, 0, width, TrialHeight));
        return TrialHeight - (int)model.PlotArea.Height;
    }

    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
        string.IsNullOrEmpty(text) ? OxySize.Empty : new(WidthOf(text, fontSize, fontWeight), 0.8 * fontSize);

    public override void DrawLine(
        IList<ScreenPoint> points, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode, double[] dashArray,
        LineJoin lineJoin)
    {
    }

    public override void DrawPolygon(
        IList<ScreenPoint> points, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode,
        double[] dashArray, LineJoin lineJoin)
    {
    }

    public override void DrawEllipse(OxyRect rect, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode)
    {
    }

    public override void DrawText(
        ScreenPoint p, string text, OxyColor fill, string fontFamily, double fontSize, double fontWeight, double rotate,
        HorizontalAlignment halign, VerticalAlignment valign, OxySize? maxSize)
    {
    }

    protected override void SetClip(OxyRect clippingRectangle)
    {
    }

    protected override void ResetClip()
    {
    }
}
