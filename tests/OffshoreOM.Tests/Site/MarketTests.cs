using OffshoreOM.Binding;
using OffshoreOM.Models.Logistics.Sections;
using OffshoreOM.Site;
using OffshoreOM.Site.Weather;
using OffshoreOM.Syntax;

namespace OffshoreOM.Tests.Site;

/// <summary>Every price here spells out its own hour of UTC, so that a test can see which hour was taken.</summary>
public sealed class MarketTests : SiteFiles
{
    private const int Year = HourlyWeather.HoursPerYear, FirstOfMarch = 59 * 24;

    private StudyContext context;

    [Fact]
    public void Prices_that_cover_the_weather_are_matched_to_it_by_time()
    {
        // The weather's clock is an hour ahead of UTC, and it drops 29 February.
        HourlyWeather weather = Weather(2020, 1, offsetMinutes: 60);
        MarketPrices prices = Resolve(Record("2019-12-01", "2021-02-01"), "", weather);

        Assert.Equal((true, 1), (prices.Series.FollowsWind, prices.Series.Years));
        Assert.Equal(
            [9_123123, 22822, 22923, 30100], new[] { 0, FirstOfMarch - 1, FirstOfMarch, FirstOfMarch + 1 }.Select(hour => prices[hour]));
        Assert.Contains(context.Inputs.Warnings, note => note.Contains("they follow the wind"));
    }

    [Fact]
    public void Other_prices_give_their_own_whole_years_and_say_so()
    {
        MarketPrices prices = Resolve(Record("2020-11-01", "2023-01-01"), "", Weather(2022, 2, offsetMinutes: null));

        Assert.Equal((false, 2), (prices.Series.FollowsWind, prices.Series.Years));
        Assert.Equal([1_010100, 2_010105], new[] { 0, Year + 5 }.Select(hour => prices[hour]));
        Assert.Contains(context.Inputs.Warnings, note => note.StartsWith("Prices do not follow the wind") && note.Contains("2021 to 2022"));
    }

    [Fact]
    public void Twelve_months_are_turned_to_start_in_January_and_a_gap_takes_the_week_before()
    {
        MarketPrices prices = Resolve(Record("2021-07-01", "2022-07-01").Replace(",2010900", ","), "", weather: null);

        Assert.Equal([2_010100, 2_010200, 1_123123], new[] { 0, 8 * 24, Year - 1 }.Select(hour => prices[hour]));
        Assert.Contains("Filled 1 hour without a price from the same hour of the nearest week.", context.Inputs.Warnings);
    }

    [Fact]
    public void Less_than_a_year_is_refused()
    {
        Assert.Null(Resolve(Record("2021-01-01", "2021-10-01"), "", weather: null));
        Assert.Contains("needs prices for a whole year", Assert.Single(context.Faults).Message);
    }

    [Fact]
    public void Another_currency_needs_an_exchange_rate()
    {
        string pounds = Record("2021-01-01", "2022-01-01").Replace("EUR", "£");

        Assert.Null(Resolve(pounds, "", weather: null));
        Assert.Contains(
            "market.exchange_rate: is required, since the prices are in GBP and the study is in EUR", context.Faults[0].ToString());
        Assert.Equal(1.25 * 1_010100, Resolve(pounds, "exchange_rate: 1.25", weather: null)[0]);
    }

    [Fact]
    [Trait("Keys", "logistics market.sheet market.date_format")]
    public void The_keys_pick_the_sheet_the_series_the_dates_and_the_clock()
    {
        IEnumerable<object[]> Rows(double factor) => Enumerable.Range(0, 365).Select(day => At("2021-01-01").AddDays(day))
            .SelectMany(day => new object[][] { [$"{day:MM/dd/yyyy}", "A", 1, 2], [$"{day:MM/dd/yyyy}", "B", 3, factor * day.DayOfYear] })
            .Prepend(["date", "area", "buy price", "sell price"]);
        byte[] workbook = Workbook(("Old", Rows(1)), ("New", Rows(10)));
        const string Keys = "sheet: New, where: { area: B }, price_column: sell price, time_zone: 'UTC+02:00'";
        MarketPrices prices = Resolve(workbook, $"{Keys}, date_format: month-first", Weather(2021, 1, offsetMinutes: null));

        Assert.Equal([10, 20], new[] { 21, 22 }.Select(hour => prices[hour]));
        Assert.Null(Resolve(workbook, $"{Keys}, date_format: day-first", weather: null));
    }

    private static string Record(string first, string end) =>
        Csv(first, end, time => $"{time.Year % 10}{time:MMddHH}", header: "time (UTC),price (EUR/MWh)");

    private static HourlyWeather Weather(int firstYear, int years, int? offsetMinutes) =>
        new(new float[years * Year], null) { Clock = new RecordClock(firstYear * Year, years * Year, offsetMinutes) };

    private MarketPrices Resolve(string text, string keys, HourlyWeather weather) =>
        Resolve(System.Text.Encoding.UTF8.GetBytes(text), keys, weather);

    private MarketPrices Resolve(byte[] file, string keys, HourlyWeather weather)
    {
        Node node = YamlReader.ReadValue($"{{ file: '{Write(file)}', {keys} }}", new Origin("study.yaml"));
        context = new StudyContext(node, new StudyInputs());
        Assert.True(new Place(node, "market", new KeyAttribute(""), context).TryRead(out MarketSection market));
        return market.Resolve(context, "EUR", weather);
    }
}
