using OffshoreOM.Backends;
using OffshoreOM.Basics;
using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Kernels.Logistics.State;
using OffshoreOM.Models.LifeDistributions;
using OffshoreOM.Models.Logistics.Sections;

namespace OffshoreOM.Models.Logistics.Packing;

/// <summary>Packs what the lives of parts are drawn from: their distributions, their rates by year, and their ages at the start.</summary>
internal sealed class LifePacker(LogisticsStudy study, JobAccounts accounts, AssetPlan assets)
{
    private const int Streams = 1 << 16;

    /// <summary>Parts with a shorter mean life use up a block of lives within a few years.</summary>
    private const double FrequentDays = 730;

    /// <summary>With this mean, even the least exponential variate outlasts any farm.</summary>
    private const float NeverFailsMinutes = 1e30f;

    /// <summary>No part is taken to be older, so that its age and its remaining life fit 31 bits together.</summary>
    private const double OldestMinutes = 1e9;

    private readonly Lazy<(KnownAge Age, float[] Series)[]> knownAges = new(() => KnownAgesOf(study, accounts, assets));

    public static int BlocksAhead(JobType[] types) =>
        types.Where(type => type.Has(JobTraits.IsDrawnAhead)).Sum(type => type.EndAsset - type.FirstAsset);

    public void Pack(JobType[] types, LogisticsPolicy policy, StatePlan state, ParameterWriter writer)
    {
        HashSet<int> streams = [WeatherLayout.StartYearStream];
        foreach ((int index, _, TaskSection task, _) in accounts.Failures)
        {
            ref JobType type = ref types[index];
            type.Stream = StreamOf(task.Name, streams);
            type.SamplerOffset = state.Records<LifeSampler>(1);
            type.FirstBlockAhead = BlocksAhead(types) - type.FirstAsset;
            type.Detectable = (float)(task.Preventive?.Detectable ?? 0);
            type.WarningMinutes = policy.Monitors(task) ? WholeMinutes.Of(Calendar.HoursPerDay * task.Preventive!.WarningDays!.Value) : 0;
            if (IsExponential(task))
            {
                double shortestDays = task.Life?.MeanLifeDays ?? (Calendar.DaysPerYear / task.PerYear!.Most);
                type.Traits |= JobTraits.HasExponentialLife
                    | (shortestDays < FrequentDays && task.Preventive is null ? JobTraits.IsDrawnAhead : 0);
                type.MeanLifeMinutes = MeanMinutes(task, study.Farm.StartYear);
            }
            else
            {
                type.Life = LifePacking.Of(
                    task.Life!, task.Life!.MeanLifeDays, stepDays: 1.0 / Calendar.MinutesPerDay, writer.AppendSeries);
            }
        }
    }

    public RateChange[] RateChanges() =>
    [
        .. from job in accounts.Failures
           where job.Task.PerYear is { IsConstant: false }
           from year in study.Farm.Years.Skip(1)
           where job.Task.PerYear!.In(year) != job.Task.PerYear.In(year - 1)
           select new RateChange { Year = year - study.Farm.StartYear, Failure = job.Index, MeanLifeMinutes = MeanMinutes(job.Task, year) },
    ];

    public KnownAge[] KnownAges(ParameterWriter writer)
    {
        Dictionary<float[], Kernels.Lanes.ChebyshevSeries> written = [];
        return Array.ConvertAll(knownAges.Value, known => known.Age with
        {
            Log2RemainingMinutes = written.TryGetValue(known.Series, out var series)
                ? series
                : written[known.Series] = writer.AppendSeries(known.Series),
        });
    }

    private static bool IsExponential(TaskSection task) =>
        task.Life is null or { Distribution: LifeFamily.Exponential } or { MeanLifeDays: > StudyLimits.LifeDays };

    private static float MeanMinutes(TaskSection task, int year) =>
        (task.Life?.MeanLifeDays ?? (Calendar.DaysPerYear / task.PerYear!.In(year))) is <= StudyLimits.LifeDays and var days
            ? (float)(days * Calendar.MinutesPerDay)
            : NeverFailsMinutes;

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

    /// <summary>Failures that a turbine awaits come first, since the first to stop it is blamed for the outage.</summary>
    private static (KnownAge, float[])[] KnownAgesOf(LogisticsStudy study, JobAccounts accounts, AssetPlan assets)
    {
        Dictionary<(TaskSection, int), float[]> fitted = [];
        float[] SeriesOf(TaskSection task, int ageMinutes) =>
            ageMinutes == KnownAge.Failed || IsExponential(task) || task.Life is { Distribution: LifeFamily.Weibull, Shape.IsPoint: true }
                ? []
            : fitted.TryGetValue((task, ageMinutes), out float[]? known) ? known
            : fitted[(task, ageMinutes)] = RemainingLife.Series(task.Life!, (double)ageMinutes / Calendar.MinutesPerDay);

        return
        [
            .. from row in study.Farm.Ages?.Rows ?? []
               let task = study.TaskOf(row)!
               let failure = accounts.All[accounts.TypeOf(task, JobKind.Repair)]
               let minutes =
                   row.AgeDays is { } days ? (int)Math.Round(Math.Min(days * Calendar.MinutesPerDay, OldestMinutes)) : KnownAge.Failed
               orderby !failure.IsAwaited, task.IsRemote, failure.Index, row.Turbine
               select (
                   new KnownAge { Failure = failure.Index, Asset = assets.Range(task.Asset).First + row.Turbine - 1, AgeMinutes = minutes },
                   SeriesOf(task, minutes)),
        ];
    }
}
