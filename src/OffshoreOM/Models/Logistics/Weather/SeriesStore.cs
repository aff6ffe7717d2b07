using System.Collections.Concurrent;
using OffshoreOM.Basics;
using OffshoreOM.Site;

namespace OffshoreOM.Models.Logistics.Weather;

/// <summary>
/// Keeps the series of weather from which a study builds several tables, as it does in a sweep of wave limits. Most studies build one
/// table from their weather, and do not pay for this memory.
/// </summary>
internal sealed class SeriesStore(int seriesPerPool, int yearsPerSeries)
{
    private const long BudgetBytes = 400 << 20;

    /// <summary>Wind, waves and output take four bytes each.</summary>
    private const int BytesPerYear = 12 * HourlyWeather.HoursPerYear;

    private const int MostPools = 2;

    private readonly ConcurrentDictionary<string, string> firstTableOfWeather = [];
    private readonly ConcurrentDictionary<string, bool> isWeatherShared = [];

    /// <summary>
    /// A table takes the series of a pool in turn, so part of a pool would always lack the next one. Null if no pool fits.
    /// </summary>
    private readonly RecentCache<string, PreparedSeries>? kept =
        Math.Min(MostPools, BudgetBytes / BytesPerYear / yearsPerSeries / seriesPerPool) is > 0 and long pools
            ? new((int)pools * seriesPerPool)
            : null;

    /// <summary>Notes that a table will be built from this weather.</summary>
    /// <param name="othersFollow">More tables are sure to come, although they are not known yet.</param>
    public void Expect(string weather, string table, bool othersFollow)
    {
        if (othersFollow || firstTableOfWeather.GetOrAdd(weather, table) != table)
        {
            isWeatherShared.TryAdd(weather, true);
        }
    }

    /// <summary>Null if only one table is built from this weather, or its series are too long to keep.</summary>
    public PreparedSeries? Kept(string weather, long seriesSeed, Func<PreparedSeries> create) =>
        isWeatherShared.ContainsKey(weather) ? kept?.Get(FormattableString.Invariant($"{weather} {seriesSeed}"), create) : null;
}
