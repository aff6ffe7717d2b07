using OffshoreOM.Models.Logistics.Sections;

namespace OffshoreOM.Models.Logistics;

internal enum WorkKind
{
    Repair,
    Preventive,
    Service,
}

/// <summary>One kind of job of one task. The list is the same under every policy, so tallies mean the same under each.</summary>
/// <param name="Index">Its place in the order of dispatch.</param>
internal sealed record Work(int Index, WorkKind Kind, TaskSection Task)
{
    public int Minutes => WholeMinutes.Of(Kind == WorkKind.Preventive ? Task.Preventive!.Hours : Task.Hours);

    public double MaterialCost => Kind == WorkKind.Preventive ? Task.Preventive!.MaterialCost : Task.MaterialCost;

    public bool IsOnPlant => Task.Asset != AssetKind.Turbine;

    public bool StopsAtOnce => Kind == WorkKind.Repair && Task.OutputLoss == 1;

    /// <summary>A turbine stands still until a team has done it.</summary>
    public bool IsAwaited => StopsAtOnce && !Task.IsRemote && !IsOnPlant;

    public static Work[] AllOf(LogisticsStudy study)
    {
        (WorkKind Kind, TaskSection Task)[] all =
        [
            .. study.Tasks.Where(task => !task.IsService).Select(task => (WorkKind.Repair, task)),
            .. study.Tasks.Where(task => task.Preventive is not null).Select(task => (WorkKind.Preventive, task)),
            .. study.Tasks.Where(task => task.IsService).Select(task => (WorkKind.Service, task)),
        ];
        return [.. all.Select((work, index) => new Work(index, work.Kind, work.Task))];
    }
}
