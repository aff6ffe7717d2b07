using System.Net;
using System.Text;
using OxyPlot;

namespace OffshoreOM.Reports.Charts;

/// <summary>OxyPlot's SVG output, made fit to stand several times in one page.</summary>
internal sealed class SvgCanvas : SvgRenderContext
{
    public const string Font = "Segoe UI, Helvetica, Arial, sans-serif";

    private const double SmallestFontSize = 9;

    private SvgCanvas(Stream output, double width, double height)
        : base(output, width, height, isDocument: false, new MeasuringCanvas(), Palette.Paper, useVerticalTextAlignmentWorkaround: true)
    {
    }

    public static string Draw(PlotModel model, string title, int width, int height)
    {
        using var output = new MemoryStream();
        using (var canvas = new SvgCanvas(output, width, height))
        {
            ((IPlotModel)model).Update(updateData: true);
            ((IPlotModel)model).Render(canvas, new OxyRect(0, 0, width, height));
            canvas.DrawText(
                new ScreenPoint(2, 18), title, Palette.Ink, Font, 14, FontWeights.Bold, 0, HorizontalAlignment.Left,
                VerticalAlignment.Bottom, new OxySize(width - 4, height));
            canvas.Complete();
            canvas.Flush();
        }

        // OxyPlot draws an error's text in place of the chart, and carries on.
        if (model.GetLastPlotException() is { } error)
        {
            throw new InvalidOperationException($"The chart \"{title}\" cannot be drawn: {error.Message}", error);
        }

        // The root is replaced by one that scales with the page, and has a name for screen readers.
        string svg = Encoding.UTF8.GetString(output.ToArray());
        string content = svg[(svg.IndexOf('>', svg.IndexOf("<svg", StringComparison.Ordinal)) + 1)..];
        string size = FormattableString.Invariant($"viewBox=\"0 0 {width} {height}\" width=\"{width}\" height=\"{height}\"");
        return $"""<svg xmlns="http://www.w3.org/2000/svg" {size} role="img" aria-label="{WebUtility.HtmlEncode(title)}">{content}""";
    }

    /// <summary>Shrinks and then cuts text to the room that it is given, which OxyPlot leaves to the canvas.</summary>
    public override void DrawText(
        ScreenPoint p, string text, OxyColor c, string fontFamily, double fontSize, double fontWeight, double rotate,
        HorizontalAlignment halign, VerticalAlignment valign, OxySize? maxSize)
    {
        double room = maxSize?.Width ?? double.PositiveInfinity;
        fontSize = Math.Max(
            Math.Min(fontSize, Math.Floor(2 * room / MeasuringCanvas.WidthOf(text, 1, fontWeight)) / 2),
                Math.Min(fontSize, SmallestFontSize));
        string fitting = text;
        for (int letters = text.Length - 1; letters > 0 && MeasuringCanvas.WidthOf(fitting, fontSize, fontWeight) > room; letters--)
        {
            fitting = SafeText.Shortened(text, letters);
        }

        base.DrawText(p, fitting, c, fontFamily, fontSize, fontWeight, rotate, halign, valign, maxSize);
    }

    // Charts in one page would share the ids of their clip paths, and crop each other. Axes hold all data, so none is needed.
    protected override void SetClip(OxyRect clippingRectangle)
    {
    }

    protected override void ResetClip()
    {
    }
}
