namespace OffshoreOM.Models.BladeDamage;

/// <summary>The exact cost rate for each number of minor damages in a range, and the best of them.</summary>
internal sealed class CostCurve
{
    /// <summary>Rates that differ by less than this share are equal but for rounding.</summary>
    private const double Tie = 1e-12;

    public CostCurve(Rotor rotor, int first, int last, CancellationToken cancellation = default)
    {
        (First, Last) = (first, last);
        double[] rates =
            [.. Enumerable.Range(first, last - first + 1).TakeWhile(_ => !cancellation.IsCancellationRequested).Select(rotor.CostPerDay)];
        cancellation.ThrowIfCancellationRequested();
        double least = rates.Min();
        CostsPerDay = rates;
        Best = first + Array.FindIndex(rates, rate => rate <= least * (1 + Tie));
    }

    public int First { get; }

    public int Last { get; }

    public IReadOnlyList<double> CostsPerDay { get; }

    /// <summary>The smallest number with the least cost rate.</summary>
    public int Best { get; }

    public double BestCostPerDay => CostsPerDay[Best - First];
}
