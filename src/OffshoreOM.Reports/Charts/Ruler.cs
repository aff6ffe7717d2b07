using OffshoreOM.Results;
using OxyPlot;

namespace OffshoreOM.Reports.Charts;

/// <summary>A canvas that measures text and draws nothing.</summary>
internal sealed class Ruler : ClippingRenderContext
{
    /// <summary>The reader's font is unknown, so this errs on the wide side.</summary>
    public static double WidthOf(string text, double fontSize) => 0.57 * fontSize * TableLayout.WidthOf(text);

    /// <summary>The height that title, legend and scales take. Only laying the chart out tells how the legend wraps.</summary>
    public static int HeightAround(PlotModel model, int width)
    {
        const int TrialHeight = 1000;
        ((IPlotModel)model).Update(updateData: true);
        ((IPlotModel)model).Render(new Ruler(), new OxyRect(0, 0, width, TrialHeight));
        return TrialHeight - (int)model.PlotArea.Height;
    }

    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
        string.IsNullOrEmpty(text) ? OxySize.Empty : new(WidthOf(text, fontSize), 0.8 * fontSize);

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
