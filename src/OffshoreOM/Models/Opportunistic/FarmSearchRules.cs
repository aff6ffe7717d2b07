namespace OffshoreOM.Models.Opportunistic;

internal sealed class FarmSearchRules() : SearchRules(Usual)
{
    /// <summary>The optimiser keeps the thresholds this far from each other, and from 0 and 1.</summary>
    private const double LeastGap = 1e-6;

    private static DecisionVariable[] Usual =>
    [
        new("repair_above", LeastGap, 1 - LeastGap),
        new("replace_above", LeastGap, 1 - LeastGap),
        new("dispatch_at_aged", 1, 1e7, IsInteger: true),
    ];

    public override double Violation(Func<string, double> setting) =>
        Math.Max(0, setting("repair_above") + LeastGap - setting("replace_above"));
}
