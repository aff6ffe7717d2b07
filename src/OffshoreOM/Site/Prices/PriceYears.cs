using OffshoreOM.Site.Dates;
using OffshoreOM.Site.Weather;
using OffshoreOM.Studies;

namespace OffshoreOM.Site.Prices;

/// <summary>Prices as the models see them: one an hour over whole 365-day years, without gaps, in the files' currency.</summary>
/// <param name="PerMwh">It is shared between cases, and must not be written to. Prices may be negative.</param>
/// <param name="FollowsWind">Whether hour h of the prices is hour h of the weather record. Otherwise they are years of their own.</param>
/// <param name="Notes">Which years were taken, and what was filled in.</param>
internal sealed record PriceYears(float[] PerMwh, bool FollowsWind, IReadOnlyList<string> Notes)
{
    private const int Year = HourlyWeather.HoursPerYear, Week = 7 * 24;

    /// <summary>A year is used if no more of its hours lack a price. That is about 18 days.</summary>
    private const int MostMissingHours = Year / 20;

    public int Years => PerMwh.Length / Year;

    /// <summary>Matches the prices to the weather by time if they cover all its years, and otherwise takes their own whole years.</summary>
    /// <param name="clock">The dates of the weather's hours; null for generated weather.</param>
    public static PriceYears Of(PriceRecord record, RecordClock? clock)
    {
        // Weather that states no clock is taken to be in UTC, as reanalyses are.
        int[] weatherHours = clock is null ? []
            : [.. Enumerable.Range(0, clock.Hours)
                .Select(hour => (MinutesOf(clock.TimeAt(hour)) - (clock.OffsetMinutesAt(hour) ?? 0)) / 60)];
        if (clock is not null && weatherHours.Chunk(Year).All(year => IsCovered(record, year)))
        {
            string assumption = clock.OffsetMinutesAt(0) is null ? " The weather states no time zone, and is taken to be in UTC." : "";
            return Filled(record, weatherHours, followsWind: true,
                $"Prices are matched to the weather by time, so they follow the wind.{assumption}");
        }

        (int[] hours, string which) = OwnYears(record);
        string cause = clock is null
            ? "the weather is generated"
            : $"they do not cover the weather's years, {Span(clock.FirstYear, clock.FirstYear + (clock.Hours / Year) - 1)}";
        return Filled(
            record, hours, followsWind: false, $"Prices do not follow the wind, since {cause}. Each simulated year takes {which}. "
            + "Real prices fall when the wind blows, so revenue is likely to be overstated.");
    }

    /// <summary>The number of years that a study with generated weather would use.</summary>
    public static int WholeYearsIn(PriceRecord record) => CalendarYears(record).Length is > 0 and int years ? years
        : IsCovered(record, LastTwelveMonths(record)) ? 1 : 0;

    private static (int[] Hours, string Which) OwnYears(PriceRecord record)
    {
        if (CalendarYears(record) is { Length: > 0 } years)
        {
            string named =
                years[^1] - years[0] == years.Length - 1 ? Span(years[0], years[^1]) : Prose.List([.. years.Select(year => $"{year}")]);
            return ([.. years.SelectMany(year => HoursFrom(record, year * Year))],
                years.Length == 1 ? $"the prices of {named}" : $"the next year of prices, out of {named}");
        }

        int[] last = LastTwelveMonths(record);
        (string from, string to) = (PriceRecord.Show(record.FirstHour), PriceRecord.Show(record.LastHour));
        return IsCovered(record, last)
            ? (last, $"the prices of the twelve months to {to}")
            : throw new InputException(
                $"The prices run from {from} to {to} UTC, and {Numbers.Count(record.Prices.Count())} of those hours have one. "
                    + "A study needs prices for a whole year or more, so that every season is there.",
                record.Path);
    }

    private static int[] CalendarYears(PriceRecord record) =>
        [.. Enumerable.Range(YearOf(record.FirstHour), YearOf(record.LastHour) - YearOf(record.FirstHour) + 1)
            .Where(year => IsCovered(record, HoursFrom(record, year * Year)))];

    /// <summary>Turned so that it starts on 1 January, with the months before that at its end.</summary>
    private static int[] LastTwelveMonths(PriceRecord record)
    {
        int end = Enumerable.Range(0, 25).Select(back => ModelCalendar.HourOf((60 * (record.LastHour - back)) + OffsetMinutes(record)))
            .First(hour => hour is not null)!.Value + 1;
        int[] hours = HoursFrom(record, end - Year);
        return [.. hours[^(end % Year)..], .. hours[..^(end % Year)]];
    }

    /// <summary>
    /// The hours of UTC in a year that starts at an hour of the <see cref="ModelCalendar"/>, on the market's winter time.
    /// </summary>
    private static int[] HoursFrom(PriceRecord record, int firstHour)
    {
        int offset = OffsetMinutes(record);
        return [.. Enumerable.Range(firstHour, Year).Select(hour => (MinutesOf(ModelCalendar.TimeOf(hour)) - offset) / 60)];
    }

    private static int OffsetMinutes(PriceRecord record) => record.First.Zone.StandardOffsetMinutesAt(60 * record.FirstHour);

    private static bool IsCovered(PriceRecord record, int[] year) => year.Count(hour => double.IsNaN(record[hour])) <= MostMissingHours;

    /// <summary>
    /// Prices follow the hour of the day and the day of the week, so a gap takes those of the nearest week that has them.
    /// </summary>
    private static PriceYears Filled(PriceRecord record, int[] hours, bool followsWind, string note)
    {
        double Nearest(int hour) =>
            Enumerable.Range(1, 52).SelectMany(weeks => new[] { record[hour - (weeks * Week)], record[hour + (weeks * Week)] })
            .Where(double.IsFinite).Cast<double?>().FirstOrDefault() ?? record.Prices.Average();
        int missing = hours.Count(hour => double.IsNaN(record[hour]));
        return new PriceYears(
            Array.ConvertAll(hours, hour => (float)(double.IsNaN(record[hour]) ? Nearest(hour) : record[hour])),
            followsWind,
            missing == 0
                ? [note]
                : [note, $"Filled {Numbers.Count(missing, "hour")} without a price from the same hour of the nearest week."]);
    }

    private static int MinutesOf(DateTime time) => (int)(time.Ticks / TimeSpan.TicksPerMinute);

    private static int YearOf(int hour) => Stamp.ToDateTime(60 * hour).Year;

    private static string Span(int first, int last) => first == last ? $"{first}" : $"{first} to {last}";
}
