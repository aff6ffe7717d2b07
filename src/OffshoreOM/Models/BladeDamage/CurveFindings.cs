namespace OffshoreOM.Models.BladeDamage;

/// <summary>Says whether the least cost on a curve is a real minimum.</summary>
internal static class CurveFindings
{
    /// <summary>A saving below this share of the run-to-failure rate is none worth planning for.</summary>
    private const double Plateau = 1e-6;

    public static IEnumerable<string> Of(Rotor rotor, CostCurve curve, string currency)
    {
        string best = Numbers.Count(curve.Best, "minor damage");
        string Rate(double costPerDay) => $"{Numbers.Short(costPerDay, 6)} {currency}/day";

        double? unplanned = rotor.RunToFailureCostPerDay();
        double saving = unplanned > 0 ? 1 - curve.BestCostPerDay / unplanned.Value : 0;
        bool isOnPlateau = unplanned is not null && Math.Abs(saving) < Plateau;
        yield return rotor.MajorProbability == 1
            ? "Every damage is major, so no crew is ever called for a minor one and every call_at_minor costs "
                + $"{Rate(curve.BestCostPerDay)}."
            : isOnPlateau
                ? "Calling a crew for minor damage saves nothing here: "
                    + $"the least cost lies on the plateau where the curve meets run-to-failure, at {Rate(unplanned!.Value)}."
            : $"Call the crew at {best}, for {Rate(curve.BestCostPerDay)}. " + (unplanned is not { } rate
                ? "No damage is major, so only a call ends a cycle."
                : $"Running to failure costs {Rate(rate)}, so this {(saving > 0 ? "saves" : "loses")} "
                    + $"{Numbers.Short(100 * Math.Abs(saving), 2)} %.");
        if (isOnPlateau && curve.First == 1)
        {
            yield break;
        }

        if (!isOnPlateau && curve.Best == curve.Last && rotor.CostPerDay(curve.Last + 1) < curve.BestCostPerDay)
        {
            yield return "The minimum lies at the top of the range, and the cost is still falling there. "
                + (curve.Last < BladePolicy.MostMinorDamages
                    ? "Widen optimize.variables.call_at_minor."
                    : "Calling a crew for minor damage may never pay.");
        }

        if (curve.First > 1 && new CostCurve(rotor, 1, curve.First - 1) is var below
            && below.BestCostPerDay < curve.BestCostPerDay * (1 - Plateau))
        {
            yield return $"A number below the range is cheaper: {Numbers.Count(below.Best)} costs {Rate(below.BestCostPerDay)}.";
        }
    }
}
