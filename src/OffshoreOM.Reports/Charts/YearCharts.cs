using OffshoreOM.Results;
using OxyPlot;

namespace OffshoreOM.Reports.Charts;

/// <summary>Cost, availability and cash flow by year: each policy's mean, and the band of the first.</summary>
internal static class YearCharts
{
    private const int MostRows = 4;

    /// <param name="rows">The first gets the band.</param>
    public static IEnumerable<Chart> Of(Presentation shown, IEnumerable<ResultRow> rows) =>
        YearSeries.Charted(shown, [.. rows.Take(MostRows)]).Select(Draw);

    private static Chart Draw(YearSeries series)
    {
        var plot = new Plot(isWide: true, LineCharts.LeftMargin);
        YearLine first = series.Lines[0];
        List<DataPoint> Points(YearLine line, Func<YearSummary, double> valueOf) =>
            [.. line.Years.Select(year => new DataPoint(year.Year, valueOf(year.Summary) * series.Format.Factor))];

        plot.Band(
            $"{first.Name}: 8 in 10 lifetimes", Points(first, year => year.P10), Points(first, year => year.P90), Palette.Shade(0.06));
        foreach ((int index, YearLine line) in series.Lines.Index())
        {
            plot.Line(
                $"{line.Name}: mean", Points(line, year => year.Mean), Palette.Colour(index), index == 0 ? 2.2 : 1.4, Palette.Dash(index));
            plot.Dots(null, line.Years.Count == 1 ? Points(line, year => year.Mean) : [], Palette.Colour(index));
        }

        // A mark stands between its year and the next.
        (Extent across, Extent up) = (series.Across, series.Up);
        foreach (MarkedYear mark in series.Marks)
        {
            plot.Line(null, [new(mark.Year + 0.5, up.Low), new(mark.Year + 0.5, up.High)], Palette.Muted, 1, LineStyle.Dash);
            plot.Name(new DataPoint(mark.Year + 0.5, up.High - (0.02 * up.Size)), mark.Label);
        }

        plot.AxisX("Year of operation", across, isWhole: true);
        plot.AxisY(series.Format.Unit, up);
        return plot.ToChart($"{series.Format.Name.Replace('_', '-')}-in-each-year", series.Title, 190, series.Caption);
    }
}
