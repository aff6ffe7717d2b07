using OffshoreOM.Display.Summary;
using OffshoreOM.Results;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace OffshoreOM.Reports.Charts;

/// <summary>Where the chosen policy saves and where it spends more than the other. With nothing to compare, where its money goes.</summary>
internal static class ReasonChart
{
    private const string CostPlusLostRevenue = "profit_loss_per_year";
    private const int MostBars = 8;

    public static IEnumerable<Chart> Of(Presentation shown, ExecutiveSummary summary)
    {
        if (summary.Chosen is not { CostSplits.Count: > 0 } chosen)
        {
            yield break;
        }

        ResultRow? other = summary.Baseline is { CostSplits.Count: > 0 } ? summary.Baseline : null;
        (Dictionary<string, double> own, Dictionary<string, double> theirs) =
            (PartsOf(shown, chosen), other is null ? [] : PartsOf(shown, other));
        List<(string Name, double Amount)> parts =
        [
            .. own.Keys.Union(theirs.Keys).Select(name => (name, own.GetValueOrDefault(name) - theirs.GetValueOrDefault(name)))
                .Where(part => part.Item2 != 0).OrderByDescending(part => Math.Abs(part.Item2)),
        ];
        if (parts.Count > MostBars)
        {
            parts = [.. parts.Take(MostBars - 1), ("all else", parts.Skip(MostBars - 1).Sum(part => part.Amount))];
        }

        if (parts.Count > 0)
        {
            yield return Draw(shown.Metrics[0], parts, other is null ? null : summary.Labeller.Policy(other));
        }
    }

    /// <summary>The first split of the cost, and the lost revenue where the study has a price.</summary>
    private static Dictionary<string, double> PartsOf(Presentation shown, ResultRow row)
    {
        Dictionary<string, double> parts = [];
        foreach ((string name, double amount) in row.CostSplits!.Values.First())
        {
            parts[shown.LabelOfThing(name)] = parts.GetValueOrDefault(shown.LabelOfThing(name)) + amount;
        }

        if (row.Metrics.GetValueOrDefault(CostPlusLostRevenue) is { } both)
        {
            parts["lost revenue"] = both.Mean - row.Metrics[shown.Metrics[0].Name].Mean;
        }

        return parts;
    }

    /// <param name="against">The policy that the parts are differences from; null if they are whole amounts.</param>
    private static Chart Draw(MetricFormat format, List<(string Name, double Amount)> parts, string? against)
    {
        List<(string Name, double Amount)> bars =
            against is null || parts.Count < 2
                ? parts
                : [.. parts.OrderBy(part => part.Amount), ("in all", parts.Sum(part => part.Amount))];
        RectangleBarItem Bar(int row) => new(0, row - 0.34, bars[row].Amount * format.Factor, row + 0.34);
        IEnumerable<int> rows = Enumerable.Range(0, parts.Count);

        var plot = new Plot(isWide: true);
        plot.Boxes(
            against is null ? null : "Less", rows.Where(row => against is null || bars[row].Amount < 0).Select(Bar), Palette.Colour(0));
        plot.Boxes(
            against is null ? null : "More", rows.Where(row => against is not null && bars[row].Amount > 0).Select(Bar), Palette.Colour(1));
        plot.Boxes(null, bars.Count > parts.Count ? [Bar(parts.Count)] : [], Palette.Ink);
        plot.Strokes([new DataPoint(0, -0.5), new DataPoint(0, bars.Count - 0.5)], Palette.Muted);
        plot.AxisX(format.Unit, Extent.Around(bars.Select(bar => bar.Amount * format.Factor).Append(0), 0.03));
        plot.Categories(AxisPosition.Left, bars.ConvertAll(bar => Labeller.Capitalised(bar.Name)));
        return plot.ToChart(
            "summary", against is null ? "Where the money goes" : $"Where the money differs from {against}", 26 * bars.Count, "");
    }
}
