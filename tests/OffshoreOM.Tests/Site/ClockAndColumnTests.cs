using OffshoreOM.Site;
using OffshoreOM.Tables;

namespace OffshoreOM.Tests.Site;

/// <summary>A record's time zone, its daylight, and its columns beside wind and waves.</summary>
public sealed class ClockAndColumnTests : SiteStudies
{
    private const string Turbine = "rated_power_mw: 4, cut_in_mps: 3, rated_speed_mps: 12, cut_out_mps: 25";
    private const int January = 10 * 24, July = 190 * 24;

    [Theory]
    [Trait("Keys", "site weather.time_zone")]
    [InlineData("Z", "Europe/Berlin", 13, 14)]
    [InlineData("", "Europe/Berlin", 13, 14)]
    [InlineData("+01:00", "Europe/Berlin", 12, 13)]
    [InlineData("Z", "America/New_York", 7, 8)]
    [InlineData("Z", "UTC+08:00", 20, 20)]
    public void A_zone_moves_every_column_to_the_clock_of_the_shifts(string stated, string zone, int winterHour, int summerHour)
    {
        string table = Csv("2021-01-01", "2022-01-01", time => time.Hour == 12 ? "20,3,12" : "8,1,6", header: "time,ws,hs,tp");
        File.WriteAllText(PathOf("site.csv"), table.Replace(":00,", $":00{stated},"));

        SiteClimate climate = Resolve($"file: site.csv, time_zone: {zone}", Turbine);

        Assert.All([climate.Record(1, 1).WindMps, climate.Record(1, 1).WaveM, climate.Column("tp").Values], values => Assert.Equal(
            (winterHour, summerHour),
            (Array.IndexOf(values, values.Max(), January) - January, Array.IndexOf(values, values.Max(), July) - July)));
        Assert.Equal(stated == "", Inputs.Warnings.Any(warning => warning.Contains("taken for UTC")));
        Assert.Null(climate.Clock.Note("shift.start_hour"));
    }

    [Fact]
    public void An_unknown_zone_is_refused() =>
        AssertRefused(() => Resolve("synthetic: north-sea, time_zone: Atlantis", Turbine), "weather.time_zone", "Europe/Berlin");

    /// <summary>On the equator the sun is up for 12 hours and about 7 minutes, around a noon that the equation of time moves.</summary>
    [Theory]
    [InlineData(0, 0, "2021-11-03 05:40", "2021-11-03 17:47")]
    [InlineData(0, -90, "2021-02-11 12:11", "2021-02-12 00:18")]
    [InlineData(51.48, 0, "2021-06-21 03:43", "2021-06-21 20:21")]
    [InlineData(51.48, 0, "2021-12-21 08:03", "2021-12-21 15:53")]
    public void The_sun_rises_and_sets_within_two_minutes_of_its_times(double latitude, double longitude, string sunrise, string sunset)
    {
        bool IsUp(string time, int minutes) => Daylight.IsSunUp(new Position(latitude, longitude), At(time).AddMinutes(minutes));

        Assert.Equal([false, true, true, false], new[] { IsUp(sunrise, -2), IsUp(sunrise, 2), IsUp(sunset, -2), IsUp(sunset, 2) });
    }

    [Theory]
    [InlineData("latitude: 51.48, longitude: 0", 171, 4, 16)]
    [InlineData("latitude: 51.48, longitude: 0, time_zone: Europe/London", 171, 5, 16)]
    [InlineData("latitude: 51.48, longitude: 120", 354, 9, 6)]
    [InlineData("latitude: 75, longitude: 20", 171, 0, 24)]
    [InlineData("latitude: 75, longitude: 20", 354, -1, 0)]
    public void Daylight_is_the_whole_hours_between_sunrise_and_sunset(string site, int day, int firstHour, int hours)
    {
        HourSet daylight = Resolve($"synthetic: north-sea, {site}", Turbine).DaylightHours;
        bool[] ofDay = [.. Enumerable.Range(24 * day, 24).Select(hour => daylight[hour])];

        Assert.Equal((firstHour, hours), (Array.IndexOf(ofDay, true), ofDay.Count(isLight => isLight)));
    }

    [Fact]
    public void Another_column_keeps_its_unit_and_has_its_codes_and_gaps_filled()
    {
        File.WriteAllText(PathOf("site.csv"), Csv(
            "2021-01-01", "2023-01-01", time =>
                time is { Year: 2021, Month: 3 } ? "8,1,99.0,9999" : $"8,1,{time.Year - 2015},{(time.Day == 2 ? 500 : 9999)}",
            stepHours: 6, "time,ws,hs,Tp (s),visibility"));
        SiteClimate climate = Resolve("file: site.csv", Turbine);

        HourlyColumn period = climate.Column("tp");

        Assert.Equal(("s", 6, 7), (period.Unit, period.Values[January], period.Values[75 * 24]));
        Assert.Contains(Inputs.Warnings, warning => warning.Contains("'Tp (s)': 124 values taken as missing, being a code"));
        Assert.Contains(Inputs.Warnings, warning => warning.Contains("long gap") && warning.Contains("'Tp (s)'"));
        Assert.Equal((500, 9999), (climate.Column("visibility").Least, climate.Column("visibility").Greatest));
        AssertRefused(() => climate.Column("fog"), "no column 'fog'", "'visibility'");
    }

    [Fact]
    public void Another_column_may_lie_in_another_file_of_any_format()
    {
        File.WriteAllText(PathOf("wind.csv"), Csv("2021-01-01", "2022-01-01", _ => "8,1", stepHours: 6).Replace(":00,", ":00+02:00,"));
        File.WriteAllBytes(PathOf("period.nc"), new NetCdfWriter(("time", 366), ("lat", 2), ("lon", 1)).Hours(step: 24, first: -2)
            .Axis("lat", 54, 55).Axis("lon", 6).Add("pp1d", "time lat lon", at => 5f + at[1] + (at[0] == 1 ? 3 : 0), ("units", "s"))
            .Write(1));
        File.WriteAllBytes(PathOf("fog.parquet"), ParquetOf(
            Enumerable.Range(0, 365).Select(day => new Sight { Time = At("2021-01-01").AddDays(day), Visibility = 1000 + day })));
        SiteClimate climate = Resolve("file: [wind.csv, period.nc, fog.parquet], latitude: 55, longitude: 6", Turbine);

        Assert.Equal(("s", 6, 9), (climate.Column("pp1d").Unit, climate.Column("pp1d").Values[23], climate.Column("pp1d").Values[24]));
        Assert.Equal(1010, climate.Column("visibility").Values[January]);
    }

    private sealed class Sight
    {
        public DateTime Time { get; set; }

        public double Visibility { get; set; }
    }
}
