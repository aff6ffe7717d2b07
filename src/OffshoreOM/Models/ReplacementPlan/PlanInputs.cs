namespace OffshoreOM.Models.ReplacementPlan;

/// <summary>
/// Components that share maintenance visits, as in Yu, Patriksson and Sagitov (2021). Month t covers the time (t − 1, t].
/// </summary>
/// <remarks>
/// A month is the programmes' unit of time. With a finer unit, all that they call a month is a step, and only what is shown to the user
/// is turned back, by <see cref="StepsPerMonth"/>.
/// </remarks>
internal sealed record PlanInputs
{
    public required IReadOnlyList<PlannedPart> Parts { get; init; }

    /// <summary>The cost of a visit from month 1 of the life on. The list repeats, so one year of it serves for seasons.</summary>
    public required IReadOnlyList<double> VisitCosts { get; init; }

    public required int LifeMonths { get; init; }

    /// <summary>How far ahead the next replacement is looked for.</summary>
    public required int WindowMonths { get; init; }

    public int CurrentMonth { get; init; }

    /// <summary>A failure a share x of the way to a planned replacement saves x to this power of that replacement's cost.</summary>
    public double CreditExponent { get; init; } = 3;

    /// <summary>The resolution at which the renewal equation is solved.</summary>
    public int CellsPerMonth { get; init; } = 10;

    public int StepsPerMonth { get; init; } = 1;

    public int MonthsLeft => LifeMonths - CurrentMonth;

    public double[] AgesMonths() => [.. Parts.Select(part => part.AgeMonths)];

    /// <summary>The longest interval that starts in this month, or in any later one that has the same visit costs ahead of it.</summary>
    public int LongestIntervalFrom(int month) => Math.Clamp(LifeMonths - month, 0, MonthsLeft);

    public double VisitCost(int month) => VisitCosts[(month - 1) % VisitCosts.Count];

    public PlanInputs InWholeMonths() => this with
    {
        Parts =
        [
            .. Parts.Select(part => part with { Life = part.Life.Times(1.0 / StepsPerMonth), AgeMonths = part.AgeMonths / StepsPerMonth }),
        ],
        VisitCosts = [.. VisitCosts.Where((_, step) => step % StepsPerMonth == 0)],
        LifeMonths = LifeMonths / StepsPerMonth,
        WindowMonths = WindowMonths / StepsPerMonth,
        CurrentMonth = CurrentMonth / StepsPerMonth,
        CellsPerMonth = CellsPerMonth * StepsPerMonth,
        StepsPerMonth = 1,
    };

    /// <summary>
    /// The prices by which visits are tallied: one for each month of the year or, if the list of costs is longer than that, each distinct
    /// price.
    /// </summary>
    public double[] VisitPrices() => VisitCosts.Count == 12 ? [.. VisitCosts] : [.. VisitCosts.Distinct()];

    /// <summary>For each entry of <see cref="VisitCosts"/>, its place among the <see cref="VisitPrices"/>.</summary>
    public int[] VisitPriceIndices()
    {
        double[] prices = VisitPrices();
        return [.. VisitCosts.Select((cost, month) => VisitCosts.Count == 12 ? month : Array.IndexOf(prices, cost))];
    }
}

/// <param name="AgeMonths">At the end of the current month.</param>
internal sealed record PlannedPart(string Name, MonthlyWeibull Life, double FailureCost, double PreventiveCost, double AgeMonths = 0);
