using OffshoreOM.Results;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace OffshoreOM.Reports.Charts;

/// <summary>How the cases differ: changes from the first one, and the lines and maps of a grid.</summary>
internal static class CaseCharts
{
    private const int MostCases = 30;
    private const int MostPolicies = 4;
    private const int MostMetrics = 2;
    private const int MostMaps = 24;
    private const int MostCellsAcross = 50;

    public static IEnumerable<Chart> Changes(Presentation shown) => shown.Headline.Take(MostMetrics)
        .Where(metric => shown.Rows.Any(row => row.ChangeFromFirstCase?.ContainsKey(metric.Name) == true))
        .Select(metric => Changes(shown, metric));

    public static IEnumerable<Chart> Sweeps(Presentation shown) => shown.Sweeps.Select(sweep => LineCharts.Of(sweep.ToChart(), "sweep"));

    /// <summary>Of the first two axes, for each value of any others and each named case. Those of one policy share their shades.</summary>
    public static IEnumerable<Chart> HeatMaps(Presentation shown)
    {
        if (shown.Result.Grid is not [GridAxis down, GridAxis across, ..])
        {
            yield break;
        }

        int drawn = 0;
        bool isRanked = shown.Result.CaseRanking is not ({ LivesDiffer: true } or { StartsDiffer: true });
        foreach ((IGrouping<string, ResultRow> rows, MetricFormat metric) in shown.CaseRows.Where(row => row.GridValues is not null)
            .GroupBy(row => shown.IsEachCase ? "the policy to choose in each case" : row.Policy).Take(MostPolicies)
            .SelectMany(_ => shown.Headline.Take(MostMetrics), (rows, metric) => (rows, metric)).TakeWhile(_ => drawn < MostMaps))
        {
            var measure = Measure.MeanOf(metric);
            List<IGrouping<string, ResultRow>> slices = [.. rows.GroupBy(row => GridSlices.NameOf(shown, row, 0, 1))];
            var shades = Extent.Around(slices.Take(MostMaps).SelectMany(slice => slice).Where(measure.IsIn).Select(measure.Scaled), 0);
            string cut = slices.Count > MostMaps ? $" The first {MostMaps} of {Numbers.Count(slices.Count)} maps are drawn." : "";
            string opening = $"Under {rows.Key}.{cut} Darker is higher{(slices.Count > 1 ? ", alike in each map" : "")}.";
            foreach (IGrouping<string, ResultRow> slice in slices.Take(MostMaps))
            {
                drawn++;
                yield return HeatMap(measure, down, across, slice, shades, opening, isRanked);
            }
        }
    }

    /// <summary>For the end of a caption.</summary>
    public static string Naming(Presentation shown) => shown.GridPaths.Length > 0 ? $" Cases go by their values of {shown.GridPaths}." : "";

    private static Chart Changes(Presentation shown, MetricFormat metric)
    {
        List<ResultRow> rows = [.. shown.Rows.Where(row => row.ChangeFromFirstCase?.ContainsKey(metric.Name) == true)];
        List<string> policies = [.. rows.Select(row => row.Policy).Distinct()];
        List<string> cases = [.. rows.Select(row => row.Case).Distinct()];
        string caption = $"Against case {shown.Rows[0].Case}, with paired 95 % intervals. A hollow mark is within noise.{Naming(shown)}";
        if (cases.Count > MostCases)
        {
            caption += $" These are the {MostCases} largest changes among {Numbers.Count(cases.Count)} cases.";
            cases = [.. rows.OrderByDescending(row => Math.Abs(Change(row).Mean)).Select(row => row.Case).Distinct().Take(MostCases)];
        }

        if (policies.Count > MostPolicies)
        {
            caption += $" The first {MostPolicies} policies are drawn.";
            policies = policies[..MostPolicies];
        }

        var plot = new Plot(isWide: false);
        List<double> reach = [0];
        plot.Strokes([new(0, -0.5), new(0, cases.Count - 0.5)], Palette.Muted);
        for (int series = 0; series < policies.Count; series++)
        {
            List<DataPoint> stems = [], intervals = [], real = [], noise = [];
            foreach (ResultRow row in rows.Where(row => row.Policy == policies[series] && cases.Contains(row.Case)))
            {
                PairedDifference change = Change(row);
                double y = cases.IndexOf(row.Case) + (0.75 * (((series + 0.5) / policies.Count) - 0.5));
                var point = new DataPoint(change.Mean * metric.Factor, y);
                (change.WithinNoise ? noise : real).Add(point);
                stems.AddRange(new DataPoint[] { new(0, y), point });
                intervals.AddRange(new DataPoint[] { new(change.Low * metric.Factor, y), new(change.High * metric.Factor, y) });
            }

            reach.AddRange(intervals.Select(end => end.X));
            plot.Strokes(stems, Palette.Tint(Palette.Colour(series)));
            plot.Strokes(intervals, Palette.Colour(series), 2.5);
            plot.Dots(real.Count == 0 ? policies[series] : null, noise, Palette.Colour(series), Palette.Marker(series), 3, isHollow: true);
            plot.Dots(policies[series], real, Palette.Colour(series), Palette.Marker(series), 3);
        }

        plot.AxisX($"Change, {metric.Unit}", Extent.Around(reach));
        plot.Categories(AxisPosition.Left, cases.ConvertAll(name => shown.CaseOf(rows.First(row => row.Case == name))));
        return plot.ToChart(
            "changes", $"Change in {metric.Noun} by case", Math.Max(60, cases.Count * (14 + (4 * policies.Count))), caption);

        PairedDifference Change(ResultRow row) => row.ChangeFromFirstCase![metric.Name];
    }

