using OffshoreOM.Basics;
using OffshoreOM.Binding;

namespace OffshoreOM.Models.Logistics.Sections;

/// <summary>A repair or replacement that is done at the quay.</summary>
internal sealed class TowSection
{
    [Key("The vessel that tows. It needs a tow_speed_kmh, and serves no other kind of task.")]
    public required string Vessel { get; init; }

    [Key("The time to free the turbine from its moorings and cables.", Unit = "hours", Min = 0, Max = LogisticsLimits.Hours)]
    public double DisconnectHours { get; init; }

    [Key("The work at the quay, for a repair or a preventive replacement.", Unit = "hours", Min = 0, Max = LogisticsLimits.Hours)]
    public required double Hours { get; init; }

    [Key("The time to moor and connect it again.", Unit = "hours", Min = 0, Max = LogisticsLimits.Hours)]
    public double ReconnectHours { get; init; }

    [Key(
        "Paid on completion beside the material, for the crane and the port's labour.",
        Unit = "currency", Min = 0, Max = StudyLimits.Money)]
    public double Cost { get; init; }

    [Key("Whether the turbines beyond it on its string are cut off while it is away.")]
    public bool CutsString { get; init; }
}

internal sealed class PortSection
{
    [Key("The length of a tow. By default it is farm.port_distance_km.", Unit = "km", Above = 0, Max = 10_000)]
    public double? DistanceKm { get; init; }

    [Key("The turbines that can be away at one time.", Min = 1, Max = LogisticsLimits.Turbines)]
    public int Berths { get; init; } = 1;

    [Key("The work that is done at the quay in a day.", Unit = "hours", Min = 1, Max = 24)]
    public double ShiftHours { get; init; } = 12;

    [Key("Paid for each morning on which a turbine lies at the quay.", Unit = "currency/day", Min = 0, Max = StudyLimits.Money)]
    public double BerthPerDay { get; init; }
}
