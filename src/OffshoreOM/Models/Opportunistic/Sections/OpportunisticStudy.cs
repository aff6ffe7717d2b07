using OffshoreOM.Basics;
using OffshoreOM.Binding;
using OffshoreOM.Kernels.Opportunistic;
using OffshoreOM.Sections;
using OffshoreOM.Site;

namespace OffshoreOM.Models.Opportunistic.Sections;

/// <summary>A study of the opportunistic model.</summary>
internal sealed class OpportunisticStudy : StudyFile
{
    [Key("The value of lost energy. Without it there is no lost revenue.", Unit = "currency/MWh", Min = 0, Max = StudyLimits.Money)]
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
    public IReadOnlyDictionary<string, FarmVesselSection>? Vessels { get; init; }

    [Key("What each kind of work takes and costs.")]
    public required MaintenanceSection Maintenance { get; init; }

    [Key("What is not known exactly.")]
    public UncertaintySection Uncertainty { get; init; } = new();

    [Key("The strategies to evaluate.", MinCount = 1, MaxCount = StudyLimits.Policies)]
    public required IReadOnlyList<OpportunisticPolicy> Policies { get; init; }

    public override IReadOnlyList<PolicySection> AllPolicies => Policies;

    public int Parts => Farm.Turbines * Components.Count;

    public IReadOnlyList<FarmAction> Actions => field ??= FarmAction.AllOf(this);

    public IReadOnlyList<FarmVessel> UsedVessels => field ??= FarmVessel.AllOf(this);

    /// <summary>Components differ in the vessel for some action.</summary>
    public bool HasOwnVessels => UsedVessels.Count > 0 && UsedVessels[0].ActionsByComponent is not null;

    /// <summary>
    /// The kernel must then tally drawn costs band by band. It follows from the keys given and not their values, so that all draws of
    /// uncertain inputs have the same tallies.
    /// </summary>
    public bool HasRandomCostsByBand => Uncertainty.HasRandomRepairs
        && (Maintenance.Major is { CostFactor.IsList: true } or { CostExponent.IsList: true }
            || Components.Any(component => component.Major is { CostFactor.IsList: true } or { CostExponent: not null }));

    /// <summary>Where the tallies of own vessels start, and without them the count of all tallies.</summary>
    public int FirstOwnVesselTally => FarmTally.MaterialSharesByBand(
        HasRandomCostsByBand ? Components.Count : 0, Components.Count, Maintenance.Major.AgeFactors.Count);

    /// <summary>The wait for the vessel for failures, if all components have the same.</summary>
    public double LeadDays => !HasOwnVessels && Actions[0].VesselFor(Components[0]) is { } name ? Vessels![name].LeadDays : 0;

    /// <summary>That wait in whole steps, rounded up, and at most the life.</summary>
    public int LeadSteps => (int)Math.Min(Math.Ceiling(LeadDays / Farm.StepDays), Farm.Steps);

    public override void CheckAcrossSections(StudyContext context) => FarmChecks.Run(this, context);
}
