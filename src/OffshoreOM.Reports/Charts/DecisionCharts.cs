using OffshoreOM.Results;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace OffshoreOM.Reports.Charts;

/// <summary>The choice under uncertain inputs. With cases, it is of the first.</summary>
internal static class DecisionCharts
{
    private const int MostBars = 20, BarHeight = 34;

    public static IEnumerable<Chart> Of(Presentation shown)
    {
        if (shown.Result.Decisions is not [Decision decision, ..])
        {
            yield break;
        }

        MetricFormat format = shown.Format(decision.Metric);
        List<PolicyOdds> policies =
            [.. decision.Policies.Where(policy => policy.IsExcluded != true).OrderBy(policy => policy.ExpectedRegret).Take(MostBars)];
        string where = shown.HasCases ? $" in case {decision.Case}" : "";
        if (policies.Count > 1)
        {
            yield return ByPolicy(policies, policy => 100 * policy.ChanceBest, "Chance, %", new Extent(0, 100))
                .ToChart(
                    "chance-best",
                    $"Chance to be the best{where}",
                    BarHeight * policies.Count,
                    $"In expected {format.Noun}, given the inputs.");
            double Regret(PolicyOdds policy) => format.Factor * policy.ExpectedRegret;
            yield return ByPolicy(policies, Regret, format.Title, Extent.UpTo(policies.Max(Regret))).ToChart(
                "regret", $"Expected regret{where}", BarHeight * policies.Count,
                    "What a policy loses against the best for the true inputs.");
        }

        if (decision.ValueOfInformation.All > 0)
        {
            yield return Information(decision.ValueOfInformation, DecisionFindings.ValueFormat(shown, decision), where);
        }

        yield return Spread(policies, $"Where the spread in {format.Noun} comes from{where}", shown.Replication);
    }

    private static Plot ByPolicy(List<PolicyOdds> policies, Func<PolicyOdds, double> length, string axis, Extent extent)
    {
        var plot = new Plot(isWide: false);
        plot.AxisX(axis, extent);
        plot.Categories(AxisPosition.Left, policies.ConvertAll(policy => policy.Policy));
        plot.Boxes(null, policies.Select((policy, row) => Bar(row, 0, length(policy))), Palette.Colour(0));
        return plot;
    }

    private static Chart Information(InformationValue value, MetricFormat format, string where)
    {
        List<InputValue> inputs = [new("all together", value.All, value.StdError, []), .. value.Inputs.Take(MostBars)];
        double End(InputValue input, int side) => format.Factor * Math.Max(0, input.Value + (side * MetricSummary.Z95 * input.StdError));

        var plot = new Plot(isWide: true);
        plot.AxisX(format.Title, Extent.UpTo(inputs.Max(input => End(input, 1))));
        plot.Categories(AxisPosition.Left, inputs.ConvertAll(input => input.Path));
        plot.Boxes(null, [Bar(0, 0, End(inputs[0], 0))], Palette.Colour(1));
        plot.Boxes(null, inputs.Select((input, row) => Bar(row, 0, End(input, 0))).Skip(1), Palette.Colour(0));
        plot.Strokes(
            [.. inputs.SelectMany((input, row) => new DataPoint[] { new(End(input, -1), row), new(End(input, 1), row) })],
            Palette.Ink,
            1.2);
        return plot.ToChart(
            "value-of-information",
            $"What it is worth to know before choosing{where}",
            BarHeight * inputs.Count,
            "Lines are 95 % intervals. The values of single inputs need not sum to that of all.");
    }

    private static Chart Spread(List<PolicyOdds> policies, string title, string replication)
    {
        static double Known(PolicyOdds policy) => 100 * policy.Spread.IgnoranceShare;

        var plot = new Plot(isWide: true);
        plot.AxisX($"Share of the variance of one {replication}, %", new Extent(0, 100));
        plot.Categories(AxisPosition.Left, policies.ConvertAll(policy => policy.Policy));
        plot.Boxes("The uncertain inputs", policies.Select((policy, row) => Bar(row, 0, Known(policy))), Palette.Colour(1));
        plot.Boxes(
            "Chance",
            policies.Select((policy, row) => Bar(row, Known(policy), policy.Spread.ChanceSd > 0 ? 100 : Known(policy))),
            Palette.Faint);
        return plot.ToChart(
            "ignorance", title, BarHeight * policies.Count, "Knowing the inputs would remove the first part, and leave the second.");
    }

    private static RectangleBarItem Bar(int row, double from, double to) => new(from, row - 0.32, to, row + 0.32);
}
