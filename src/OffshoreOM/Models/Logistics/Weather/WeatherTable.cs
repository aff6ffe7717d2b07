using System.Runtime.CompilerServices;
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
    private Latest? latest;

    public WeatherTable(LogisticsStudy study, SiteClimate climate, IReadOnlyList<Vessel> vessels, ScaledPrices? prices, StudyInputs inputs)
    {
        (this.climate, this.vessels, this.prices, this.inputs, shift) = (climate, vessels, prices, inputs, study.Shift);
        years = climate.IsGenerated ? climate.Years ?? study.Farm.SimulatedYears : climate.Record(0, 0).Years;
        expectsNights = vessels.Any(vessel => study.Policies.Any(vessel.WorksNights) || study.Searches($"fleet.{vessel.Name}.nights"));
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
                .Get(climate.Identity, () => climate.Record(SampleYears, seed: 0));
            bool[] isWorkable = WorkableHours.Of(vessel, weather, climate);
            int longest = 0;
            for (int hour = shift.StartHour; hour < isWorkable.Length && longest < vessel.WorkMinutes; hour += Calendar.HoursPerDay)
            {
                longest = Math.Max(longest, AccessWindows.OfShift(vessel, isWorkable, hour).Minutes);
            }

            return new(vessel.IsTug ? (long)Calendar.MinutesPerHour * AccessWindows.LongestSpellHours(isWorkable) : longest);
        }).Value;

    private static string KeyOf(Vessel vessel) =>
        Invariant($"{vessel.IsTug} {vessel.ShiftHours} {vessel.TravelMinutes} {vessel.Section.TransferMinutes} {WorkableHours.KeyOf(vessel)}");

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
        Invariant($"{climate.Identity} {years} {seed} {firstSeries} {shift.StartHour} {shift.Hours} {layout.DayWords} {prices?.Identity} ")
        + string.Join(';', vessels.Select(KeyOf));

    private SharedTable Build(long seed, long firstSeries, WeatherLayout layout)
    {
        int[] words = new int[WordsOf(layout)];
        Parallel.For(0, layout.Series, new ParallelOptions { MaxDegreeOfParallelism = inputs.HostThreads }, series =>
        {
            long seriesSeed = ReplicationKey.Scramble(ReplicationKey.Scramble(seed) + firstSeries + series + 1);
            HourlyWeather weather = climate.Record(years, (ulong)seriesSeed);
            int hours = weather.WindMps.Length, dayWords = hours / Calendar.HoursPerDay * layout.DayWords;
            WritePowers(weather, words.AsSpan(1 + (series * hours), hours));
            foreach (Vessel vessel in vessels)
            {
                WriteAccess(vessel, WorkableHours.Of(vessel, weather, climate), layout, words.AsSpan(layout.DaysOffset + (series * dayWords), dayWords));
            }
        });

        for (int hour = 1; hour < layout.DaysOffset; hour++)
        {
            words[hour] = unchecked(words[hour] + words[hour - 1]);
        }

        prices?.Words.CopyTo(words, layout.Market.PricesOffset);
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
    private void WriteAccess(Vessel vessel, bool[] isWorkable, WeatherLayout layout, Span<int> days)
    {
        int word = WeatherLayout.WordOf(vessel.Index), shifts = vessel.HasLongShift ? 1 : layout.DayWords / layout.ShiftWords;
        for (int morningHour = shift.StartHour; !days.IsEmpty; morningHour += Calendar.HoursPerDay, days = days[layout.DayWords..])
        {
            if (vessel.IsTug)
            {
                days[word] = AccessWindows.OfDay(isWorkable, morningHour);
                continue;
            }

            for (int night = 0; night < shifts; night++)
            {
                Window window = AccessWindows.OfShift(vessel, isWorkable, morningHour + (night * shift.Hours));
                days[night * layout.ShiftWords] |= window.Minutes > 0 ? BitSet.Of(vessel.Index) : 0;
                days[(night * layout.ShiftWords) + word] = Unsafe.BitCast<Window, int>(window);
            }
        }
    }

    private sealed record Latest(long Seed, long Pool, int DayWords, WeakReference<SharedTable> Table);
}
