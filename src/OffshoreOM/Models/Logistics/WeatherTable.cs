using System.Runtime.CompilerServices;
using OffshoreOM.Backends;
using OffshoreOM.Basics;
using OffshoreOM.Binding;
using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Kernels.Logistics.State;
using OffshoreOM.Kernels.Random;
using OffshoreOM.Models.Logistics.Sections;
using OffshoreOM.Site;
using static System.FormattableString;

namespace OffshoreOM.Models.Logistics;

/// <summary>
/// Prepares the weather as the kernel reads it: the output of every hour, and each vessel's window on every day.
/// Generated weather comes as a pool of series, which the replications of a block take in turn.
/// </summary>
internal sealed class WeatherTable
{
    /// <summary>Enough for the variation between them to be estimated, and few enough to stay on a device.</summary>
    public const int GeneratedSeries = 64;

    public const long ReplicationsPerPool = 1 << 16;

    private const int SampleYears = 20;

    private readonly SiteClimate climate;
    private readonly IReadOnlyList<Vessel> vessels;
    private readonly StudyInputs inputs;
    private readonly int morningHour, minWorkMinutes;
    private (long Seed, long Pool, WeakReference<SharedTable> Table)? latest;

    public WeatherTable(LogisticsStudy study, SiteClimate climate, IReadOnlyList<Vessel> vessels, StudyInputs inputs)
    {
        (this.climate, this.vessels, this.inputs) = (climate, vessels, inputs);
        (morningHour, minWorkMinutes) = (study.Shift.StartHour, study.Shift.MinWorkMinutes);
        int series = climate.IsGenerated ? GeneratedSeries : 1;
        int years = climate.IsGenerated ? climate.Years ?? study.Farm.LifeYears : climate.Record(0, 0).Years;
        Layout = new WeatherLayout
        {
            Series = series,
            YearsPerSeries = years,
            StartYears = climate.RandomStartYear ? years : 1,
            DaysOffset = DaysOffsetOf(series, years),
            DayWords = Words.Of<DayAtSea>() + vessels.Count,
        };
    }

    public WeatherLayout Layout { get; }

    public int TableWords => WordsOf(Layout);

    /// <summary>Cases that differ in nothing that the table depends on share it.</summary>
    public SharedTable For(long seed, long replication)
    {
        (seed, long pool) = climate.IsGenerated ? (seed, replication / ReplicationsPerPool) : (0, 0);
        if (latest is { } known && (known.Seed, known.Pool) == (seed, pool) && known.Table.TryGetTarget(out SharedTable? table))
        {
            return table;
        }

        table = inputs.Cached("logistics tables", () => new RecentCache<string, SharedTable>(4))
            .Get(KeyOf(seed, pool * GeneratedSeries, Layout), () => Build(seed, pool * GeneratedSeries, Layout));
        latest = (seed, pool, new WeakReference<SharedTable>(table));
        return table;
    }

    /// <summary>Only the generated series that a few consecutive replications take, since their draw may change the table.</summary>
    public (WeatherLayout Layout, SharedTable Table) ForFew(long seed, long first, int replications)
    {
        WeatherLayout layout = Layout with { Series = replications, DaysOffset = DaysOffsetOf(replications, Layout.YearsPerSeries) };
        long series = (first / ReplicationsPerPool * GeneratedSeries) + (first % GeneratedSeries);
        return (layout, inputs.Cached("logistics parts", () => new RecentCache<string, SharedTable>(4 * GeneratedSeries / replications))
            .Get(KeyOf(seed, series, layout), () => Build(seed, series, layout)));
    }

    /// <summary>Judged on the record, or on a sample of generated years.</summary>
    public bool EverLetsWork(Vessel vessel)
    {
        HourlyWeather weather = inputs.Cached("logistics samples", () => new RecentCache<string, HourlyWeather>(4))
            .Get(climate.Identity, () => climate.Record(SampleYears, seed: 0));
        return Enumerable.Range(0, weather.Years * Calendar.DaysPerYear).Any(day => WorkMinutes(vessel, Window(vessel, weather, day)) > 0);
    }

    private static int WorkMinutes(Vessel vessel, (int Opens, int Closes) window) =>
        window.Closes - window.Opens - (2 * vessel.Section.TransferMinutes);

    private static int DaysOffsetOf(int series, int years) => (series * years * Calendar.HoursPerYear) + 2;

