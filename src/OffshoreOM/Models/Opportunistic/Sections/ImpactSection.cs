using OffshoreOM.Basics;
using OffshoreOM.Binding;

namespace OffshoreOM.Models.Opportunistic.Sections;

internal sealed class ImpactSection : ICheckedSection
{
    [Key("By time t a turbine expects (t / scale_days)^shape impacts.", Unit = "days", Min = 1e-3, Max = StudyLimits.LifeDays)]
    public required double ScaleDays { get; init; }

    [Key("Above 1, impacts grow more frequent with time.", Min = 0.1, Max = 20)]
    public required double Shape { get; init; }

    [Key("The share of impacts that fail the exposed parts.", Min = 0, Max = 1)]
    public double CriticalProbability { get; init; }

    [Key("The share of impacts that age the exposed parts.", Min = 0, Max = 1)]
    public double InfluentialProbability { get; init; }

    [Key(
        "The share by which an influential impact adds to a part's age: "
            + "one entry below repair_above, one for each repair band, and one above replace_above.",
        Min = 0,
        Max = 1000)]
    public IReadOnlyList<double>? AgeIncrease { get; init; }

    public void Check(Place place)
    {
        if (CriticalProbability + InfluentialProbability > 1 + 1e-12)
        {
            place.Fault("influential_probability", "must not exceed 1 together with critical_probability");
        }

        if (InfluentialProbability > 0 && AgeIncrease is null)
        {
            place.Fault("age_increase", "is required where impacts can be influential");
        }
    }
}
