using OffshoreOM.Kernels.Opportunistic;
using OffshoreOM.Models.Opportunistic.Sections;

namespace OffshoreOM.Models.Opportunistic;

/// <summary>One of the four kinds of work. For a major repair, hours and material are those of which it takes a share.</summary>
internal sealed record FarmAction(
    FarmActions Kind, string Name, FarmCrewSection Crew, Func<ComponentSection, double> Hours, Func<ComponentSection, double> Material)
{
    public string? VesselFor(ComponentSection component) => component.Vessel?.For(Kind) ?? Crew.Vessel;

    public static IReadOnlyList<FarmAction> AllOf(OpportunisticStudy study)
    {
        MaintenanceSection work = study.Maintenance;
        var preventive = new FarmAction(
            FarmActions.Preventive,
            "preventive",
            work.Preventive,
            part => part.Hours.Preventive ?? work.Preventive.Hours,
            part => part.MaterialCost.Preventive);
        List<FarmAction> actions =
        [
            new(
                FarmActions.Failure,
                "failure",
                work.Failure,
                part => part.Hours.Failure ?? work.Failure.Hours,
                part => part.MaterialCost.Failure),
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
