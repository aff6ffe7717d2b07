using OffshoreOM.Kernels.Farm;

namespace OffshoreOM.Models.Opportunistic;

/// <summary>One of the four kinds of work. For a major repair, hours and material are those of which it takes a share.</summary>
internal sealed record FarmAction(
    FarmActions Kind, string Name, CrewSection Crew, Func<ComponentSection, double> Hours, Func<ComponentSection, double> Material)
{
    public static IReadOnlyList<FarmAction> AllOf(FarmStudy study)
    {
        MaintenanceSection work = study.Maintenance;
        var preventive = new FarmAction(
            FarmActions.Preventive, "preventive", work.Preventive, part => part.Hours.Preventive ?? work.Preventive.Hours, part => part.MaterialCost.Preventive);
        List<FarmAction> actions =
        [
            new(FarmActions.Failure, "failure", work.Failure, part => part.Hours.Failure ?? work.Failure.Hours, part => part.MaterialCost.Failure),
            preventive,
            preventive with { Kind = FarmActions.Major, Name = "major", Crew = work.Major },
        ];
        if (work.Basic is { } basic)
        {
            actions.Add(new(FarmActions.Basic, "basic", basic, part => part.Hours.Basic ?? basic.Hours, part => part.MaterialCost.Basic));
        }

        return actions;
    }
}

/// <summary>A vessel that some action uses.</summary>
internal sealed record FarmVessel(string Name, VesselSection Section, FarmActions Actions)
{
    /// <summary>In the kernel's order, which puts the vessel for failures first.</summary>
    public static IReadOnlyList<FarmVessel> AllOf(FarmStudy study) =>
    [
        .. FarmAction.AllOf(study)
            .Where(action => action.Crew.Vessel is not null)
            .GroupBy(action => action.Crew.Vessel!)
            .Select(users => new FarmVessel(users.Key, study.Vessels![users.Key], users.Aggregate(FarmActions.None, (all, action) => all | action.Kind))),
    ];
}
