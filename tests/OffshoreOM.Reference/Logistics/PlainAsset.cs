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

    /// <summary>The end of its latest visit or tow. It is never, while it is away and has not been given its return.</summary>
    public int FreeMinute { get; set; }

    public bool IsAway => FreeMinute == int.MaxValue;

    /// <summary>For a turbine: what stands for its place in the string, which is stopped while a tow cuts it.</summary>
    public PlainAsset? Gap { get; private set; }

    /// <summary>Counts its changes, so that a due date that has moved can be ignored.</summary>
    public int Version { get; set; }

    public double Loss =>
        Holders.Count > 0 ? 1 : Parts.Select(part => part.Job?.Kind == JobKind.Repair ? part.Task.OutputLoss : 0).DefaultIfEmpty().Max();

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
                    upstream.Add(turbine.Gap = new PlainAsset(AssetKind.ArrayCable, turbine.Number));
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

    /// <summary>The lives that it has begun at the present failure rate.</summary>
    public int Lives { get; set; }

    /// <summary>The simulated year, from 0, since which that rate holds.</summary>
    public int RateSinceYear { get; set; }

    public long FailsAtAge { get; set; } = long.MaxValue;

    public long WarnsAtAge { get; set; } = long.MaxValue;

    public PlainJob? Job { get; set; }
}

/// <param name="Rank">Of its kind and task, in the order of dispatch.</param>
internal sealed record PlainJob(PlainPart Part, JobKind Kind, int Rank, int OpenedMinute, int SpareMinute)
{
    public int LeftMinutes { get; set; }

    /// <summary>The vessels that have worked on it.</summary>
    public HashSet<string> WorkedBy { get; } = [];

    public bool IsBegun => WorkedBy.Count > 0;

    public int VisitEndsMinute { get; set; }

    public required bool IsTowed { get; init; }

    /// <summary>A turbine stands still until it is done.</summary>
    public bool IsAwaited => Kind == JobKind.Repair && Task is { OutputLoss: 1, IsRemote: false, Asset: AssetKind.Turbine };

    public bool IsBeingWorkedOn { get; set; }

    /// <summary>What its turbine's downtime is put down to while no team is at work on it.</summary>
    public string Wait { get; set; } = "next_shift";

    public TaskSection Task => Part.Task;

    public PlainAsset Asset => Part.Asset;

    public bool Equals(PlainJob? other) => ReferenceEquals(this, other);

    public override int GetHashCode() => HashCode.Combine(Rank, OpenedMinute);
}
