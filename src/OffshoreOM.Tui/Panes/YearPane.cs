using OffshoreOM.Results;
using OffshoreOM.Tui.Drawing;

namespace OffshoreOM.Tui.Panes;

/// <summary>One policy's cost, availability and cash flow by year: the mean as a line, and P10 to P90 as a band behind it.</summary>
internal static class YearPane
{
    private const int StrokesAcross = 60;

    public static void Draw(Flow flow, Presentation shown, ResultRow row)
    {
        foreach (YearSeries series in YearSeries.Charted(shown, [row]))
        {
            flow.Heading($"{series.Title}, {series.Format.Unit}");
            Draw(flow.Take(Math.Clamp(flow.Width / 8, 11, 16)).Columns(0, 120), series);
            flow.Paragraph($"The line is the mean. {series.Caption}", Ink.Faint);
        }
    }

    private static void Draw(Area area, YearSeries series)
    {
        (Extent across, Extent up, double factor) = (series.Across, series.Up, series.Format.Factor);
        IReadOnlyList<(int Year, YearSummary Summary)> years = series.Lines[0].Years;
        var plot = new BraillePlot(PlotAxes.Draw(area, across, up), across, up);

        // Upright strokes with gaps between them read as a band even without colour.
        int strokes = Math.Max(1, Math.Min(StrokesAcross, area.Width / 2) / years.Count);
        foreach ((int year, YearSummary summary) in years)
        {
            foreach (double x in Enumerable.Range(0, strokes).Select(stroke => year - 0.5 + ((stroke + 0.5) / strokes)))
            {
                plot.Line([new(x, summary.P10 * factor), new(x, summary.P90 * factor)], Ink.Faint);
            }
        }

        plot.Line([.. years.Select(year => new ScatterPoint(year.Year, year.Summary.Mean * factor))], Ink.Data);
        foreach (MarkedYear mark in series.Marks)
        {
            plot.Symbol(new(mark.Year + 0.5, up.High), '▼', Ink.Marked);
        }

        foreach (MarkedYear mark in series.Marks)
        {
            plot.Name(new(mark.Year + 0.5, up.High), mark.Label, Ink.Marked);
        }
    }
}
