using OffshoreOM.Models.Logistics;
using OffshoreOM.Models.Logistics.Sections;

namespace OffshoreOM.Reference.Logistics;

/// <summary>A turbine, cable or substation.</summary>
/// <param name="number">Among those of its kind.</param>
internal sealed class PlainAsset(AssetKind kind, int number)
{
    public AssetKind Kind => kind;

    public int Number => number;

    public List<PlainPart> Parts { get; } = [];

    /// <summary>The jobs that hold it stopped. The first is blamed.</summary>
    public List<PlainJob> Holders { get; } = [];

    /// <summary>For a turbine: the plant that can cut it off, from the shore outwards.</summary>
    public List<PlainAsset> Upstream { get; } = [];

    /// <summary>The turbines that it can cut off. A turbine has itself.</summary>
    public List<PlainAsset> Downstream { get; } = [];

    public int AgeMinutes { get; set; }

    public int AgedUntilMinute { get; set; }

    public int BookedUntilMinute { get; set; }

    public int VisitedDay { get; set; } = -1;

    /// <summary>Counts its changes, so that a due date that has moved can be ignored.</summary>
    public int Version { get; set; }

    public double Loss =>
        Holders.Count > 0 ? 1 : Parts.Select(part => part.Job?.Kind == WorkKind.Repair ? part.Task.OutputLoss : 0).DefaultIfEmpty().Max();

    public static List<PlainAsset> AllOf(LogisticsStudy study)
    {
        List<PlainAsset> turbines = [], plant = [];
        foreach ((int number, IReadOnlyList<int> strings) in study.Farm.Substations.Index())
        {
            PlainAsset[] toShore = [new(AssetKind.ExportCable, number), new(AssetKind.Substation, number)];
            plant.AddRange(toShore);
            foreach (int length in strings)
            {
                List<PlainAsset> upstream = [.. toShore];
                for (int place = 0; place < length; place++)
                {
                    PlainAsset cable = new(AssetKind.ArrayCable, turbines.Count), turbine = new(AssetKind.Turbine, turbines.Count);
                    plant.Add(cable);
                    upstream.Add(cable);
                    turbines.Add(turbine);
                    turbine.Upstream.AddRange(upstream);
                    turbine.Downstream.Add(turbine);
                    upstream.ForEach(asset => asset.Downstream.Add(turbine));
                }
            }
        }

        List<PlainAsset> all = [.. turbines, .. plant];
        all.ForEach(
            asset => asset.Parts.AddRange(study.Tasks.Where(task => task.Asset == asset.Kind).Select(task => new PlainPart(asset, task))));
        return all;
    }
}

/// <summary>One task on one asset.</summary>
internal sealed class PlainPart(PlainAsset asset, TaskSection task)
{
    public PlainAsset Asset => asset;

    public TaskSection Task => task;

    public int Lives { get; set; }

    public long FailsAtAge { get; set; } = long.MaxValue;

    public long WarnsAtAge { get; set; } = long.MaxValue;

    public PlainJob? Job { get; set; }
}

/// <param name="Rank">Of its kind and task, in the order of dispatch.</param>
internal sealed record PlainJob(PlainPart Part, WorkKind Kind, int Rank, int OpenedMinute, int SpareMinute)
{
    public int LeftMinutes { get; set; }

    public bool IsBegun { get; set; }

    public bool IsBeingWorkedOn { get; set; }

    /// <summary>Why no team is at work on it.</summary>
    public string Wait { get; set; } = "next_shift";

    public TaskSection Task => Part.Task;

    public PlainAsset Asset => Part.Asset;

    public bool Equals(PlainJob? other) => ReferenceEquals(this, other);

    public override int GetHashCode() => HashCode.Combine(Rank, OpenedMinute);
}
