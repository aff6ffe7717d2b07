using System.Runtime.CompilerServices;
using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Models.Logistics.Packing;
using OffshoreOM.Site;
using static System.FormattableString;

namespace OffshoreOM.Models.Logistics.Weather;

/// <summary>The hours in which a vessel may work. Every limit on access enters here, and the kernel knows none of them.</summary>
internal static class WorkableHours
{
    /// <summary>Says all that <see cref="Of"/> takes from the vessel.</summary>
    public static string KeyOf(Vessel vessel) =>
        Invariant($"{vessel.Section.MaxWaveM} {vessel.Section.MaxWindMps} {ParameterLists.SetOfMonths(vessel.Section.ClosedMonths)}");

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool[] Of(Vessel vessel, HourlyWeather weather, SiteClimate climate)
    {
        // Records hold single precision, in which a wave of 1.1 m is higher than 1.1.
        float maxWaveM = (float)(vessel.Section.MaxWaveM ?? double.PositiveInfinity);
        float maxWindMps = (float)((vessel.Section.MaxWindMps ?? double.PositiveInfinity) / climate.HubWindFactor);
        (float[] winds, float[] waves) = (weather.WindMps, weather.WaveM ?? weather.WindMps);
        bool[] isWorkable = new bool[winds.Length];
        for (int hour = 0; hour < isWorkable.Length; hour++)
        {
            isWorkable[hour] = (waves[hour] <= maxWaveM) & (winds[hour] <= maxWindMps);
        }

        int closedMonths = ParameterLists.SetOfMonths(vessel.Section.ClosedMonths);
        for (int day = 0, days; closedMonths != 0 && day < weather.Years * Calendar.DaysPerYear; day += days)
        {
            if (BitSet.Has(closedMonths, Calendar.MonthOf(day, out days)))
            {
                Array.Clear(isWorkable, day * Calendar.HoursPerDay, days * Calendar.HoursPerDay);
            }
        }

        return isWorkable;
    }
}
