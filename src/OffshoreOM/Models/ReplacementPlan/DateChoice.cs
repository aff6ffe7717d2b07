namespace OffshoreOM.Models.ReplacementPlan;

/// <summary>Give each part one date, and pay once for each date in use: an uncapacitated facility-location problem.</summary>
/// <param name="PartCosts">By part, then date. Infinite where the date is not allowed; the last date always is.</param>
internal sealed record DateChoice(double[] VisitCosts, double[][] PartCosts)
{
    /// <summary>With up to so many parts, trying all subsets is quicker than branch and bound.</summary>
    private const int MostPartsBySubsets = 7;

    public int Dates => VisitCosts.Length;

    public int Parts => PartCosts.Length;

    public ChosenDates Solve(CancellationToken cancellation = default) =>
        Parts <= MostPartsBySubsets ? SubsetSolver.Solve(this) : new BranchAndBound(this, cancellation: cancellation).Solve();

    public double CostOf(int[] dates) =>
        dates.Select((date, part) => PartCosts[part][date]).Sum() + dates.Distinct().Sum(date => VisitCosts[date]);
}

/// <param name="LowerBound">No choice costs less. It equals <paramref name="Cost"/> when the choice is proven best.</param>
internal sealed record ChosenDates(int[] Dates, double Cost, double LowerBound);
