using OffshoreOM.Site.Dates;
using OffshoreOM.Site.Weather;
using OffshoreOM.Tables;

namespace OffshoreOM.Site;

/// <summary>The clock on which a study's hours are counted, and so on which its shifts start.</summary>
/// <param name="record">Null for synthetic weather.</param>
internal sealed class ShiftClock(WeatherSection weather, RecordClock? record, bool isGenerated)
{
    /// <summary>Synthetic years have no number, and take the sun and the summer time of this one.</summary>
    private const int UsualYear = 2025;

    /// <summary>Equal for two clocks of the same weather that give the same daylight.</summary>
    public string Identity => FormattableString.Invariant($"{weather.Latitude} {weather.Longitude} {weather.TimeZone}");

    /// <summary>Which clock a shift's start is on; null where the study says so itself, or has no record.</summary>
    public string? Note(string key) => record is null || weather.TimeZone is not null ? null
        : $"{key} is on the weather record's clock, "
            + (record.StatedOffsetMinutes is { } offset
                ? $"which is {LocalClock.Fixed(offset)} all year. "
                : "whose zone the file does not state. ")
            + "If the shifts keep another time, set weather.time_zone.";

    /// <summary>What was assumed in order to place the sun; null if the clock is known.</summary>
    public string? NoteOnDaylight => weather is not { TimeZone: null, Position: { } site } || record?.StatedOffsetMinutes is not null ? null
        : $"For daylight, the clock is taken to be {LocalClock.Fixed(NauticalOffsetMinutes(site))}, by the site's longitude. "
            + (record is null ? "Set weather.time_zone if the shifts keep another." : "Set weather.time_zone if the record is in UTC.");

    /// <summary>The hours of the record, or of one year of generated weather, throughout which the sun is up.</summary>
    public HourSet DaylightHours(Position site)
    {
        RecordClock clock =
            record ?? new RecordClock(UsualYear * HourlyWeather.HoursPerYear, HourlyWeather.HoursPerYear, null) { Zone = weather.Zone };
        return HourSet.Where(isGenerated ? HourlyWeather.HoursPerYear : clock.Hours, hour =>
            Daylight.FillsHour(site, clock.TimeAt(hour).AddMinutes(-(clock.OffsetMinutesAt(hour) ?? NauticalOffsetMinutes(site)))));
    }

    /// <summary>At sea, a zone is 15° of longitude wide.</summary>
    private static int NauticalOffsetMinutes(Position site) => 60 * (int)Math.Round(site.SignedLongitude / 15);
}
