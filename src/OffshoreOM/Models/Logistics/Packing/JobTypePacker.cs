using OffshoreOM.Backends;
using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Kernels.Logistics.State;
using OffshoreOM.Models.Logistics.Sections;

namespace OffshoreOM.Models.Logistics.Packing;

/// <summary>Packs each job type under a policy, and finds room in the state for its parts.</summary>
internal sealed class JobTypePacker(LogisticsStudy study, JobAccounts accounts, AssetPlan assets, Feasibility feasibility, LifePacker lives)
{
    public JobType[] Pack(LogisticsPolicy policy, StatePlan state, ParameterWriter writer)
    {
        JobAccount[] jobs = accounts.Under(policy);
        JobType[] types = [.. jobs.Select((job, index) => Describe(job, index, policy, writer))];
        foreach (JobAccount job in accounts.All.Take(jobs.Length).Where(job => job.Kind != JobKind.Preventive))
        {
            PlaceParts(ref types[job.Index], state);
        }

        lives.Pack(types, policy, state, writer);
        PlaceDueRows(types, state);
        foreach (JobAccount job in accounts.All.Take(jobs.Length).Where(job => job.Kind == JobKind.Preventive))
        {
            ShareParts(ref types[job.Index], types[types[job.Index].Failure]);
        }

        for (int index = 0; index < types.Length; index++)
        {
            types[index].NextDerating = FirstDerating(types, index + 1);
        }

        return types;
    }

    public static int FirstDerating(JobType[] types, int from) => Array.FindIndex(types, from, type => type.Has(JobTraits.Derates));

    private static JobTraits If(bool applies, JobTraits trait) => applies ? trait : JobTraits.None;

    private static void PlaceParts(ref JobType type, StatePlan state)
    {
        // Two more parts mark the ends of its own queue and of its replacement's.
        int count = type.EndAsset - type.FirstAsset;
        type.PartsOffset = state.Records<Part>(count + 2) - (type.FirstAsset * Words.Of<Part>());
        type.WorkedByOffset = type.Has(JobTraits.MayCall) ? state.Run(count) - type.FirstAsset : 0;
        type.StockOffset = type.Stock > 0 ? state.Run(1 + type.Stock) : 0;
    }

    /// <summary>A part has one job at a time, so its replacement uses the records of its repair.</summary>
    private static void ShareParts(ref JobType replacement, in JobType failure)
    {
        (replacement.QueueEnd, replacement.PartsOffset, replacement.WorkedByOffset) =
            (failure.QueueEnd + 1, failure.PartsOffset, failure.WorkedByOffset);
        (replacement.DueRowsOffset, replacement.DueRowWords, replacement.PlaceInDueRow) =
            (failure.DueRowsOffset, failure.DueRowWords, failure.PlaceInDueRow);
    }

    private void PlaceDueRows(JobType[] types, StatePlan state)
    {
        foreach (IGrouping<AssetKind, JobAccount> failures in accounts.Failures.GroupBy(job => job.Task.Asset))
        {
            ((int first, int end), int rowWords) = (assets.Range(failures.Key), failures.Count());
            int rows = state.Run((end - first) * rowWords) - (first * rowWords);
            foreach ((int place, JobAccount job) in failures.Index())
            {
                (types[job.Index].DueRowsOffset, types[job.Index].DueRowWords, types[job.Index].PlaceInDueRow) = (rows, rowWords, place);
            }
        }
    }

    private JobType Describe(JobAccount job, int index, LogisticsPolicy policy, ParameterWriter writer)
    {
        (TaskSection task, (int first, int end)) = (job.Task, assets.Range(job));
        Vessel[] options = job.Kind == JobKind.StringCut ? [] : [.. feasibility.Options(task, policy)];
        int stock = job.Kind == JobKind.Repair ? policy.Stock.GetValueOrDefault(task.Name) : 0;
        int leadMinutes = (int)Math.Round(task.LeadDays * Calendar.MinutesPerDay);
        return new JobType
        {
            Traits = TraitsOf(job, policy)
                | If(options.Any(vessel => policy.HireOf(vessel.Name).IsChartered), JobTraits.MayCall)
                | If(leadMinutes > 0 && job.IsAwaited, JobTraits.HasLeadTime)
                | If(stock > 0, JobTraits.IsStocked),
            Index = index,
            Account = job.Index,
            AwaitsTeamMask = job.IsAwaited && !job.IsTowed ? -1 : 0,
            WorkMinutes = job.WorkMinutes,
            MinWorkMinutes = study.Shift.MinWorkMinutesOf(task),
            LeadMinutes = leadMinutes,
            FirstAsset = first,
            EndAsset = end,
            QueueEnd = end,
            Options = writer.AppendList<VesselOption>(
                Array.ConvertAll(options, vessel => VesselOption.Of(vessel.Index, vessel.TeamFor(task)))),
            Vessels = ParameterLists.SetOf(options),
            Failure = accounts.TypeOf(task, JobKind.Repair),
            Replacement = accounts.TypeOf(task, JobKind.Preventive),
            OutputLoss = Math.Min((int)Math.Round(task.OutputLoss * Loss.Whole), Loss.Whole - 1),
            EveryMonths = task.EveryMonths ?? 0,
            FirstMonth = (Calendar.MonthsPerYear * (task.FirstYear - study.Farm.StartYear)) + (task.Month ?? policy.ServiceMonth) - 1,
            Stock = stock,
            Tow = job.IsTowed ? TowOf(task) : default,
        };
    }

    private static JobTraits TraitsOf(JobAccount job, LogisticsPolicy policy)
    {
        TaskSection task = job.Task;
        bool isAway = job.IsTowed || job.Kind == JobKind.StringCut;
        bool stopsForWork = !job.StopsAtOnce && (isAway || task.StopsForWork?.Stops != false);
        bool staysStopped = isAway || task.StopsForWork?.IsUntilDone == true || job.Kind == JobKind.Preventive;
        return If(job.StopsAtOnce, JobTraits.StopsAtOnce)
            | If(task.IsRemote, JobTraits.IsRemote)
            | If(job.Kind == JobKind.Repair && task.OutputLoss is > 0 and < 1, JobTraits.Derates)
            | If(stopsForWork, JobTraits.StopsForWork)
            | If(stopsForWork && !staysStopped, JobTraits.RunsBetweenVisits)
            | If(job.Kind == JobKind.Preventive, JobTraits.IsPreventive)
            | If(job.Kind == JobKind.Service, JobTraits.IsService)
            | If(job.Kind is JobKind.Repair or JobKind.Preventive, JobTraits.RenewsPart)
            | If(job.IsAwaited, JobTraits.IsAwaited)
            | If(job.IsTowed, JobTraits.IsTowed)
            | If(job.Kind == JobKind.Repair && policy.ReplacesEarly(task), JobTraits.Warns);
    }

    private TowPlan TowOf(TaskSection task)
    {
        (TowSection tow, Vessel tug) = (task.Tow!, feasibility.VesselNamed(task.Tow!.Vessel));
        return new TowPlan
        {
            Tug = tug.Index,
            LeavingMinutes = tug.LeavingMinutes(tow),
            QuayDays = (int)Math.Min(Math.Ceiling(tow.Hours / study.Port.ShiftHours), LogisticsLimits.Years * Calendar.DaysPerYear),
            ReturningMinutes = tug.ReturningMinutes(tow),
            StringCut = accounts.TypeOf(task, JobKind.StringCut),
        };
    }
}
