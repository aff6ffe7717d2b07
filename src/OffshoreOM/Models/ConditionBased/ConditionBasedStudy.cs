using OffshoreOM.Basics;
using OffshoreOM.Binding;
using OffshoreOM.Kernels.ConditionBased;
using OffshoreOM.Sections;
using OffshoreOM.Site;

namespace OffshoreOM.Models.ConditionBased;

internal sealed class ConditionBasedStudy : StudyFile
{
    [Key("How many turbines, and for how long.")]
    public required TurbinesSection Farm { get; init; }

    [Key("What a turbine makes of the wind. Without it there are no energy metrics.")]
    public TurbineSection? Turbine { get; init; }

    [Key("Hourly wind and waves: synthetic, or a record.")]
    public required WeatherSection Weather { get; init; }

    [Key("The components of a turbine. It stops when any of them fails.", MinCount = 1, MaxCount = TurbineKernel.MostComponents)]
    public required IReadOnlyList<DegradingComponent> Components { get; init; }

    [Key("What maintenance does, and what it waits for.")]
    public required ConditionMaintenanceSection Maintenance { get; init; }

    [Key("The strategies to evaluate. All of them repair failures.", MinCount = 1, MaxCount = StudyLimits.Policies)]
    public required IReadOnlyList<ConditionPolicy> Policies { get; init; }

    public override IReadOnlyList<PolicySection> AllPolicies => Policies;

    public double InitialDamageOf(DegradingComponent component) => component.InitialDamage ?? Maintenance.InitialDamage!.Value;

    public override void CheckAcrossSections(StudyContext context)
    {
        if (context.IsSound("components", "maintenance") && Maintenance.InitialDamage is null
            && Components.FirstOrDefault(component => component.InitialDamage is null) is { } without)
        {
            context.Fault("maintenance.initial_damage", $"is required, since {without.Name} has no initial_damage of its own");
        }

        if (!context.IsSound("components", "policies"))
        {
            return;
        }

        string[] names = [.. Components.Select(component => component.Name)];
        foreach (ConditionPolicy policy in Policies)
        {
            void Check(string key, string what, IEnumerable<string>? given) =>
                Thresholds.CheckNames([.. given ?? names], what, names, $"policies.{policy.Name}.{key}", context);

            Check("replace_above", "threshold", policy.ReplaceAbove?.ByComponent.Keys);
            Check("service_every_hours", "interval", policy.ServiceEveryHours?.ByComponent.Keys);
            Check("inspect_every_hours", "interval", policy.InspectEveryHours?.ByComponent.Keys);
        }
    }
}

internal sealed class TurbinesSection
{
    public const int MostYears = 100;

    [Key("Turbines that live independently under the same weather.", Min = 1, Max = TurbineKernel.MostTurbines)]
    public int Turbines { get; init; } = 1;

    [Key("The life of a turbine.", Unit = "years", Min = 0.01, Max = MostYears)]
    public required double LifeYears { get; init; }

    public int LifeHours => (int)Math.Round(LifeYears * HourlyWeather.HoursPerYear);

    /// <summary>The life as it is simulated, in whole hours.</summary>
    public double SimulatedYears => (double)LifeHours / HourlyWeather.HoursPerYear;
}

internal enum RepairTimes
{
    Exponential,
    Fixed,
}

internal sealed class ConditionMaintenanceSection
{
    [Key(
        "The damage of a new part. A part fails at 1, and damage 0 would never grow. Required unless every component has its own.",
        Min = 1e-12,
        Below = 1)]
    public double? InitialDamage { get; init; }

    [Key("From a failure until the crew is ready to sail. Rounded up.", Unit = "hours", Min = 0, Max = WorkHoursSection.Most)]
    public double SetupHours { get; init; }

    [Key("Each visit that inspects any of a turbine's components.", Unit = "currency", Min = 0, Max = StudyLimits.Money)]
    public double InspectionCost { get; init; }

    [Key("The share of every part's damage that a service removes.", Min = 0, Below = 1)]
    public double ServiceReduction { get; init; } = 0.5;

    [Key("The repair of a failure starts only in an hour with lower waves. No limit by default.", Unit = "m", Above = 0, Max = 100)]
    public double? MaxWaveM { get; init; }

    [Key("The same for the wind at the hub.", Unit = "m/s", Above = 0, Max = 200)]
    public double? MaxWindMps { get; init; }

    [Key("Whether work takes a random time, or exactly its mean. Both are rounded up to whole hours.")]
    public RepairTimes RepairTimes { get; init; }
}