    private static Chart HeatMap(
        Measure measure, GridAxis down, GridAxis across, IGrouping<string, ResultRow> rows, Extent values, string opening, bool isRanked)
    {
        List<ResultRow> all = [.. measure.Rank(rows).OrderBy(row => row.Unmet is not null)];
        bool hasBest = isRanked && all is [{ Unmet: null }, ..];
        IReadOnlyList<string>? bestCell = all.ElementAtOrDefault(0)?.GridValues;
        List<string> ys = Thinned(down, bestCell?[0]), xs = Thinned(across, bestCell?[1]);
        List<ResultRow> ranked = all.FindAll(row => ys.Contains(row.GridValues![0]) && xs.Contains(row.GridValues[1]));
        string thinned =
            ranked.Count < all.Count ? $" It shows {Numbers.Count(ranked.Count)} of the {Numbers.Count(all.Count)} cases." : "";
        var plot = new Plot(isWide: xs.Count > 7);
        List<RectangleBarItem> cells = [];
        foreach (ResultRow row in ranked)
        {
            (int x, int y) = (xs.IndexOf(row.GridValues![1]), ys.IndexOf(row.GridValues[0]));
            cells.Add(
                new RectangleBarItem(x - 0.5, y - 0.5, x + 0.5, y + 0.5) { Color = Palette.Shade(values.ShareOf(measure.Scaled(row))) });
            plot.Inscribe(
                cells[^1], (hasBest && cells.Count == 1 ? "★" : "") + measure.Format.Rough(measure.Objective.ValueOf(row)),
                cells[^1].Color);
        }

        plot.Boxes(null, cells, Palette.Colour(0), gap: cells.Count <= 900 ? 1 : 0);
        plot.Categories(AxisPosition.Bottom, xs, across.Path);
        plot.Categories(AxisPosition.Left, ys, down.Path);
        string allowed = all.Exists(row => row.Unmet is not null) ? " that meets the constraints" : "";
        string best = hasBest ? $" The best mean{allowed} (★) is {measure.TextWithUnit(ranked[0])}, at {ranked[0].Case}." : "";
        return plot.ToChart(
            "heat-map",
            rows.Key.Length > 0 ? $"{measure.Title}: {rows.Key}" : measure.Title,
            ys.Count <= 12 ? Math.Max(160, 32 * ys.Count) : 16 * Math.Min(ys.Count, Plot.MostCategories),
            $"{opening}{best}{thinned}");
    }

    /// <summary>Values at even steps, which include the best row's.</summary>
    private static List<string> Thinned(GridAxis axis, string? best)
    {
        int step = (axis.Values.Count + MostCellsAcross - 1) / MostCellsAcross, first = Math.Max(0, axis.Values.ToList().IndexOf(best!));
        return [.. axis.Values.Where((_, index) => index % step == first % step)];
    }
}
