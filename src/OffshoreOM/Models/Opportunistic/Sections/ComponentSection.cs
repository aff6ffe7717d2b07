using OffshoreOM.Basics;
using OffshoreOM.Binding;
using OffshoreOM.Models.LifeDistributions;

namespace OffshoreOM.Models.Opportunistic.Sections;

internal enum ImpactKind
{
    Critical,
    Influential,
}

internal sealed class ComponentSection
{
    [Key("The name of the component in cost splits and dotted paths.")]
    public required string Name { get; init; }

    [Key("The distribution of a new part's life.")]
    public required LifeSection Life { get; init; }

    [Key("The material for each action. A major repair takes a share of the preventive material.")]
    public MaterialCosts MaterialCost { get; init; } = new();

    [Key("Hours that differ from those under maintenance.")]
    public ComponentHours Hours { get; init; } = new();

    [Key("Vessels that differ from those under maintenance: one name for all its work, or a map by action.")]
    public ComponentVessels? Vessel { get; init; }

    [Key("The cost of a major repair, where it differs from that under maintenance.major.")]
    public ComponentRepairCosts? Major { get; init; }

    [Key("The impacts that reach this component.")]
    public IReadOnlyList<ImpactKind> ExposedTo { get; init; } = [];
}

internal sealed class MaterialCosts
{
    [Key("Replacing a failed part.", Unit = "currency", Min = 0, Max = StudyLimits.Money)]
    public double Failure { get; init; }

    [Key("Replacing a working part.", Unit = "currency", Min = 0, Max = StudyLimits.Money)]
    public double Preventive { get; init; }

    [Key("A basic service.", Unit = "currency", Min = 0, Max = StudyLimits.Money)]
    public double Basic { get; init; }
}

internal sealed class ComponentRepairCosts
{
    [Key("This component's own cost factor: one number, or one for each band.", Min = 0, Max = FarmLimits.CostFactor, NeedsValue = true)]
    public ByBand? CostFactor { get; init; }

    [Key("This component's own cost exponent: one number, or one for each band.", Min = 0, Max = 20, NeedsValue = true)]
    public ByBand? CostExponent { get; init; }
}

internal sealed class ComponentHours
{
    [Key("Replacing a failed part.", Unit = "hours", Min = 0, Max = FarmLimits.Hours)]
    public double? Failure { get; init; }

    [Key("Replacing a working part. A major repair takes a share of this.", Unit = "hours", Min = 0, Max = FarmLimits.Hours)]
    public double? Preventive { get; init; }

    [Key("A basic service.", Unit = "hours", Min = 0, Max = FarmLimits.Hours)]
    public double? Basic { get; init; }
}
