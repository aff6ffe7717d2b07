using OffshoreOM.Results;
using OxyPlot;

namespace OffshoreOM.Reports.Charts;

/// <summary>How a result took shape: the means as replications add up, and a search's population from first to last.</summary>
internal static class ProgressCharts
{
    private const int MostPolicies = 4;

    public static IEnumerable<Chart> RunningMeans(Presentation shown)
    {
        List<(RunningMean Running, MetricSummary Final)> policies =
        [
            .. (shown.Result.RunningMeans ?? []).Zip(shown.Rows)
                .Select(each => (each.First, each.Second.Metrics.GetValueOrDefault(shown.Result.MetricInfo[0].Name)!))
                .Where(each => each.Item2 is { StdError: > 0 } && each.First.Means.Count == each.First.Replications.Count)
                .Take(MostPolicies),
        ];
        if (policies.Count == 0)
        {
            yield break;
        }

        MetricFormat metric = shown.Format(shown.Result.MetricInfo[0].Name);
        var plot = new Plot(isWide: true);
        List<DataPoint> all = [];
        foreach ((int series, (RunningMean running, MetricSummary final)) in policies.Index())
        {
            List<DataPoint> Points(Func<int, double> valueAt) =>
                [.. running.Replications.Select((count, index) => new DataPoint(Math.Log10(count), valueAt(index) * metric.Factor))];
            double HalfWidth(int index) => final.HalfWidth95 * Math.Sqrt((double)running.Replications[^1] / running.Replications[index]);

            List<DataPoint> means = Points(index => running.Means[index]);
            List<DataPoint> band =
                [.. Points(index => final.Mean - HalfWidth(index)), DataPoint.Undefined, .. Points(index => final.Mean + HalfWidth(index))];
            plot.Line(null, band, Palette.Tint(Palette.Colour(series)), 1);
            plot.Line(running.Policy, means, Palette.Colour(series), 1.8, Palette.Dash(series));
            all.AddRange([.. means, .. band]);
        }

        plot.AxisOfPowersX(
            $"{char.ToUpperInvariant(shown.Replication[0])}{shown.Replication[1..]}s so far",
            Extent.Around(all.Select(point => point.X), 0));
        plot.AxisY(metric.Title, Extent.Around(all.Select(point => point.Y), 0.02));
        yield return plot.ToChart(
            "running-mean",
            $"The running mean of {metric.Noun}",
            220,
            "The pale lines are the 95 % interval that so many replications give, about the final mean."
                + (shown.HasCases ? $" In case {shown.Rows[0].Case}." : ""));
    }

    /// <summary>The first generation lies so far out that the later ones need a chart of their own too.</summary>
    public static IEnumerable<Chart> Populations(Presentation shown) =>
        shown.Result.Search?.Populations?.Where(each => each.Members.Count > 0).ToList() is not { Count: > 1 } all ? [] :
        [
            Populations(shown, all, "The population, early and late", "The search's own estimates, rougher than its final check."),
            Populations(shown, all[1..], "The same, without its first generation", ""),
        ];

    private static Chart Populations(Presentation shown, List<Population> populations, string title, string caption)
    {
        // With one objective, each generation is a column of dots.
        (Measure? across, Measure up) =
            shown.Objectives.Count > 1 ? (shown.Objectives[0], shown.Objectives[1]) : (null, shown.Objectives[0]);
        DataPoint PointOf(Population population, IReadOnlyList<double> member) => across is null
            ? new(population.Generation, member[0] * up.Format.Factor)
            : new(member[0] * across.Format.Factor, member[1] * up.Format.Factor);

        var plot = new Plot(isWide: false);
        List<DataPoint> all = [];
        foreach ((int series, Population population) in populations.Index())
        {
            List<DataPoint> points = [.. population.Members.Select(member => PointOf(population, member))];
            int style = populations.Count - 1 - series;
            plot.Dots($"Generation {population.Generation}", points, Palette.Colour(style), Palette.Marker(style), 3, isHollow: style > 0);
            all.AddRange(points);
        }

        plot.AxisX(across?.Title ?? "Generation", Extent.Around(all.Select(point => point.X)), isWhole: across is null);
        plot.AxisY(up.Title, Extent.Around(all.Select(point => point.Y)));
        return plot.ToChart("populations", title, 220, caption);
    }
}
