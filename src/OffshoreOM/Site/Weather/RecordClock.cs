using OffshoreOM.Site.Dates;

namespace OffshoreOM.Site.Weather;

/// <summary>Tells the date and the clock of each hour of a record that has been made into whole years.</summary>
/// <param name="FirstHour">The earliest hour that is used, on the <see cref="ModelCalendar"/>.</param>
/// <param name="StatedOffsetMinutes">How far the files' clock is ahead of UTC; null if they do not say.</param>
internal sealed record RecordClock(int FirstHour, int Hours, int? StatedOffsetMinutes)
{
    private const int Year = HourlyWeather.HoursPerYear;

    /// <summary>The zone to which the hours have been moved; null if they are on the files' own clock.</summary>
    public LocalClock? Zone { get; init; }

    /// <summary>The calendar year of hour 0.</summary>
    public int FirstYear => (FirstHour + Year - 1) / Year;

    /// <summary>What the clock shows at the start of an hour. The months before the first 1 January come last.</summary>
    public DateTime TimeAt(int hour) => ModelCalendar.TimeOf(FirstHour + (((FirstYear * Year) - FirstHour + hour) % Hours));

    /// <summary>How far the clock is ahead of UTC in an hour; null if nothing says so.</summary>
    public int? OffsetMinutesAt(int hour)
    {
        int minutes = (int)(TimeAt(hour).Ticks / TimeSpan.TicksPerMinute);
        return Zone is null ? StatedOffsetMinutes : Zone.OffsetMinutesAt(minutes - Zone.StandardOffsetMinutesAt(minutes));
    }

    /// <summary>
    /// Moves hourly values from the files' clock to the zone's. Files that state no clock are taken to be in UTC. When summer time starts,
    /// one hour is used twice, and when it ends, one is dropped.
    /// </summary>
    public float[] InZone(float[] values)
    {
        int ShiftHours(int hour) => (int)Math.Round((OffsetMinutesAt(hour)!.Value - (StatedOffsetMinutes ?? 0)) / 60.0);
        return Zone is null ? values : [.. Enumerable.Range(0, Hours).Select(hour => values[(hour - ShiftHours(hour) + Hours) % Hours])];
    }
}
