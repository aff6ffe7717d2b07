using OffshoreOM.Site.Weather;

namespace OffshoreOM.Tests.Site;

/// <summary>Choices among columns and units that the names leave open. Each is made and told, or refused.</summary>
public sealed class ColumnChoiceTests : SiteFiles
{
    [Fact]
    public void A_lidar_calls_the_wind_its_horizontal_speed()
    {
        WeatherRecord record =
            Read(Rows("10_m_hws_mean_mps,120_m_hws_std_mps,120_m_hws_mean_mps,120_m_vws_mean_mps,120_m_hwd_mean_deg", "5,1,8,0.1,210"));

        Assert.Equal((8, 120), (record.Wind.Mean, record.HeightM));
    }

    [Theory]
    [InlineData("wdsp,hm", 5.14444, "knots")]
    [InlineData("sped,drct", 4.4704, "mph")]
    [InlineData("wspd,wpgt", 2.77778, "km/h")]
    [InlineData("wind_speed,met_domain_name", 5.14444, "knots")]
    public void A_provider_that_states_no_unit_is_read_in_its_own(string header, double mean, string unit)
    {
        WeatherRecord record = Read(Rows(header, "10,18"));

        Assert.Equal(mean, record.Wind.Mean, 1e-5);
        Assert.Contains($"was read as {unit}", Assert.Single(record.Warnings));
        Assert.Equal(10, Read(Rows(header, "10,18"), new() { WindUnit = "m/s" }).Wind.Mean);
    }

    [Fact]
    public void The_one_wind_at_exactly_the_hub_is_taken_and_told()
    {
        string table = Rows("wind_speed,wind_speed_80m,wind_speed_120m", "5,7,8");

        WeatherRecord record = Read(table, new() { HubHeightM = 120 });

        Assert.Equal(8, record.Wind.Mean);
        Assert.Contains("at exactly 120 m, and not 'wind_speed', 'wind_speed_80m'", Assert.Single(record.Warnings));
        AssertRefused(() => Read(table, new() { HubHeightM = 119 }), "could be the wind speed");
    }

    [Theory]
    [InlineData("Hm0_swell,Hm0")]
    [InlineData("Hm0_lf,Hm0 (m)")]
    [InlineData("hs_2,hs")]
    public void The_one_wave_column_with_the_plain_name_is_taken_and_told(string header)
    {
        WeatherRecord record = Read(Rows(header, "1,2"));

        Assert.Equal(2, record.Wave.Mean);
        Assert.Contains($"the whole sea, and not '{header.Split(',')[0]}'", Assert.Single(record.Warnings));
    }

    [Fact]
    public void Two_plain_names_are_still_a_question() => AssertRefused(() => Read(Rows("hs,swh", "1,2")), "weather.wave_column");

    [Theory]
    [InlineData("1904-01-01T")]
    [InlineData("1899-12-30 ")]
    [InlineData("2021-05-06 ")]
    public void A_clock_may_stand_on_a_day_of_its_own(string day)
    {
        DateTime[] expected = [At("2021-05-06 01:00"), At("2021-05-06 02:30")];

        Assert.Equal(expected, Times(Read($"date,time,ws\n2021-05-06,{day}01:00:00,5\n2021-05-06,{day}02:30:00,6")));
        Assert.Equal(expected, Times(Read($"time,date,ws\n{day}01:00:00,2021-05-06,5\n{day}02:30:00,2021-05-06,6")));
    }

    private static string Rows(string header, string cells) => Csv("2021-01-01", "2021-01-01 03:00", _ => cells, header: $"time,{header}");
}
