namespace OffshoreOM.Models.ReplacementPlan;

/// <summary>The expected cost of one part from now until a planned replacement, and whether that replacement pays.</summary>
internal sealed class IntervalCosts
{
    private readonly PlanInputs inputs;
    private readonly PlannedPart part;
    private readonly Lazy<RenewalProcess> renewals;

    /// <summary>The cost of a visit in each month, up to just past the end of life.</summary>
    private readonly double[] visitCosts;

    /// <summary>The cost of failures from each month to the end of life, for a part that is new in that month.</summary>
    private readonly Lazy<double[]> newPartToEnd;

    private IntervalCosts(PlanInputs inputs, PlannedPart part, Lazy<RenewalProcess> renewals, double[] visitCosts)
    {
        (this.inputs, this.part, this.renewals, this.visitCosts) = (inputs, part, renewals, visitCosts);
        newPartToEnd = new(() =>
            [.. Enumerable
                .Range(0, inputs.LifeMonths + 2)
                .Select(month => month < inputs.CurrentMonth ? 0 : FailuresToEnd(renewals.Value.FailuresInWindow(0), month))]);
    }

    /// <summary>
    /// One for each part. Parts with the same life distribution share its renewal tables, which are made when first used.
    /// </summary>
    public static IntervalCosts[] Of(PlanInputs inputs)
    {
        var renewals = inputs.Parts.Select(part => part.Life)
            .Distinct()
            .ToDictionary(life => life, life => new Lazy<RenewalProcess>(() => RenewalProcess.Of(life, inputs)));
        double[] visitCosts = [0, .. Enumerable.Range(1, inputs.LifeMonths + 2).Select(inputs.VisitCost)];
        return [.. inputs.Parts.Select(part => new IntervalCosts(inputs, part, renewals[part.Life], visitCosts))];
    }

    /// <summary>The expected cost of running the part to failure for the rest of the life.</summary>
    public double RunToFailure() => FailuresToEnd(renewals.Value.FailuresInWindow(part.AgeMonths), inputs.CurrentMonth);

    /// <summary>
    /// For a replacement in each of the <paramref name="months"/> after <paramref name="now"/>: its interval's cost, and what it
    /// saves over the rest of the life.
    /// </summary>
    public (double[] Cost, double[] Benefit) Ahead(double ageMonths, int now, int months)
    {
        var outlook = renewals.Value.FailuresInWindow(ageMonths);
        double[] cost = Costs(outlook, now, months), benefit = new double[months];
        double unplanned = FailuresToEnd(outlook, now);
        for (int ahead = 1; ahead <= months; ahead++)
        {
            benefit[ahead - 1] = unplanned - cost[ahead - 1] - newPartToEnd.Value[now + ahead];
        }

        return (cost, benefit);
    }

    /// <summary>
    /// The costs of intervals of every length: from today at today's age, and for a new part from each month until the visit
    /// costs repeat.
    /// </summary>
    public (double[] FromToday, double[][] FromRenewal) WholeLife()
    {
        var renewed = renewals.Value.FailuresInLife(0);
        var today = part.AgeMonths == 0 ? renewed : renewals.Value.FailuresInLife(part.AgeMonths);
        return (Costs(today, inputs.CurrentMonth, inputs.MonthsLeft),
            [.. Enumerable.Range(0, inputs.VisitCosts.Count).Select(month => Costs(renewed, month, inputs.LongestIntervalFrom(month)))]);
    }

    private double[] Costs(RunToFailureCosts outlook, int now, int months)
    {
        var costs = new double[months];
        double failures = 0;
        for (int ahead = 1; ahead <= months; ahead++)
        {
            double visit = visitCosts[now + ahead];
            failures += outlook.Failures[ahead] * (part.FailureCost + visit);
            costs[ahead - 1] = part.PreventiveCost + failures - (part.PreventiveCost + visit) * outlook.Credit[ahead];
        }

        return costs;
    }

    private double FailuresToEnd(RunToFailureCosts outlook, int now)
    {
        double cost = 0;
        for (int month = now + 1; month <= inputs.LifeMonths; month++)
        {
            cost += outlook.Failures[month - now] * (part.FailureCost + visitCosts[month]);
        }

        return cost;
    }
}
