namespace OffshoreOM.Models.ReplacementPlan;

/// <summary>
/// Components that share maintenance visits, as in Yu, Patriksson and Sagitov (2021). Month t covers the time (t − 1, t].
/// </summary>
internal sealed record PlanInputs
{
    public required IReadOnlyList<Part> Parts { get; init; }

    /// <summary>The cost of a visit in months 1 to 12 of the life, and in every year after.</summary>
    public required IReadOnlyList<double> VisitCosts { get; init; }

    public required int LifeMonths { get; init; }

    /// <summary>How far ahead the next replacement is looked for.</summary>
    public required int WindowMonths { get; init; }

    public int CurrentMonth { get; init; }

    /// <summary>A failure a share x of the way to a planned replacement saves x to this power of that replacement's cost.</summary>
    public double CreditExponent { get; init; } = 3;

    /// <summary>The resolution at which the renewal equation is solved.</summary>
    public int CellsPerMonth { get; init; } = 10;

    public int MonthsLeft => LifeMonths - CurrentMonth;

    public double[] AgesMonths() => [.. Parts.Select(part => part.AgeMonths)];

    public double VisitCost(int month) => VisitCosts[(month - 1) % 12];
}

/// <param name="AgeMonths">At the end of the current month.</param>
internal sealed record Part(string Name, WeibullLife Life, double FailureCost, double PreventiveCost, double AgeMonths = 0);
