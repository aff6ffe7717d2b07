using OffshoreOM.Studies;

namespace OffshoreOM.Models.Opportunistic;

internal sealed class VesselSection
{
    [Key("The charter rate.", Unit = "currency/day", Min = 0, Max = StudyLimits.Money)]
    public double DayRate { get; init; }

    [Key("Paid once in each cycle that uses the vessel.", Unit = "currency", Min = 0, Max = StudyLimits.Money)]
    public double Mobilisation { get; init; }

    [Key("The time from the decision to the vessel's arrival.", Unit = "days", Min = 0, Max = 3650)]
    public double LeadDays { get; init; }

    [Key("The highest significant wave in which it works.", Unit = "m", Min = 0, Max = 100)]
    public double? MaxWaveM { get; init; }

    [Key("The strongest wind at hub height in which it works.", Unit = "m/s", Min = 0, Max = 200)]
    public double? MaxWindMps { get; init; }

    public bool HasLimits => MaxWaveM is not null || MaxWindMps is not null;
}
