using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Models.Logistics.Sections;

namespace OffshoreOM.Models.Logistics;

/// <summary>Numbers the farm's assets, and says how they are connected. Without a task on the plant there are only turbines.</summary>
internal sealed class AssetPlan(LogisticsStudy study)
{
    private readonly int turbines = study.Farm.Turbines;
    private readonly bool hasPlant = study.Tasks.Any(task => task.Asset != AssetKind.Turbine || task.Tow?.CutsString == true);
    private readonly bool hasGaps = study.Tasks.Any(task => task.Tow?.CutsString == true);

    public int Substations => study.Farm.Substations.Count;

    /// <summary>The gap that turbine 0 leaves in its string while it is towed away; 0 if no tow cuts a string.</summary>
    public int FirstGap => hasGaps ? Range(AssetKind.ExportCable).End : 0;

    public int Count => hasGaps ? FirstGap + turbines : hasPlant ? Range(AssetKind.ExportCable).End : turbines;

    public (int First, int End) Range(JobAccount job) =>
        job.Kind == JobKind.StringCut ? (FirstGap, FirstGap + turbines) : Range(job.Task.Asset);

    public (int First, int End) Range(AssetKind kind) => kind switch
    {
        AssetKind.Turbine => (0, turbines),
        AssetKind.ArrayCable => (turbines, 2 * turbines),
        AssetKind.Substation => (2 * turbines, (2 * turbines) + Substations),
        _ => ((2 * turbines) + Substations, 2 * (turbines + Substations)),
    };

    public Connection[] Connections()
    {
        List<Connection> strings = [], substations = [];
        foreach (IReadOnlyList<int> lengths in hasPlant ? study.Farm.Substations : [])
        {
            int first = strings.Count;
            foreach (int length in lengths)
            {
                var reach =
                    new Connection { Substation = substations.Count, FirstTurbine = strings.Count, EndTurbine = strings.Count + length };
                strings.AddRange(Enumerable.Repeat(reach, length));
            }

            substations.Add(new Connection { Substation = substations.Count, FirstTurbine = first, EndTurbine = strings.Count });
        }

        return [.. strings, .. strings, .. substations, .. substations, .. hasGaps ? strings : []];
    }
}
