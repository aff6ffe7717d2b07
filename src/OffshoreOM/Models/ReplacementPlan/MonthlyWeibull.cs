namespace OffshoreOM.Models.ReplacementPlan;

internal readonly record struct MonthlyWeibull(double ScaleMonths, double Shape)
{
    public double MeanMonths => ScaleMonths * MathNet.Numerics.SpecialFunctions.Gamma(1 + 1 / Shape);

    /// <summary>
    /// The chance of lasting <paramref name="months"/> more. Hazards are subtracted, since a very old part's survival underflows.
    /// </summary>
    public double Survival(double ageMonths, double months) => Math.Exp(Hazard(ageMonths) - Hazard(ageMonths + months));

    /// <summary>
    /// The months left to a part that fails once it has run through <paramref name="hazard"/> more, a unit exponential draw.
    /// </summary>
    public double MonthsLeft(double ageMonths, double hazard) => ScaleMonths * Math.Pow(Hazard(ageMonths) + hazard, 1 / Shape) - ageMonths;

    public MonthlyWeibull Times(double factor) => this with { ScaleMonths = ScaleMonths * factor };

    private double Hazard(double ageMonths) => Math.Pow(ageMonths / ScaleMonths, Shape);
}
