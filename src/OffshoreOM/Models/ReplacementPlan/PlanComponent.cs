using OffshoreOM.Basics;
using OffshoreOM.Binding;

namespace OffshoreOM.Models.ReplacementPlan;

internal sealed class PlanComponent
{
    [Key("The name of the component in plans and in dotted paths.")]
    public required string Name { get; init; }

    [Key("How long a new one lasts.")]
    public required MonthsLifeSection Life { get; init; }

    [Key("The cost of replacing it, without the visit.")]
    public required ReplacementCostSection Cost { get; init; }

    [Key("Its age at the end of the current month.", Unit = "months", Min = 0, Max = ReplacementPlanStudy.MostMonths)]
    public double AgeMonths { get; init; }
}

internal enum MonthsLifeKind { Weibull, Exponential }

internal sealed class MonthsLifeSection : ICheckedSection
{
    [Key("The kind of distribution.")]
    public required MonthsLifeKind Distribution { get; init; }

    [Key("The Weibull scale.", Unit = "months", Min = 0.1, Max = 1e9)]
    public double? ScaleMonths { get; init; }

    [Key("The mean life, in place of the scale.", Unit = "months", Min = 0.1, Max = 1e9)]
    public double? MeanMonths { get; init; }

    [Key("The Weibull shape. Only above 1 does a part wear out.", Min = 0.25, Max = 50)]
    public double? Shape { get; init; }

    public void Check(Place place)
    {
        string[] keys = ["scale_months", "mean_months", "shape"];
        if (Distribution == MonthsLifeKind.Exponential)
        {
            place.CheckKeysOfKind(Distribution, needed: ["mean_months"], optional: [], keys);
            return;
        }

        place.CheckKeysOfKind(Distribution, needed: ["shape"], optional: ["scale_months", "mean_months"], keys);
        if (ScaleMonths is null == MeanMonths is null)
        {
            place.Fault("scale_months", "give one of scale_months and mean_months; null removes the other");
        }
    }

    public MonthlyWeibull ToWeibull() => new(ScaleMonths ?? MeanMonths!.Value / new MonthlyWeibull(1, Shape ?? 1).MeanMonths, Shape ?? 1);
}

internal sealed class ReplacementCostSection
{
    [Key("After a failure.", Unit = "currency", Min = 0, Max = StudyLimits.Money)]
    public required double Failure { get; init; }

    [Key("Before a failure.", Unit = "currency", Min = 0, Max = StudyLimits.Money)]
    public required double Preventive { get; init; }
}
