using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using OffshoreOM.Backends;
using OffshoreOM.Basics;
using OffshoreOM.Binding;
using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Kernels.Random;
using OffshoreOM.Models.Logistics.Sections;
using OffshoreOM.Site;
using static System.FormattableString;

namespace OffshoreOM.Models.Logistics.Weather;

/// <summary>
/// Prepares the weather as the kernel reads it: the output of every hour, each vessel's window in every shift, and the prices.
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
    private readonly ScaledPrices? prices;
    private readonly StudyInputs inputs;
    private readonly ShiftSection shift;
    private readonly int years;
    private readonly bool expectsNights;
    private readonly string[] vesselKeys;
    private readonly string tableKey;
    private readonly SeriesStore store;
    private Latest? latest;

    public WeatherTable(LogisticsStudy study, SiteClimate climate, IReadOnlyList<Vessel> vessels, ScaledPrices? prices, StudyInputs inputs)
    {
        (this.climate, this.vessels, this.prices, this.inputs, shift) = (climate, vessels, prices, inputs, study.Shift);
        years = climate.IsGenerated ? climate.Years ?? study.Farm.SimulatedYears : climate.Record(0, 0).Years;
        expectsNights = vessels.Any(vessel => study.Policies.Any(vessel.WorksNights) || study.Searches($"fleet.{vessel.Name}.nights"));
        vesselKeys = [.. vessels.Select(KeyOf)];
        tableKey = Invariant(
            $"{climate.Identity} {years} {shift.StartHour} {shift.Hours} {prices?.Identity} {string.Join(';', vesselKeys)}");
        store = inputs.Cached(Invariant($"logistics series {Series} {years}"), () => new SeriesStore(Series, years));
        store.Expect(climate.WeatherIdentity, tableKey, inputs.WillBeVaried);
    }

    public int Series => climate.IsGenerated ? GeneratedSeries : 1;

    public int TableWords => WordsOf(LayoutOf(Series, expectsNights));

    /// <summary>Cases that differ in nothing that the table depends on share it, and so do all of a study's policies.</summary>
    public (WeatherLayout Layout, SharedTable Table) For(LogisticsPolicy policy, long seed, long replication)
    {
        (seed, long pool) = climate.IsGenerated ? (seed, replication / ReplicationsPerPool) : (0, 0);
        WeatherLayout layout = LayoutOf(Series, HasNights(policy));
        if (latest is { } known && (known.Seed, known.Pool, known.DayWords) == (seed, pool, layout.DayWords)
            && known.Table.TryGetTarget(out SharedTable? table))
        {
            return (layout, table);
        }

        table = inputs.Cached("logistics tables", () => new RecentCache<string, SharedTable>(4))
            .Get(KeyOf(seed, pool * GeneratedSeries, layout), () => Build(seed, pool * GeneratedSeries, layout));
        latest = new Latest(seed, pool, layout.DayWords, new WeakReference<SharedTable>(table));
        return (layout, table);
    }

    /// <summary>Only the generated series that a few consecutive replications take, since their draw may change the table.</summary>
    public (WeatherLayout Layout, SharedTable Table) ForFew(LogisticsPolicy policy, long seed, long first, int replications)
    {
        WeatherLayout layout = LayoutOf(replications, HasNights(policy));
        long series = (first / ReplicationsPerPool * GeneratedSeries) + (first % GeneratedSeries);
        return (layout, inputs.Cached("logistics parts", () => new RecentCache<string, SharedTable>(4 * GeneratedSeries / replications))
            .Get(KeyOf(seed, series, layout), () => Build(seed, series, layout)));
    }

    /// <summary>The longest that the weather ever lets a vessel work: a team in one day shift, or a tug without a break.</summary>
    /// <remarks>It is judged on the record, or on a sample of generated years.</remarks>
    public long LongestWorkMinutes(Vessel vessel) => inputs.Cached("logistics spells", () => new RecentCache<string, StrongBox<long>>(256))
        .Get(Invariant($"{climate.Identity} {shift.StartHour} {KeyOf(vessel)}"), () =>
        {
            HourlyWeather weather = inputs.Cached("logistics samples", () => new RecentCache<string, HourlyWeather>(4))
                .Get(climate.WeatherIdentity, () => climate.Record(SampleYears, seed: 0));
            HourSet workable = WorkableHours.Of(vessel, weather, climate);
            int longest = 0;
            for (int hour = shift.StartHour; hour < workable.Hours && longest < vessel.WorkMinutes; hour += Calendar.HoursPerDay)
            {
                longest = Math.Max(longest, AccessWindows.OfShift(vessel, workable, hour).Minutes);
            }

            return new(vessel.IsTug ? (long)Calendar.MinutesPerHour * workable.LongestRun() : longest);
        }).Value;

    private string KeyOf(Vessel vessel) =>
        Invariant($"{vessel.IsTug} {vessel.ShiftHours} {vessel.TravelMinutes} {vessel.Section.TransferMinutes} ")
        + WorkableHours.KeyOf(vessel, climate);

    private bool HasNights(LogisticsPolicy policy) => expectsNights || vessels.Any(vessel => vessel.WorksNights(policy));

    private WeatherLayout LayoutOf(int series, bool hasNights)
    {
        int shiftWords = WeatherLayout.WordOf(vessels.Count), dayWords = shiftWords * (hasNights ? 2 : 1);
        int daysOffset = (series * years * Calendar.HoursPerYear) + 2;
        return new WeatherLayout
        {
            Series = series,
            YearsPerSeries = years,
            StartYears = climate.RandomStartYear ? years : 1,
            DaysOffset = daysOffset,
            DayWords = dayWords,
            ShiftWords = shiftWords,
            Market = (prices?.Layout ?? default) with { PricesOffset = daysOffset + (series * years * Calendar.DaysPerYear * dayWords) },
        };
    }

    private int WordsOf(WeatherLayout layout) => layout.Market.PricesOffset + (prices?.Words.Length ?? 0);

    private string KeyOf(long seed, long firstSeries, WeatherLayout layout) =>
        Invariant($"{tableKey} {seed} {firstSeries} {layout.DayWords}");

    private SharedTable Build(long seed, long firstSeries, WeatherLayout layout)
    {
        int[] words = GC.AllocateUninitializedArray<int>(WordsOf(layout));
        int hours = years * Calendar.HoursPerYear, dayWords = years * Calendar.DaysPerYear * layout.DayWords;
        var keptOutputs = new int[]?[layout.Series];
        Parallel.For(0, layout.Series, new ParallelOptions { MaxDegreeOfParallelism = inputs.HostThreads }, index =>
        {
            long seriesSeed = ReplicationKey.Scramble(ReplicationKey.Scramble(seed) + firstSeries + index + 1);
            PreparedSeries Prepare() => new(climate.Record(years, (ulong)seriesSeed));
            PreparedSeries? series = store.Kept(climate.WeatherIdentity, seriesSeed, Prepare);
            keptOutputs[index] = series?.CumulativeOutput(climate);
            if (series is null)
            {
                (series = Prepare()).WriteCumulativeOutput(climate, words.AsSpan(1 + (index * hours), hours));
            }

            Span<int> days = words.AsSpan(layout.DaysOffset + (index * dayWords), dayWords);
            days.Clear();
            foreach (Vessel vessel in vessels)
            {
                WriteAccess(vessel, vesselKeys[vessel.Index], series, layout, days);
            }
        });

        // The sums of each series start from 0, and in the table they go on from those of the series before.
        words[0] = 0;
        for (int index = 0; index < layout.Series; index++)
        {
            Span<int> sums = words.AsSpan(1 + (index * hours), hours);
            CopyAdding(keptOutputs[index] ?? sums, words[index * hours], sums);
        }

        words[layout.DaysOffset - 1] = words[layout.DaysOffset - 2];
        prices?.Words.CopyTo(words, layout.Market.PricesOffset);
        return new SharedTable(words);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void CopyAdding(ReadOnlySpan<int> source, int amount, Span<int> target)
    {
        // A year has a multiple of four hours.
        for (int index = 0; index < source.Length; index += Vector128<int>.Count)
        {
            (Vector128.Create(source[index..]) + Vector128.Create(amount)).CopyTo(target[index..]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void WriteAccess(Vessel vessel, string key, PreparedSeries series, WeatherLayout layout, Span<int> days)
    {
        int word = WeatherLayout.WordOf(vessel.Index), openBit = vessel.IsTug ? 0 : BitSet.Of(vessel.Index);
        int shifts = vessel.IsTug || vessel.HasLongShift ? 1 : layout.DayWords / layout.ShiftWords;
        for (int night = 0; night < shifts; night++)
        {
            int[] windows = series.Windows(vessel, key, climate, shift.StartHour + (night * shift.Hours));
            for (int day = 0, first = night * layout.ShiftWords; day < windows.Length; day++, first += layout.DayWords)
            {
                days[first] |= windows[day] != 0 ? openBit : 0;
                days[first + word] = windows[day];
            }
        }
    }

    private sealed record Latest(long Seed, long Pool, int DayWords, WeakReference<SharedTable> Table);
}
