namespace OffshoreOM.Models.ReplacementPlan;

/// <summary>The two short-term decisions of Yu, Patriksson and Sagitov (2021): NextPM and NextOM. Safe to share between threads.</summary>
internal sealed class Planner(PlanInputs inputs)
{
    public PlanInputs Inputs => inputs;

    public IReadOnlyList<IntervalCosts> Costs { get; } = IntervalCosts.Of(inputs);

    /// <summary>NextPM: the months of replacement that make the cost a month, from <paramref name="now"/> to each of them, least.</summary>
    public NextPlan NextReplacement(int now, double[] agesMonths, CancellationToken cancellation = default)
    {
        var choice = Programme(now, agesMonths, cancellation);
        var chosen = choice.Solve(cancellation);
        return new NextPlan([.. chosen.Dates.Select(date => now + 1 + date)], now + choice.Dates - 1, chosen.Cost, chosen.LowerBound);
    }

    /// <summary>Date 0 is the month after <paramref name="now"/>. The last date lies past the window and means no replacement.</summary>
    public DateChoice Programme(int now, double[] agesMonths, CancellationToken cancellation = default)
    {
        int dates = Math.Min(inputs.WindowMonths, inputs.LifeMonths - now) + 1;
        var visits = new double[dates];
        for (int date = 0; date < dates; date++)
        {
            visits[date] = inputs.VisitCost(now + 1 + date) / (date + 1);
        }

        var parts = new double[Costs.Count][];
        for (int part = 0; part < parts.Length; part++)
        {
            cancellation.ThrowIfCancellationRequested();
            var (cost, benefit) = Costs[part].Ahead(agesMonths[part], now, dates);
            for (int date = 0; date < dates; date++)
            {
                cost[date] = benefit[date] >= 0 || date == dates - 1 ? cost[date] / (date + 1) : double.PositiveInfinity;
            }

            parts[part] = cost;
        }

        return new DateChoice(visits, parts);
    }

    /// <summary>
    /// NextOM: which working parts to replace while the crew repairs a failure in the month after <paramref name="now"/>.
    /// </summary>
    public Opportunity WhileCrewIsThere(
        int now, double[] agesMonths, IReadOnlyCollection<int> failed, CancellationToken cancellation = default)
    {
        List<(int Part, double NowPerMonth, double LaterPerMonth)> choices = [];
        foreach (int part in Enumerable.Range(0, Costs.Count).Except(failed))
        {
            cancellation.ThrowIfCancellationRequested();
            var (cost, benefit) = Costs[part].Ahead(agesMonths[part], now, months: 2);
            bool pays = benefit[0] >= 0 && now + 1 < inputs.LifeMonths;
            choices.Add((part, pays ? cost[0] : double.PositiveInfinity, cost[1] / 2));
        }

        // Replacing every part now is the only way to save the second visit.
        double all = choices.Sum(choice => choice.NowPerMonth);
        double some = inputs.VisitCost(now + 2) / 2 + choices.Sum(choice => Math.Min(choice.NowPerMonth, choice.LaterPerMonth));
        int[] replaced =
            [.. choices.Where(choice => all < some || choice.NowPerMonth < choice.LaterPerMonth).Select(choice => choice.Part)];
        return new Opportunity(replaced, inputs.VisitCost(now + 1) + Math.Min(all, some));
    }
}

/// <param name="Months">By part. A month after <paramref name="WindowEnd"/> means no replacement.</param>
/// <param name="LowerBound">No plan costs less a month. It equals <paramref name="CostPerMonth"/> when the plan is proven best.</param>
internal sealed record NextPlan(int[] Months, int WindowEnd, double CostPerMonth, double LowerBound)
{
    public int FirstMonth => Months.Min();

    public IEnumerable<int> DueFirst() =>
        FirstMonth > WindowEnd ? [] : Enumerable.Range(0, Months.Length).Where(part => Months[part] == FirstMonth);
}

/// <param name="CostPerMonth">The cost a month of the visit and of replacing working parts. The repair itself is left out, since it is no
/// choice.</param>
internal sealed record Opportunity(int[] Replaced, double CostPerMonth);
