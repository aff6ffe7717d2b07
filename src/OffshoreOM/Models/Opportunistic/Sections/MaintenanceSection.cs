using OffshoreOM.Basics;
using OffshoreOM.Binding;

namespace OffshoreOM.Models.Opportunistic.Sections;

internal sealed class MaintenanceSection
{
    [Key("The working hours in a day. Required where any action takes time.", Unit = "hours", Min = 0.25, Max = 24)]
    public double? ShiftHours { get; init; }

    [Key("The pay of one technician.", Unit = "currency/day", Min = 0, Max = StudyLimits.Money)]
    public double TechnicianDayRate { get; init; }

    [Key("The fixed cost of each maintenance cycle.", Unit = "currency", Min = 0, Max = StudyLimits.Money)]
    public double CycleCost { get; init; }

    [Key(
        "The cost of reaching a turbine, once for each that is worked on in a cycle.", Unit = "currency", Min = 0, Max = StudyLimits.Money)]
    public double TurbineVisitCost { get; init; }

    [Key("Replacing a failed part.")]
    public ActionSection Failure { get; init; } = new();

    [Key("Replacing a part that seems worn beyond replace_above.")]
    public ActionSection Preventive { get; init; } = new();

    [Key("Repairing a part that seems worn between the two thresholds.")]
    public required MajorRepairSection Major { get; init; }

    [Key("Servicing every other part. Left out, they are not touched.")]
    public ActionSection? Basic { get; init; }

    /// <summary>Any value serves where no action takes time.</summary>
    public double HoursPerShift => ShiftHours ?? 24;
}

internal class FarmCrewSection
{
    [Key("The name of one of the study's vessels.")]
    public string? Vessel { get; init; }

    [Key("The size of the crew.", Min = 0, Max = 10_000)]
    public double Technicians { get; init; }
}

internal sealed class ActionSection : FarmCrewSection
{
    [Key("The working time for one part.", Unit = "hours", Min = 0, Max = FarmLimits.Hours)]
    public double Hours { get; init; }
}

internal enum LifeAfterRepair
{
    Unchanged,
    Blended,
}

internal sealed class MajorRepairSection : FarmCrewSection
{
    [Key(
        "What a repair multiplies the age by, for each equal band between the thresholds, youngest first.",
        Min = 0,
        Max = 1,
        MinCount = 1,
        MaxCount = FarmLimits.Bands)]
    public required IReadOnlyList<double> AgeFactors { get; init; }

    [Key(
        "A repair takes cost_factor × (1 - age factor)^cost_exponent of the preventive material. One number, or one for each band. "
            + "1 by default.",
        Min = 0,
        Max = FarmLimits.CostFactor,
        NeedsValue = true)]
    public ByBand? CostFactor { get; init; }

    [Key("The exponent in that cost: one number, or one for each band. 0 by default.", Min = 0, Max = 20, NeedsValue = true)]
    public ByBand? CostExponent { get; init; }

    [Key("A repair takes (1 - age factor)^time_exponent of the preventive hours.", Min = 0, Max = 20)]
    public double TimeExponent { get; init; }

    [Key("Whether a repair keeps the part's hidden life, or blends it with a fresh one by the age factor.")]
    public LifeAfterRepair LifeAfter { get; init; }

    public double CostFactorOf(ComponentSection component, int band) => (component.Major?.CostFactor ?? CostFactor)?[band] ?? 1;

    public double CostExponentOf(ComponentSection component, int band) => (component.Major?.CostExponent ?? CostExponent)?[band] ?? 0;

    public double MaterialShare(ComponentSection component, int band) =>
        CostFactorOf(component, band) * Math.Pow(1 - AgeFactors[band], CostExponentOf(component, band));

    public double TimeShare(int band) => Math.Pow(1 - AgeFactors[band], TimeExponent);
}
