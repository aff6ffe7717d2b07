using OffshoreOM.Results;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace OffshoreOM.Reports.Charts;

/// <summary>Sobol indices, and the rates of backends.</summary>
internal static class BarCharts
{
    private const int MostInputs = 20;

    public static Chart Sobol(Presentation shown, MetricSensitivity metric)
    {
        List<InputSensitivity> inputs = [.. metric.Inputs.Take(MostInputs)];
        var plot = new Plot(isWide: true);
        plot.AxisX(
            "Share of the variance",
            new Extent(
                0, Math.Max(0.1, inputs.Select(input => Math.Max(input.Total.High, input.FirstOrder.High)).DefaultIfEmpty().Max()) * 1.05));
        plot.Categories(AxisPosition.Left, [.. inputs.Select(input => input.Path), "(simulation noise)"]);
        Draw("With others (total)", input => input.Total, -0.18, Palette.Colour(0));
        Draw("Alone (first-order)", input => input.FirstOrder, 0.18, Palette.Tint(Palette.Colour(0)));
        plot.Boxes(null, [new RectangleBarItem(0, inputs.Count - 0.18, metric.NoiseShare, inputs.Count + 0.18)], Palette.Faint);
        return plot.ToChart(
            "sobol",
            $"What drives {shown.Format(metric.Metric).Noun}",
            34 * (inputs.Count + 1),
            "Lines are 95 % bootstrap intervals. An estimate below zero is drawn as zero.");

        void Draw(string legend, Func<InputSensitivity, SobolIndex> indexOf, double offset, OxyColor colour)
        {
            List<SobolIndex> indices = [.. inputs.Select(indexOf)];
            plot.Boxes(
                legend,
                indices.Select((index, row) => new RectangleBarItem(0, row + offset - 0.17, Math.Max(0, index.Value), row + offset + 0.17)),
                colour);
            plot.Strokes(
                [.. indices.SelectMany((index, row) =>
                    new DataPoint[] { new(Math.Max(0, index.Low), row + offset), new(Math.Max(0, index.High), row + offset) })],
                Palette.Ink,
                1.2);
        }
    }

    public static Chart Rates(BackendComparison comparison)
    {
        IReadOnlyList<BackendAgreement> backends = comparison.Backends;
        var plot = new Plot(isWide: true);
        plot.AxisX("Lifetimes a second", Extent.UpTo(backends.Max(backend => backend.LifetimesPerSecond)));
        plot.Categories(AxisPosition.Left, [.. backends.Select(backend => backend.Backend)]);
        plot.Boxes(
            null,
            backends.Select((backend, row) => new RectangleBarItem(0, row - 0.32, backend.LifetimesPerSecond, row + 0.32)),
            Palette.Colour(0));
        return plot.ToChart("rates", "Speed, compilation apart", 32 * backends.Count, "");
    }
}
