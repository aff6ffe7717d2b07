using OffshoreOM.Site;
using OffshoreOM.Studies;

namespace OffshoreOM.Models.Opportunistic;

/// <summary>A study of the opportunistic model.</summary>
internal sealed class FarmStudy : StudyFile
{
    [Key("The value of lost energy. Without it there is no loss of profit.", Unit = "currency/MWh", Min = 0, Max = StudyLimits.Money)]
    public double? ElectricityPricePerMwh { get; init; }

    [Key("The size of the farm and its calendar.")]
    public required FarmSection Farm { get; init; }

    [Key("The power curve. Without it there are no energy metrics.")]
    public TurbineSection? Turbine { get; init; }

    [Key("The wind, and the waves where vessels have limits.")]
    public WeatherSection? Weather { get; init; }

    [Key("The components of each turbine. It stops when any one fails.", MinCount = 1, MaxCount = FarmLimits.Components)]
    public required IReadOnlyList<ComponentSection> Components { get; init; }

    [Key("Random shocks, such as storms and lightning.")]
    public ImpactSection? Impacts { get; init; }

    [Key("Vessels by name, for the maintenance actions to use.")]
    public IReadOnlyDictionary<string, VesselSection>? Vessels { get; init; }

    [Key("What each kind of work takes and costs.")]
    public required MaintenanceSection Maintenance { get; init; }

    [Key("What is not known exactly.")]
    public UncertaintySection Uncertainty { get; init; } = new();

    [Key("The strategies to evaluate.", MinCount = 1, MaxCount = StudyLimits.Policies)]
    public required IReadOnlyList<FarmPolicy> Policies { get; init; }

    public override IReadOnlyList<PolicySection> AllPolicies => Policies;

    public int Parts => Farm.Turbines * Components.Count;

    public override void CheckAcrossSections(StudyContext context) => FarmChecks.Run(this, context);
}

internal static class FarmLimits
{
    // Random counters have 14 bits for the turbine and 18 for the step, and streams 8 bits for the component.
    public const int Turbines = 10_000;
    public const int Steps = 200_000;
    public const int Components = 200;
    public const int Bands = 64;

    /// <summary>Turbines × components × steps. It keeps fixed-point tallies below <see cref="Backends.Job.TallyLimit"/>.</summary>
    public const double PartSteps = 1e9;

    /// <summary>Expected in one lifetime, minor ones apart. Their intensity is summed in single precision.</summary>
    public const double Impacts = 1e6;
    public const double Hours = 10_000;
    public const double LifeDays = 1e12;
}

internal sealed class FarmSection : ICheckedSection
{
    public const int DaysPerYear = 365;

    [Key("Identical turbines.", Min = 1, Max = FarmLimits.Turbines)]
    public required int Turbines { get; init; }

    [Key("How long the farm runs.", Unit = "years of 365 days", Min = 0.001, Max = 200)]
    public required double LifeYears { get; init; }

    [Key("The time between decision points. It is adjusted to cut the life into equal steps.", Unit = "days", Above = 0, Max = 73_000)]
    public required double DecisionIntervalDays { get; init; }

    public double LifeDays => LifeYears * DaysPerYear;

    public int Steps => (int)Math.Round(LifeDays / DecisionIntervalDays, MidpointRounding.AwayFromZero);

    public double StepDays => LifeDays / Steps;

    public void Check(Place place)
    {
        if (Steps is < 1 or > FarmLimits.Steps)
        {
            string steps = NumberText.Brief(Math.Round(LifeDays / DecisionIntervalDays));
            place.Fault("decision_interval_days", $"cuts the farm's life into {steps} steps; expected from 1 to {FarmLimits.Steps}");
        }
    }
}

internal sealed class ImpactSection : ICheckedSection
{
    [Key("By time t a turbine expects (t / scale_days)^shape impacts.", Unit = "days", Min = 1e-3, Max = FarmLimits.LifeDays)]
    public required double ScaleDays { get; init; }

    [Key("Above 1, impacts grow more frequent with time.", Min = 0.1, Max = 20)]
    public required double Shape { get; init; }

    [Key("The share of impacts that fail the exposed parts.", Min = 0, Max = 1)]
    public double CriticalProbability { get; init; }

    [Key("The share of impacts that age the exposed parts.", Min = 0, Max = 1)]
    public double InfluentialProbability { get; init; }

    [Key("The share by which an influential impact adds to a part's age: one entry below repair_above, one for each repair band, and one above replace_above.", Min = 0, Max = 1000)]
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

internal sealed class UncertaintySection
{
    [Key("Replaces every component's life distribution, keeping its mean life.")]
    public LifeShapeSection? Life { get; init; }

    [Key("How wrongly a part's wear is judged.")]
    public PredictionErrorSection? PredictionError { get; init; }

    [Key("The standard deviation of a major repair's age factor, which is then Beta-distributed.", Min = 0, Below = 0.5)]
    public double RepairQualitySd { get; init; }

    [Key("The standard deviation of a major repair's cost exponent.", Min = 0, Max = 20)]
    public double CostExponentSd { get; init; }

    [Key("The standard deviation of a major repair's time exponent.", Min = 0, Max = 20)]
    public double TimeExponentSd { get; init; }

    public bool HasRandomRepairs => RepairQualitySd > 0 || CostExponentSd > 0 || TimeExponentSd > 0;
}

internal sealed class PredictionErrorSection
{
    [Key("The mean error in wear at the end of a part's life.", Min = 0, Max = 1)]
    public double Mean { get; init; }

    [Key("What the mean gains with the whole life remaining.", Min = 0, Max = 1)]
    public double MeanSlope { get; init; }

    [Key("The standard deviation of the error at the end of a part's life.", Min = 0, Max = 1)]
    public double Sd { get; init; }

    [Key("What the standard deviation gains with the whole life remaining.", Min = 0, Max = 1)]
    public double SdSlope { get; init; }

    public bool IsZero => Mean + MeanSlope + Sd + SdSlope == 0;
}
