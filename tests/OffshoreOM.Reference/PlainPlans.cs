using OffshoreOM.Models.ReplacementPlan;

namespace OffshoreOM.Reference;

/// <summary>Replacement plans by brute force, on interval costs summed term by term. Only for a few parts and months.</summary>
internal sealed class PlainPlans(PlanInputs inputs)
{
    private readonly Dictionary<(MonthlyWeibull, double), double[]> counts = [];
    private readonly Dictionary<(PlannedPart, double, int, int), double> intervals = [];

    /// <summary>The least cost a month over every way to give each part a month.</summary>
    public double BestNextReplacement()
    {
        int now = inputs.CurrentMonth, none = Math.Min(now + inputs.WindowMonths, inputs.LifeMonths) + 1;
        IEnumerable<int[]> plans = [[]];
        foreach (var part in inputs.Parts)
        {
            int[] allowed = [.. Enumerable.Range(now + 1, none - now).Where(month => month == none || Benefit(part, now, month) >= 0)];
            plans = plans.SelectMany(plan => allowed.Select(int[] (month) => [.. plan, month]));
        }

        return plans.Min(CostPerMonth);
    }

    public double CostPerMonth(int[] months)
    {
        int now = inputs.CurrentMonth;
        return inputs.Parts.Zip(months, (part, month) => Interval(part, part.AgeMonths, now, month) / (month - now)).Sum()
            + months.Distinct().Sum(month => inputs.VisitCost(month) / (month - now));
    }

    /// <summary>The least total over every way to give each part a set of months.</summary>
    public double BestWholeLife()
    {
        int[] months = [.. Enumerable.Range(inputs.CurrentMonth + 1, inputs.MonthsLeft - 1)];
        int[][] sets =
            [.. Enumerable.Range(0, 1 << months.Length).Select(set => months.Where((_, index) => (set >> index & 1) == 1).ToArray())];
        IEnumerable<int[][]> schedules = [[]];
        foreach (var _ in inputs.Parts)
        {
            schedules = schedules.SelectMany(schedule => sets.Select(int[][] (set) => [.. schedule, set]));
        }

        return schedules.Min(Total);
    }

    public double Total(int[][] months)
    {
        double total = months.SelectMany(renewals => renewals).Distinct().Sum(inputs.VisitCost);
        foreach (var (part, renewals) in inputs.Parts.Zip(months))
        {
            var (from, age) = (inputs.CurrentMonth, part.AgeMonths);
            foreach (int to in renewals.Append(inputs.LifeMonths))
            {
                (total, from, age) = (total + Interval(part, age, from, to), to, 0);
            }
        }

        return total;
    }

    public double Benefit(PlannedPart part, int from, int to) =>
        Failures(part, part.AgeMonths, from, inputs.LifeMonths) - Interval(part, part.AgeMonths, from, to)
            - Failures(part, 0, to, inputs.LifeMonths);

    public double Interval(PlannedPart part, double age, int from, int to)
    {
        if (intervals.TryGetValue((part, age, from, to), out double known))
        {
            return known;
        }

        double[] count = Counts(part.Life, age);
        int cells = (to - from) * inputs.CellsPerMonth;
        double credit = Enumerable.Range(1, cells).Sum(i => Math.Pow((i - 0.5) / cells, inputs.CreditExponent)
            * (Chance(part.Life, age, i) + Chance(part.Life, 0, i) * (count[cells - i] + count[cells - i + 1]) / 2));
        return intervals[(part, age, from, to)] =
            part.PreventiveCost + Failures(part, age, from, to) - (part.PreventiveCost + inputs.VisitCost(to)) * credit;
    }

    private double Failures(PlannedPart part, double age, int from, int to)
    {
        double[] count = Counts(part.Life, age);
        int cells = inputs.CellsPerMonth;
        return Enumerable
            .Range(1, Math.Max(0, to - from))
            .Sum(k => (count[k * cells] - count[(k - 1) * cells]) * (part.FailureCost + inputs.VisitCost(from + k)));
    }

    private double[] Counts(MonthlyWeibull life, double age)
    {
        if (counts.TryGetValue((life, age), out double[]? known))
        {
            return known;
        }

        var count = new double[(inputs.MonthsLeft + 1) * inputs.CellsPerMonth + 1];
        double[] renewed = age == 0 ? count : Counts(life, 0);
        double[] chance = [.. count.Select((_, cell) => cell == 0 ? 0 : Chance(life, age, cell))];
        for (int i = 1; i < count.Length; i++)
        {
            double sum = Enumerable.Range(1, i).Sum(k => chance[k] * (1 + (renewed[i - k] + renewed[i - k + 1]) / 2));
            count[i] = age == 0 ? sum / (1 - chance[1] / 2) : sum;
        }

        return counts[(life, age)] = count;
    }

    private double Chance(MonthlyWeibull life, double age, int cell)
    {
        double Survival(double months) => Math.Exp(-Math.Pow(months / life.ScaleMonths, life.Shape));
        return (Survival(age + (cell - 1.0) / inputs.CellsPerMonth) - Survival(age + (double)cell / inputs.CellsPerMonth)) / Survival(age);
    }
}
