using OffshoreOM.Kernels.Opportunistic;
using OffshoreOM.Models.Opportunistic.Sections;

namespace OffshoreOM.Models.Opportunistic;

/// <summary>A vessel that some action uses.</summary>
internal sealed record FarmVessel(string Name, FarmVesselSection Section, FarmActions Actions)
{
    /// <summary>What it does on each component. Null where all components have the same vessels.</summary>
    public FarmActions[]? ActionsByComponent { get; init; }

    public int LeadTicks => (int)Math.Round(Section.LeadDays * 24 * RecordParameters.TicksPerHour);

    /// <summary>In the kernel's order, which puts the vessel for failures first.</summary>
    public static IReadOnlyList<FarmVessel> AllOf(OpportunisticStudy study)
    {
        List<FarmVessel> used = [];
        bool differ = false;
        foreach (FarmAction action in study.Actions)
        {
            string? first = action.VesselFor(study.Components[0]);
            Add(used, study, first, action.Kind);
            for (int component = 1; component < study.Components.Count; component++)
            {
                if (action.VesselFor(study.Components[component]) is var name && name != first)
                {
                    Add(used, study, name, action.Kind);
                    differ = true;
                }
            }
        }

        return differ ? used.ConvertAll(vessel => vessel with { ActionsByComponent = ActionsOf(vessel.Name, study) }) : used;
    }

    private static void Add(List<FarmVessel> used, OpportunisticStudy study, string? name, FarmActions action)
    {
        if (name is null)
        {
            return;
        }

        int index = used.FindIndex(vessel => vessel.Name == name);
        if (index < 0)
        {
            used.Add(new FarmVessel(name, study.Vessels![name], action));
        }
        else
        {
            used[index] = used[index] with { Actions = used[index].Actions | action };
        }
    }

    private static FarmActions[] ActionsOf(string name, OpportunisticStudy study) =>
    [
        .. study.Components.Select(component => study.Actions.Where(action => action.VesselFor(component) == name)
            .Aggregate(FarmActions.None, (all, action) => all | action.Kind)),
    ];
}
