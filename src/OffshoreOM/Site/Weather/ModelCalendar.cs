using OffshoreOM.Site.Dates;

namespace OffshoreOM.Site.Weather;

/// <summary>The models' calendar, which has no 29 February. Hours count from the year 0.</summary>
internal static class ModelCalendar
{
    private const int LeapDay = 60;

    /// <summary>The hour in which a time falls; null on 29 February.</summary>
    public static int? HourOf(int minutes)
    {
        DateTime time = Stamp.ToDateTime(minutes);
        int day = time.DayOfYear;
        if (day >= LeapDay && DateTime.IsLeapYear(time.Year) && day-- == LeapDay)
        {
            return null;
        }

        return (time.Year * HourlyWeather.HoursPerYear) + (24 * (day - 1)) + time.Hour;
    }

    public static DateTime TimeOf(int hour)
    {
        (int year, int hourOfYear) = Math.DivRem(hour, HourlyWeather.HoursPerYear);
        bool isAfterLeapDay = DateTime.IsLeapYear(year) && hourOfYear >= 24 * (LeapDay - 1);
        return new DateTime(year, 1, 1).AddHours(hourOfYear + (isAfterLeapDay ? 24 : 0));
    }

    /// <summary>"From ... to ...", for the hours from the first up to but without the end.</summary>
    public static string Period(int first, int end) => $"from {WeatherRecord.Show(TimeOf(first))} to {WeatherRecord.Show(TimeOf(end - 1))}";
}
