using System.Runtime.CompilerServices;
using OffshoreOM.Basics;
using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Site;

namespace OffshoreOM.Models.Logistics.Weather;

/// <summary>
/// One series of weather, with the parts of a table that have been made from it. They are kept apart, so that a change to one vessel's
/// limits makes only that vessel's windows again, and neither the weather nor the output.
/// </summary>
internal sealed class PreparedSeries(HourlyWeather weather)
{
    private const int KeptCurves = 2, KeptWindows = 24;

    private readonly RecentCache<string, int[]> outputs = new(KeptCurves), windows = new(KeptWindows);

    /// <summary>For each hour, the output of a turbine up to the end of that hour. The sums wrap round.</summary>
    public int[] CumulativeOutput(SiteClimate climate) => outputs.Get(climate.Identity, () =>
    {
        int[] sums = GC.AllocateUninitializedArray<int>(weather.WindMps.Length);
        WriteCumulativeOutput(climate, sums);
        return sums;
    });

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void WriteCumulativeOutput(SiteClimate climate, Span<int> sums)
    {
        PowerCurve curve = climate.Curve!;
        double unitsPerMw = curve.MaxPowerMw > 0 ? (1 << WeatherLayout.PowerBits) / curve.MaxPowerMw : 0;
        for (int hour = 0, sum = 0; hour < sums.Length; hour++)
        {
            sums[hour] = sum = unchecked(sum + (int)((curve.PowerMw(weather.WindMps[hour] * climate.HubWindFactor) * unitsPerMw) + 0.5));
        }
    }

    /// <summary>See <see cref="AccessWindows.OfEachDay"/>.</summary>
    /// <param name="key">Says all that the windows take from the vessel and the climate.</param>
    public int[] Windows(Vessel vessel, string key, SiteClimate climate, int startHour) => windows.Get(
        FormattableString.Invariant($"{key} {startHour}"),
        () => AccessWindows.OfEachDay(vessel, WorkableHours.Of(vessel, weather, climate), startHour));
}
