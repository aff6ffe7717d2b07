namespace OffshoreOM.Models.ReplacementPlan;

internal static class RollingTally
{
    /// <summary>The preventive replacements that were made during a repair.</summary>
    public const int Opportunistic = 0;

    /// <param name="price">Its place among <see cref="PlanInputs.VisitPrices"/>.</param>
    public static int Visits(int price) => 1 + price;

    public static int Failures(int part, int prices) => Visits(prices) + 2 * part;

    public static int Replacements(int part, int prices) => Failures(part, prices) + 1;

    public static int Count(int parts, int prices) => Failures(parts, prices);
}
