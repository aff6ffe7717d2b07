using OffshoreOM.Results;

namespace OffshoreOM.Models.ReplacementPlan;

/// <summary>The cost a month against the month of replacement, as in figure 4 of Yu, Patriksson and Sagitov (2021).</summary>
internal static class CostCurves
{
    private const int MostPartsAlone = 8;

    /// <summary>A replacement within months costs many times the least, and would flatten the rest of the chart.</summary>
    private const double HighestShown = 1.5;

    /// <summary>All parts on one visit, then each on a visit of its own.</summary>
    public static List<Curve> Of(Planner planner, string currency)
    {
        PlanInputs inputs = planner.Inputs;
        int now = inputs.CurrentMonth, dates = Math.Min(inputs.WindowMonths, inputs.MonthsLeft);
        double[][] intervals = [.. planner.Costs.Zip(inputs.Parts, (costs, part) => costs.Ahead(part.AgeMonths, now, dates).Cost)];
        double[] months = [.. Enumerable.Range(now + 1, dates).Select(step => (double)step / inputs.StepsPerMonth)];
        Curve CurveOf(string what, double[][] parts)
        {
            double[] cost =
            [
                .. Enumerable.Range(0, dates).Select(date =>
                    (inputs.VisitCost(now + 1 + date) + parts.Sum(part => part[date])) * inputs.StepsPerMonth / (date + 1)),
            ];
            (int best, double least) = cost.Index().MinBy(option => option.Item);
            return new Curve($"Cost of replacing {what}", "Month of replacement", $"Cost, {currency}/month", months, cost, months[best])
            {
                DrawnFromX = months[Math.Min(best / 2, Math.Max(0, Array.FindIndex(cost, each => each <= HighestShown * least)))],
            };
        }

        return
        [
            .. intervals.Length > 1 ? [CurveOf("all components together", intervals)] : (Curve[])[],
            .. intervals.Length > MostPartsAlone ? [] : inputs.Parts.Zip(intervals, (part, own) => CurveOf($"{part.Name} alone", [own])),
        ];
    }
}
