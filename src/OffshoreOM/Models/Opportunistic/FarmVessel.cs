using OffshoreOM.Kernels.Farm;

namespace OffshoreOM.Models.Opportunistic;

/// <summary>A vessel that some action uses.</summary>
internal sealed record FarmVessel(string Name, VesselSection Section, FarmActions Actions)
{
    /// <summary>In the kernel's order, which puts the vessel for failures first.</summary>
    public static IReadOnlyList<FarmVessel> AllOf(FarmStudy study) =>
    [
        .. FarmAction.AllOf(study)
            .Where(action => action.Crew.Vessel is not null)
            .GroupBy(action => action.Crew.Vessel!)
            .Select(users => new FarmVessel(
                users.Key, study.Vessels![users.Key], users.Aggregate(FarmActions.None, (all, action) => all | action.Kind))),
    ];
}
