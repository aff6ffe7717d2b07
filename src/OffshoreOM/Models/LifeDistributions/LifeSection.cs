using MathNet.Numerics;
using OffshoreOM.Basics;
using OffshoreOM.Binding;

namespace OffshoreOM.Models.LifeDistributions;

internal enum LifeFamily
{
    Weibull,
    Exponential,
    Uniform,
    Normal,
    Lognormal,
}

/// <summary>A life distribution apart from its mean.</summary>
internal class LifeShapeSection : ICheckedSection
{
    [Key("The kind of distribution.")]
    public required LifeFamily Distribution { get; init; }

    [Key("The Weibull shape, or [low, high] to draw it for each new part.", Min = 0.1, Max = 1000)]
    public Interval? Shape { get; init; }

    [Key("A uniform life lies within this share of its mean.", Min = 0, Max = 1)]
    public double? Spread { get; init; }

    [Key("The standard deviation of a normal or lognormal life.", Unit = "days", Min = 0, Max = StudyLimits.LifeDays)]
    public double? SdDays { get; init; }

    public virtual void Check(Place place)
    {
        string[] needed = Distribution switch
        {
            LifeFamily.Weibull => ["shape"],
            LifeFamily.Uniform => ["spread"],
            LifeFamily.Exponential => [],
            _ => ["sd_days"],
        };
        place.CheckKeysOfKind(Distribution, needed, optional: [], among: ["shape", "spread", "sd_days"]);
    }
}

internal sealed class LifeSection : LifeShapeSection
{
    [Key("The mean life. For a normal life, before negative lives are left out.", Unit = "days", Min = 1e-3, Max = StudyLimits.LifeDays)]
    public double? MeanDays { get; init; }

    [Key("The Weibull scale, in place of mean_days.", Unit = "days", Min = 1e-3, Max = StudyLimits.LifeDays)]
    public double? ScaleDays { get; init; }

    public double MeanLifeDays => MeanDays ?? (ScaleDays!.Value * SpecialFunctions.Gamma(1 + (1 / Shape!.Low)));

    public override void Check(Place place)
    {
        base.Check(place);
        if (Distribution != LifeFamily.Weibull)
        {
            place.CheckKeysOfKind(Distribution, needed: ["mean_days"], optional: [], among: ["mean_days", "scale_days"]);
        }
        else if (MeanDays.HasValue == ScaleDays.HasValue)
        {
            place.Fault("mean_days", "give either scale_days or mean_days; null removes one that is inherited");
        }
        else if (Shape is { IsPoint: false } && MeanDays is null)
        {
            place.Fault("shape", "a range of shapes keeps the mean life, so it needs mean_days in place of scale_days");
        }
    }
}
