using OffshoreOM.Basics;
using OffshoreOM.Binding;

namespace OffshoreOM.Models.Logistics.Sections;

/// <summary>Why a turbine stands still.</summary>
internal enum DowntimeReason
{
    Repair,
    NextShift,
    Parts,
    Vessel,
    Weather,
    Crew,
    Planned,
    Grid,
    Tow,
    Berth,
}

internal sealed class WarrantySection
{
    /// <summary>Stands for the staff among the names that a warranty covers.</summary>
    public const string Technicians = "technicians";

    [Key("The years of operation that it lasts, from commissioning.", Min = 0, Max = LogisticsLimits.Years)]
    public required int Years { get; init; }

    [Key("What the owner pays the supplier.", Unit = "currency/year", Min = 0, Max = StudyLimits.Money)]
    public double FeePerYear { get; init; }

    [Key("What the supplier pays for: vessels, technicians, and tasks, which means their material and port costs.")]
    public IReadOnlyList<string> Covers { get; init; } = [];

    [Key(
        "The availability that is promised for each year. A shortfall is paid for as that share of the potential revenue.",
        Min = 0, Max = 1)]
    public double Guarantee { get; init; }

    [Key("The reasons for downtime that count as available.")]
    public IReadOnlyList<DowntimeReason> Excludes { get; init; } = [];

    [Key("The most damages of one year. There is no cap by default.", Unit = "currency/year", Min = 0, Max = StudyLimits.Money)]
    public double? DamagesCapPerYear { get; init; }
}