    private static int WordsOf(WeatherLayout layout) =>
        layout.DaysOffset + (layout.Series * layout.YearsPerSeries * Calendar.DaysPerYear * layout.DayWords);

    private string KeyOf(long seed, long firstSeries, WeatherLayout layout) =>
        Invariant($"{climate.Identity} {layout.YearsPerSeries} {seed} {firstSeries} {morningHour} {minWorkMinutes} ")
        + string.Join(';', vessels.Select(vessel => Invariant($"{vessel.ShiftHours} {vessel.TravelMinutes} ")
            + Invariant($"{vessel.Section.TransferMinutes} {vessel.Section.MaxWaveM} {vessel.Section.MaxWindMps}")));

    private SharedTable Build(long seed, long firstSeries, WeatherLayout layout)
    {
        int[] words = new int[WordsOf(layout)];
        Parallel.For(0, layout.Series, new ParallelOptions { MaxDegreeOfParallelism = inputs.HostThreads }, series =>
        {
            long seriesSeed = ReplicationKey.Scramble(ReplicationKey.Scramble(seed) + firstSeries + series + 1);
            HourlyWeather weather = climate.Record(Layout.YearsPerSeries, (ulong)seriesSeed);
            int hours = weather.WindMps.Length, dayWords = hours / Calendar.HoursPerDay * Layout.DayWords;
            WritePowers(weather, words.AsSpan(1 + (series * hours), hours));
            WriteDays(weather, words.AsSpan(layout.DaysOffset + (series * dayWords), dayWords));
        });

        for (int hour = 1; hour < layout.DaysOffset; hour++)
        {
            words[hour] = unchecked(words[hour] + words[hour - 1]);
        }

        return new SharedTable(words);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void WritePowers(HourlyWeather weather, Span<int> powers)
    {
        PowerCurve curve = climate.Curve!;
        double unitsPerMw = curve.MaxPowerMw > 0 ? (1 << WeatherLayout.PowerBits) / curve.MaxPowerMw : 0;
        for (int hour = 0; hour < powers.Length; hour++)
        {
            powers[hour] = (int)((curve.PowerMw(weather.WindMps[hour] * climate.HubWindFactor) * unitsPerMw) + 0.5);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void WriteDays(HourlyWeather weather, Span<int> days)
    {
        for (int day = 0; !days.IsEmpty; day++, days = days[Layout.DayWords..])
        {
            ref DayAtSea atSea = ref Unsafe.As<int, DayAtSea>(ref days[0]);
            for (int index = 0; index < vessels.Count; index++)
            {
                (int opens, int closes) = Window(vessels[index], weather, day);
                int minutes = WorkMinutes(vessels[index], (opens, closes));
                atSea.Open |= minutes > 0 ? 1 << index : 0;
                atSea.Fair |= minutes >= minWorkMinutes ? 1 << index : 0;
                days[Words.Of<DayAtSea>() + index] =
                    minutes > 0 ? (opens + vessels[index].Section.TransferMinutes) | (minutes << WeatherLayout.WindowBits) : 0;
            }
        }
    }

    /// <summary>The earliest of the longest runs of hours within the limits, less the travel, in minutes from the morning.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int Opens, int Closes) Window(Vessel vessel, HourlyWeather weather, int day)
    {
        // Records hold single precision, in which a wave of 1.1 m is higher than 1.1.
        float maxWaveM = (float)(vessel.Section.MaxWaveM ?? double.PositiveInfinity);
        float maxWindMps = (float)((vessel.Section.MaxWindMps ?? double.PositiveInfinity) / climate.HubWindFactor);
        (float[] winds, float[] waves) = (weather.WindMps, weather.WaveM ?? weather.WindMps);
        (int run, int longest, int longestEnd) = (0, 0, 0);
        for (int end = 1, hour = (day * Calendar.HoursPerDay) + morningHour; end <= vessel.ShiftHours; end++, hour++)
        {
            hour = hour == winds.Length ? 0 : hour;
            run = (waves[hour] <= maxWaveM) & (winds[hour] <= maxWindMps) ? run + 1 : 0;
            (longest, longestEnd) = run > longest ? (run, end) : (longest, longestEnd);
        }

        return ((60 * (longestEnd - longest)) + vessel.TravelMinutes, (60 * longestEnd) - vessel.TravelMinutes);
    }
}
