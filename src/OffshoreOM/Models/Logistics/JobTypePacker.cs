using OffshoreOM.Backends;
using OffshoreOM.Basics;
using OffshoreOM.Kernels.Logistics;
using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Kernels.Logistics.State;
using OffshoreOM.Kernels.Random;
using OffshoreOM.Models.LifeDistributions;
using OffshoreOM.Models.Logistics.Sections;

namespace OffshoreOM.Models.Logistics;

/// <summary>Packs all that no policy changes of each job type, and finds room in the state for its parts.</summary>
internal static class JobTypePacker
{
    private const int Streams = 1 << 16;

    /// <summary>Parts with a shorter mean life use up a block of lives within a few years.</summary>
    private const double FrequentDays = 730;

    public static JobType[] Pack(IReadOnlyList<Work> work, AssetPlan assets, Money money, StatePlan state, ParameterWriter writer)
    {
        JobType[] types = [.. work.Select(item => Describe(item, assets, money))];
        HashSet<int> streams = [WeatherLayout.StartYearStream];
        foreach (Work item in work.Where(item => item.Kind != WorkKind.Preventive))
        {
            ref JobType type = ref types[item.Index];

            // Two more parts, for the ends of its own queue and of its preventive twin's.
            type.PartsOffset = state.Records<Part>(type.EndAsset - type.FirstAsset + 2) - (type.FirstAsset * Words.Of<Part>());
            if (item.Kind == WorkKind.Repair)
            {
                type.Stream = StreamOf(item.Task.Name, streams);
                type.StreamOffset = state.Records<RandomStream>(1);
                type.FirstBlockAhead = BlocksAhead(types) - type.FirstAsset;
                PackLife(item.Task, ref type, writer);
            }
        }

        foreach (IGrouping<AssetKind, Work> failures in work.Where(item => item.Kind == WorkKind.Repair).GroupBy(item => item.Task.Asset))
        {
            ((int first, int end), int rowWords) = (assets.Range(failures.Key), failures.Count());
            int rows = state.Run((end - first) * rowWords) - (first * rowWords);
            foreach ((int place, Work item) in failures.Index())
            {
                types[item.Index] = types[item.Index] with { DueRowsOffset = rows, DueRowWords = rowWords, PlaceInDueRow = place };
            }
        }

        foreach (Work item in work.Where(item => item.Kind == WorkKind.Preventive))
        {
            ref JobType type = ref types[item.Index], failure = ref types[work.First(other => other.Task == item.Task).Index];
            (type.Twin, failure.Twin, type.QueueEnd, type.PartsOffset) =
                (failure.Index, type.Index, failure.QueueEnd + 1, failure.PartsOffset);
            (type.DueRowsOffset, type.DueRowWords, type.PlaceInDueRow) =
                (failure.DueRowsOffset, failure.DueRowWords, failure.PlaceInDueRow);
        }

        for (int index = 0; index < types.Length; index++)
        {
            types[index].NextDerating = FirstDerating(types, index + 1);
        }

        return types;
    }

    public static int FirstDerating(JobType[] types, int from) => Array.FindIndex(types, from, type => type.Has(JobTraits.Derates));

    public static int BlocksAhead(JobType[] types) =>
        types.Where(type => type.Has(JobTraits.IsDrawnAhead)).Sum(type => type.EndAsset - type.FirstAsset);

    private static JobType Describe(Work item, AssetPlan assets, Money money)
    {
        (TaskSection task, (int first, int end)) = (item.Task, assets.Range(item.Task.Asset));
        bool stopsForWork = !item.StopsAtOnce && task.StopsForWork?.Stops != false;
        bool pauses = stopsForWork && task.StopsForWork?.IsUntilDone != true && item.Kind != WorkKind.Preventive;
        return new JobType
        {
            Traits = If(item.StopsAtOnce, JobTraits.StopsAtOnce)
                | If(task.IsRemote, JobTraits.IsRemote)
                | If(item.Kind == WorkKind.Repair && task.OutputLoss is > 0 and < 1, JobTraits.Derates)
                | If(stopsForWork, JobTraits.StopsForWork)
                | If(pauses, JobTraits.Pauses)
                | If(item.Kind == WorkKind.Preventive, JobTraits.IsPreventive)
                | If(item.Kind == WorkKind.Service, JobTraits.IsService)
                | If(item.IsAwaited, JobTraits.IsAwaited),
            Index = item.Index,
            AwaitedMask = item.IsAwaited ? -1 : 0,
            Minutes = item.Minutes,
            LeadMinutes = (int)Math.Round(task.LeadDays * Calendar.MinutesPerDay),
            FirstAsset = first,
            EndAsset = end,
            QueueEnd = end,
            Twin = JobType.None,
            OutputLoss = Math.Min((int)Math.Round(task.OutputLoss * Loss.Whole), Loss.Whole - 1),
            EveryMonths = task.EveryMonths ?? 0,
            Detectable = (float)(task.Preventive?.Detectable ?? 0),
            MaterialCost = money.Units(item.MaterialCost),
        };
    }

    private static JobTraits If(bool applies, JobTraits trait) => applies ? trait : JobTraits.None;

    private static void PackLife(TaskSection task, ref JobType type, ParameterWriter writer)
    {
        double meanDays = task.Life?.MeanLifeDays ?? (Calendar.DaysPerYear / task.PerYear!.Value);
        if (meanDays > StudyLimits.LifeDays)
        {
            type.Life = new LifeParameters { Kind = LifeKind.Uniform, Centre = Life.LongestMinutes };
        }
        else if (task.Life is null or { Distribution: LifeFamily.Exponential })
        {
            type.Traits |= JobTraits.HasExponentialLife | If(meanDays < FrequentDays && task.Preventive is null, JobTraits.IsDrawnAhead);
            type.MeanLifeMinutes = (float)(meanDays * Calendar.MinutesPerDay);
        }
        else
        {
            type.Life = LifePacking.Of(task.Life, meanDays, stepDays: 1.0 / Calendar.MinutesPerDay, writer.AppendSeries);
        }
    }

    /// <summary>By its name, so that a task keeps its random lives in a case that removes another.</summary>
    private static int StreamOf(string name, HashSet<int> taken)
    {
        int stream = name.Aggregate(0, (hash, letter) => ((hash * 31) + letter) % (Streams - 15));
        while (!taken.Add(stream))
        {
            stream = (stream + 1) % Streams;
        }

        return stream;
    }
}
