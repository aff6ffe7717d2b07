using OffshoreOM.Site;
using OffshoreOM.Site.Inspection;
using OffshoreOM.Site.Weather;

namespace OffshoreOM.Tests.Site;

public sealed class WholeYearsTests : SiteFiles
{
    private const int Year = HourlyWeather.HoursPerYear;

    [Fact]
    public void The_leap_day_is_dropped()
    {
        HourlyWeather weather = Hourly(Csv("2020-01-01", "2021-01-01", time => $"{time.Month},{time.Day / 10.0}"));

        Assert.Equal((1, 2.8f, 0.1f, 3f), (weather.Years, weather.WaveM[(59 * 24) - 1], weather.WaveM[59 * 24], weather.WindMps[59 * 24]));
        Assert.Empty(weather.Warnings);
    }

    [Fact]
    public void A_record_from_midsummer_is_turned_to_start_in_January()
    {
        HourlyWeather weather = Hourly(Csv("2021-07-01", "2023-07-01", time => $"{time.Month},{time.Year - 2020}"));

        Assert.Equal([2, 2, 3, 1], new[] { 0, Year - 1, Year, (2 * Year) - 1 }.Select(hour => weather.WaveM[hour]));
        Assert.All(Enumerable.Range(1, 12), month => Assert.Equal(month, weather.WindMps[Year + HourlyWeather.HoursOfMonth(month).First]));
    }

    [Fact]
    public void Part_years_are_left_out_with_a_warning()
    {
        HourlyWeather weather = Hourly(Csv("2021-11-01", "2023-02-01", time => $"{time.Year - 2020},1"));

        Assert.Equal(Enumerable.Repeat(2f, Year), weather.WindMps);
        Assert.Contains("from 2022-01-01 00:00 to 2022-12-31 23:00", Assert.Single(weather.Warnings));
    }

    [Fact]
    public void Less_than_a_year_is_refused_with_its_dates() =>
        AssertRefused(() => Hourly(Csv("2021-01-01", "2021-12-01", _ => "5,1")), "2021-01-01 00:00", "2021-11-30 23:00", "whole year");

    [Theory]
    [InlineData(1 / 6.0, new[] { 5.25f, 6.25f, 7.25f, 8.25f })]
    [InlineData(3, new[] { 5f, 6, 7, 8 })]
    [InlineData(24, new[] { 5f, 5, 5, 5 })]
    public void Other_steps_are_averaged_interpolated_or_held(double stepHours, float[] firstHours)
    {
        HourlyWeather weather =
            Hourly(Csv("2021-01-01", "2022-01-01", time => $"{5 + time.Hour + (time.Minute / 100.0)},1", stepHours, "time,wind (m/s),hs"));

        Assert.Equal(firstHours, weather.WindMps[..4]);
        Assert.Equal(stepHours, weather.SourceStep.TotalHours, 9);
        Assert.All(weather.WindMps, wind => Assert.True(float.IsFinite(wind)));
        Assert.Empty(weather.Warnings);
    }

    [Fact]
    public void Short_gaps_are_interpolated_and_counted()
    {
        HourlyWeather weather =
            Hourly(Csv("2021-01-01", "2022-01-01", time => time.DayOfYear <= 2 && time.Hour is >= 2 and < 8 ? ",1" : $"{time.Hour},1"));

        Assert.Equal(Enumerable.Range(0, 48).Select(hour => hour % 24f), weather.WindMps[..48]);
        Assert.Equal("Interpolated 2 short gaps (12 hours) in the wind data.", Assert.Single(weather.Warnings));
    }

    [Fact]
    public void A_long_gap_is_filled_from_the_same_dates_of_a_year_that_has_them()
    {
        HourlyWeather weather = Hourly(Csv("2021-01-01", "2024-01-01", time =>
            (time.Year, time.Month, time.Day) is (2021, 3, _) or (2022, 3, 9)
                ? ","
                : $"{time.Month + time.Year - 2020},{time.Day / 10.0}"));

        (int march, int hours) = HourlyWeather.HoursOfMonth(3);
        Assert.Equal(Enumerable.Repeat(6f, hours), weather.WindMps[march..(march + hours)]);
        Assert.Equal(weather.WaveM[((2 * Year) + march)..][..hours], weather.WaveM[march..][..hours]);
        Assert.Contains("from 2021-03-01 00:00 to 2021-03-31 23:00", weather.Warnings[0]);
    }

    [Fact]
    public void A_long_gap_that_no_year_covers_is_refused_with_its_dates()
    {
        string text = Csv("2021-01-01", "2022-01-01", time => time.Month == 5 ? "5," : "5,1");

        AssertRefused(() => Hourly(text), "from 2021-05-01 00:00 to 2021-05-31 23:00", "weather.wave_column");
        Assert.Null(WholeYears.Of(Read(text, new() { WaveColumn = "none" })).WaveM);
    }

    [Fact]
    public void A_stray_date_does_not_make_decades_of_copies() =>
        AssertRefused(
            () => Hourly(Csv("2021-01-01", "2022-01-01", _ => "5,1") + "\n1970-01-01T00:00:00,5,1"), "More than half", "1970-01-01");

    [Fact]
    public void The_summary_gives_monthly_means_and_access_shares()
    {
        // Each day has 18 calm hours, in which 7 windows of 12 hours start.
        var summary = new WeatherSummary(Read(Csv("2021-01-01", "2021-03-01", time => $"{time.Month + 1},{(time.Hour < 18 ? 1 : 2.5)}")));

        Assert.Equal([2, 3, null], summary.Wind.MonthlyMeans.Take(3));
        Assert.Equal([0.75, 0.75, 1], summary.Access.Select(share => share.Hours));
        Assert.Equal(7.0 * 59 / ((24 * 59) - 11), summary.Access[0].Windows);
        Assert.Contains("would refuse", Assert.Single(summary.Warnings));
    }

    private HourlyWeather Hourly(string text) => WholeYears.Of(Read(text));
}
