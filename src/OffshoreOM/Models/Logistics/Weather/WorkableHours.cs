using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Models.Logistics.Packing;
using OffshoreOM.Site;
using static System.FormattableString;

namespace OffshoreOM.Models.Logistics.Weather;

/// <summary>The hours in which a vessel may work. Every limit on access enters here, and the kernel knows none of them.</summary>
internal static class WorkableHours
{
    /// <summary>Says all that <see cref="Of"/> takes from the vessel, and from the climate beside its weather.</summary>
    public static string KeyOf(Vessel vessel, SiteClimate climate) =>
        Invariant($"{vessel.Limits.Identity} {ParameterLists.SetOfMonths(vessel.Section.ClosedMonths)} {climate.HubWindFactor} ")
        + (vessel.Limits.NeedsDaylight ? climate.Clock.Identity : "");

    public static HourSet Of(Vessel vessel, HourlyWeather weather, SiteClimate climate)
    {
        HourSet workable = vessel.Limits.HoursWithin(weather, climate);
        foreach ((int first, int count) in vessel.Section.ClosedMonths.Select(HourlyWeather.HoursOfMonth))
        {
            for (int year = 0; year < weather.Years; year++)
            {
                workable.Remove((year * Calendar.HoursPerYear) + first, count);
            }
        }

        return workable;
    }
}
