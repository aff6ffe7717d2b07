namespace OffshoreOM.Models.ReplacementPlan;

internal static class RollingTally
{
    /// <summary>The preventive replacements that were made during a repair.</summary>
    public const int Opportunistic = 0;

    /// <param name="season">The month of the life's year, from 0.</param>
    public static int Visits(int season) => 1 + season;

    public static int Failures(int part) => Visits(12) + 2 * part;

    public static int Replacements(int part) => Failures(part) + 1;

    public static int Count(int parts) => Failures(parts);
}
