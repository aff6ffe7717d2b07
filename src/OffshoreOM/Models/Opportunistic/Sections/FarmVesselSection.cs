using OffshoreOM.Basics;
using OffshoreOM.Binding;

namespace OffshoreOM.Models.Opportunistic.Sections;

internal sealed class FarmVesselSection : VesselKeys
{
    [Key("Paid once in each cycle that uses the vessel.", Unit = "currency", Min = 0, Max = StudyLimits.Money)]
    public double Mobilisation { get; init; }

    [Key("The time from the decision to the vessel's arrival.", Unit = "days", Min = 0, Max = 3650)]
    public double LeadDays { get; init; }
}
