using OffshoreOM.Kernels.Opportunistic;

namespace OffshoreOM.Models.Opportunistic;

/// <summary>A vessel that some action uses.</summary>
internal sealed record FarmVessel(string Name, VesselSection Section, FarmActions Actions)
{
    /// <summary>In the kernel's order, which puts the vessel for failures first.</summary>
    public static IReadOnlyList<FarmVessel> AllOf(OpportunisticStudy study)
    {
        List<FarmVessel> used = [];
        foreach (FarmAction action in study.Actions)
        {
            if (action.Crew.Vessel is not { } name)
            {
                continue;
            }

            int index = used.FindIndex(vessel => vessel.Name == name);
            if (index < 0)
            {
                used.Add(new FarmVessel(name, study.Vessels![name], action.Kind));
            }
            else
            {
                used[index] = used[index] with { Actions = used[index].Actions | action.Kind };
            }
        }

        return used;
    }
}
