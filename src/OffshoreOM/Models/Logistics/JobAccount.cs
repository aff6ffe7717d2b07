using OffshoreOM.Models.Logistics.Sections;

namespace OffshoreOM.Models.Logistics;

internal enum JobKind
{
    Repair,
    Preventive,
    Service,

    /// <summary>The gap that a towed turbine leaves in its string. It is no work, but downtime is blamed on it.</summary>
    StringCut,
}

/// <summary>
/// One kind of job of one task, as the tallies count it. The accounts are the same under every policy. Those of work at sea
/// come first, in the order of dispatch, and the kernel has a job type for each. The same jobs in port follow.
/// </summary>
internal sealed record JobAccount(int Index, JobKind Kind, TaskSection Task, bool IsTowed)
{
    public double MaterialCost => Kind switch
    {
        JobKind.Preventive => Task.Preventive!.MaterialCost,
        JobKind.StringCut => 0,
        _ => Task.MaterialCost,
    };

    public int WorkMinutes =>
        WholeMinutes.Of(IsTowed ? Task.Tow!.Hours : (Kind == JobKind.Preventive ? Task.Preventive!.Hours : Task.Hours) ?? 0);

    /// <summary>It stops turbines only by cutting them off.</summary>
    public bool IsOnPlant => Task.Asset != AssetKind.Turbine || Kind == JobKind.StringCut;

    public bool StopsAtOnce => Kind == JobKind.Repair && Task.OutputLoss == 1;

    /// <summary>A turbine stands still until it is done.</summary>
    public bool IsAwaited => StopsAtOnce && !Task.IsRemote && !IsOnPlant;
}

/// <summary>All the accounts of a study.</summary>
internal sealed class JobAccounts
{
    private readonly JobAccount[] all;

    public JobAccounts(LogisticsStudy study)
    {
        (JobKind Kind, TaskSection Task)[] atSea =
        [
            .. study.Tasks.Where(task => !task.IsService).Select(task => (JobKind.Repair, task)),
            .. study.Tasks.Where(task => task.Preventive is not null).Select(task => (JobKind.Preventive, task)),
            .. study.Tasks.Where(task => task.IsService).Select(task => (JobKind.Service, task)),
            .. study.Tasks.Where(task => task.Tow?.CutsString == true).Select(task => (JobKind.StringCut, task)),
        ];
        (JobTypes, FailureTypes) = (atSea.Length, atSea.Count(job => job.Kind == JobKind.Repair));
        all =
        [
            .. atSea.Concat(atSea.Where(job => job.Task.Tow is not null && job.Kind != JobKind.StringCut))
                .Select((job, index) => new JobAccount(index, job.Kind, job.Task, IsTowed: index >= atSea.Length)),
        ];
    }

    public IReadOnlyList<JobAccount> All => all;

    public int JobTypes { get; }

    public int FailureTypes { get; }

    /// <summary>The repairs at sea, whose numbers are those of the failure types.</summary>
    public IEnumerable<JobAccount> Failures => all.Take(FailureTypes);

    /// <summary>The account of each of the kernel's job types under a policy.</summary>
    public JobAccount[] Under(LogisticsPolicy policy) =>
    [
        .. all.Take(JobTypes).Select(job => job.Kind != JobKind.StringCut && policy.Tows(job.Task)
            ? Array.FindLast(all, other => other.Kind == job.Kind && other.Task == job.Task)!
            : job),
    ];

    /// <summary>The number of a task's job type, or -1 if it has none of that kind.</summary>
    public int TypeOf(TaskSection task, JobKind kind) => Array.FindIndex(all, job => job.Kind == kind && job.Task == task);
}
