using OffshoreOM.Basics;
using OffshoreOM.Binding;
using OffshoreOM.Sections;

namespace OffshoreOM.Models.BladeDamage;

internal sealed class BladeDamageStudy : StudyFile
{
    [Key("Blades on the rotor.", Min = 1, Max = 100)]
    public required int Blades { get; init; }

    [Key("How damages arrive.")]
    public required DamageSection Damage { get; init; }

    [Key("The two ways to send a crew.")]
    public required BladeLogisticsSection Logistics { get; init; }

    [Key("The costs of blade work, damage and downtime.")]
    public required BladeCostsSection Costs { get; init; }

    [Key("How minor damages are counted. Published repeats the overcount in the source paper's tables.")]
    public MinorCount MinorCount { get; init; }

    [Key("The policies to evaluate.", MinCount = 1, MaxCount = StudyLimits.Policies)]
    public required IReadOnlyList<BladePolicy> Policies { get; init; }

    public override IReadOnlyList<PolicySection> AllPolicies => Policies;

    public Rotor ToRotor() => new()
    {
        Blades = Blades,
        RatePerDay = Damage.RatePerDay,
        Shape = Damage.Shape,
        MajorProbability = Damage.MajorProbability,
        Ordinary = new BladeCrew(Logistics.Ordinary.LeadDays, Logistics.Ordinary.Cost),
        Expedited = new BladeCrew(Logistics.Expedited.LeadDays, Logistics.Expedited.Cost),
        ReplacementCost = Costs.Replacement,
        PreventiveCost = Costs.Preventive,
        MinorDamageCost = Costs.MinorDamage,
        DowntimeCostPerDay = Costs.DowntimePerDay,
        MinorCount = MinorCount,
    };
}

internal sealed class DamageSection
{
    [Key("The Weibull rate: a blade expects (rate × days)^shape damages.", Unit = "1/day", Min = 1e-7, Max = 100)]
    public required double RatePerDay { get; init; }

    [Key("The Weibull shape. Above 1, damages come faster as the blades age.", Min = 0.3, Max = 20)]
    public required double Shape { get; init; }

    [Key("The chance that a damage stops the turbine.", Min = 0, Max = 1)]
    public required double MajorProbability { get; init; }
}

internal sealed class BladeLogisticsSection
{
    [Key("The crew that is called for minor damage.")]
    public required BladeCrewSection Ordinary { get; init; }

    [Key("The crew that is called when a major damage comes first.")]
    public required BladeCrewSection Expedited { get; init; }
}

internal sealed class BladeCrewSection
{
    [Key("From the call to the crew's arrival.", Unit = "days", Min = 0, Max = 3650)]
    public required double LeadDays { get; init; }

    [Key("The cost of sending the crew.", Unit = "currency", Min = 0, Max = StudyLimits.Money)]
    public required double Cost { get; init; }
}

internal sealed class BladeCostsSection
{
    [Key("Replacing a blade with major damage.", Unit = "currency", Min = 0, Max = StudyLimits.Money)]
    public required double Replacement { get; init; }

    [Key("Renewing each other blade.", Unit = "currency", Min = 0, Max = StudyLimits.Money)]
    public required double Preventive { get; init; }

    [Key("The loss from each minor damage.", Unit = "currency", Min = 0, Max = StudyLimits.Money)]
    public required double MinorDamage { get; init; }

    [Key(
        "The loss while the turbine stands: MW × price per MWh × capacity factor × 24.",
        Unit = "currency/day",
        Min = 0,
        Max = StudyLimits.Money)]
    public required double DowntimePerDay { get; init; }
}

internal sealed class BladePolicy : PolicySection
{
    public const int MostMinorDamages = 10_000;

    [Key("The number of minor damages at which a crew is called.", Min = 1, Max = MostMinorDamages)]
    public required int CallAtMinor { get; init; }
}
