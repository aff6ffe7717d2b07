using OffshoreOM.Basics;
using OffshoreOM.Binding;

namespace OffshoreOM.Models.ConditionBased;

internal sealed class DegradingComponent
{
    [Key("The name of the component in results and in dotted paths.")]
    public required string Name { get; init; }

    [Key("How waves damage it: dD/dt = coefficient × (H √(πD))^exponent, with H in metres and t in hours.")]
    public required DegradationSection Degradation { get; init; }

    [Key("The mean time that each kind of work stops the turbine.")]
    public required WorkHoursSection Hours { get; init; }

    [Key("The cost of each kind of work.")]
    public required WorkCostSection Cost { get; init; }

    [Key("The damage of a new part, in place of maintenance.initial_damage.", Min = 1e-12, Below = 1)]
    public double? InitialDamage { get; init; }

    [Key("The share of its damage that a service removes, in place of maintenance.service_reduction.", Min = 0, Below = 1)]
    public double? ServiceReduction { get; init; }
}

internal sealed class DegradationSection : ICheckedSection
{
    [Key("The Paris exponent m.", Min = 0.5, Max = 6)]
    public required double Exponent { get; init; }

    [Key("The Paris coefficient C₀.", Min = 1e-30, Max = 1000)]
    public double? Coefficient { get; init; }

    [Key(
        "In place of the coefficient, which is then calibrated to the weather: failures in a year of running without maintenance.",
        Unit = "1/year",
        Min = 1e-9,
        Max = 1000)]
    public double? FailuresPerYear { get; init; }

    public void Check(Place place)
    {
        if (Coefficient is null == FailuresPerYear is null)
        {
            place.Fault(
                FailuresPerYear is null ? "coefficient" : "failures_per_year",
                "give one of coefficient and failures_per_year; null removes the other");
        }
    }
}

internal sealed class WorkHoursSection
{
    public const double Most = 1e5;

    [Key("A time-based service.", Unit = "hours", Min = 0, Max = Most)]
    public required double Service { get; init; }

    [Key("A replacement after an inspection.", Unit = "hours", Min = 0, Max = Most)]
    public required double Preventive { get; init; }

    [Key("A replacement after a failure, without the set-up and the wait for weather.", Unit = "hours", Min = 0, Max = Most)]
    public required double Failure { get; init; }
}

internal sealed class WorkCostSection
{
    [Key("A time-based service.", Unit = "currency", Min = 0, Max = StudyLimits.Money)]
    public required double Service { get; init; }

    [Key("A replacement after an inspection.", Unit = "currency", Min = 0, Max = StudyLimits.Money)]
    public required double Preventive { get; init; }

    [Key("A replacement after a failure.", Unit = "currency", Min = 0, Max = StudyLimits.Money)]
    public required double Failure { get; init; }

    [Key("An inspection of this component, on top of maintenance.inspection_cost.", Unit = "currency", Min = 0, Max = StudyLimits.Money)]
    public double Inspection { get; init; }
}
