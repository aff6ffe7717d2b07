using OffshoreOM.Site.Weather;

namespace OffshoreOM.Tests.Site;

public sealed class WeatherReadingTests : SiteFiles
{
    [Theory]
    [InlineData("")]
    [InlineData("NaN")]
    [InlineData("n/a")]
    [InlineData("#DIV/0!")]
    [InlineData("MM")]
    [InlineData("-")]
    [InlineData("-999")]
    [InlineData("-1")]
    [InlineData("99")]
    [InlineData("99.9")]
    [InlineData("9999")]
    [InlineData("9.96921e36")]
    public void Blanks_and_codes_are_missing_and_never_calm(string cell)
    {
        WeatherRecord record = Read($"time,wind,hs\n2020-01-01 00:00,{cell},{cell}\n2020-01-01 01:00,0,0\n2020-01-01 02:00,8,2");

        AssertClose([double.NaN, 0, 8], record.Wind.Values);
        AssertClose([double.NaN, 0, 2], record.Wave.Values);
    }

    [Theory]
    [InlineData("0.1 m/s", 99, 60, 9.9)]
    [InlineData("km/h", 99, 90, 27.5)]
    [InlineData("knots", 99, 30, double.NaN)]
    [InlineData("0.1 m/s", 999, 200, double.NaN)]
    public void Nines_are_a_code_only_where_they_cannot_be_wind(string unit, double value, double other, double expected) =>
        AssertClose([expected], Read($"time,wind ({unit})\n2020-01-01,{value}\n2020-01-02,{other}\n2020-01-03,20").Wind.Values[..1]);

    [Fact]
    public void The_wind_nearest_to_the_hub_is_taken()
    {
        const string Text = "time,ws10,ws80,ws120\n2020-01-01,1,2,3\n2020-01-02,1,2,3";

        Assert.Equal("ws80", Read(Text, new() { HubHeightM = 90 }).Wind.Column);
        Assert.Equal("ws120", Read(Text).Wind.Column);
        Assert.Equal("ws10", Read(Text, new() { HubHeightM = 90, HeightM = 10 }).Wind.Column);
        Assert.Equal(10, Read(Text, new() { WindColumn = "WS10" }).HeightM);
    }

    [Theory]
    [InlineData("wind_speed_100m", 100.0)]
    [InlineData("windspeed_80_ms", 80.0)]
    [InlineData("Spd_50m", 50.0)]
    [InlineData("10-min mean wind speed at 102.5 m (m s-1)", 102.5)]
    [InlineData("Wind speed 100 ft (mph)", 30.48)]
    [InlineData("Wind speed 10 min (0.1 m/s)", null)]
    [InlineData("WTG12 wind speed", null)]
    [InlineData("wind_speed_2", null)]
    public void A_height_is_told_from_other_numbers_in_a_name(string name, double? heightM) =>
        Assert.Equal(heightM, Read($"time,{name}\n2020-01-01,5\n2020-01-02,6").HeightM);

    [Theory]
    [InlineData("H1/3")]
    [InlineData("Time of max gust")]
    public void Another_quantity_is_not_taken_for_the_hour(string name) =>
        Assert.Equal(At("2020-01-01"), Read($"date,wind,{name}\n2020-01-01,5,2\n2020-01-02,6,1").First);

    [Theory]
    [InlineData("time,wind\n2020-01-01,19\n2020-01-02,21")]
    [InlineData("time,wind (0.1 m/s)\n2020-01-01,9\n2020-01-02,11")]
    [InlineData("Limits are in knots\ntime,wind\n2020-01-01,9\n2020-01-02,11")]
    public void A_doubtful_unit_gets_a_warning(string text) => Assert.Contains("weather.wind_unit", Assert.Single(Read(text).Warnings));

    [Fact]
    public void Options_settle_unknown_names_and_units()
    {
        WeatherRecord record = Read(
            "when,a,b,c\n43831,30,40,150\n43832,-60,80,250",
            new() { TimeColumn = "when", WindColumn = "a,b", WindUnit = "0.1 m/s", WaveColumn = "4", WaveUnit = "CM", HeightM = 30 });

        Assert.Equal((At("2020-01-01"), 7.5, 2, 30), (record.First, record.Wind.Mean, record.Wave.Mean, record.HeightM));
    }

    [Fact]
    public void A_table_without_a_header_is_read_by_column_numbers() =>
        Assert.Equal(6, Read("2020-01-01 00:00,200,5\n2020-01-01 01:00,210,7", new() { WindColumn = "3" }).Wind.Mean);

    [Theory]
    [InlineData(
        "time,wind_speed_a,wind_speed_b\n2020-01-01,5,6\n2020-01-02,5,6",
        "'wind_speed_a', 'wind_speed_b'",
        "weather.wind_column (inspect: --wind-column)")]
    [InlineData("time,wind,hs,swh\n2020-01-01,5,1,2\n2020-01-02,5,1,2", "'hs', 'swh'", "weather.wave_column")]
    [InlineData("time,pressure\n2020-01-01,990\n2020-01-02,991", "'pressure'", "weather.wind_column")]
    [InlineData("time,wind\n2020-01-01,90\n2020-01-02,100", "95 m/s", "weather.wind_unit")]
    [InlineData("time,wind,hs\n2020-01-01,9,140\n2020-01-02,9,160", "150 m", "weather.wave_unit")]
    [InlineData("time,wind (Bft)\n2020-01-01,4\n2020-01-02,5", "Beaufort", "weather.wind_column")]
    [InlineData("time,wind\n2020-01-01,-999\n2020-01-02,-999", "no wind speeds", "'wind'")]
    [InlineData("n,wind\n1,5\n2,6", "dates", "weather.time_column")]
    [InlineData("time,wind\n2020-01-01,about 5\n2020-01-02,6\n2020-01-03,6", ":2:", "'about 5'")]
    [InlineData("time,wind\n2020-01-01,5\n2020-01-02,6\n2020-02-30,6", ":4:", "'2020-02-30'")]
    [InlineData("time,wind\n2020-01-01,5\n2020-01-02,6\n2020-01,6", ":4:", "'2020-01'")]
    [InlineData("time,wind\n2020-01-01,5,5\n2020-01-02,6,1", ":2:", "decimal mark")]
    [InlineData("date wind hs tp\n2020-01-01 5 1 7\n2020-01-02 5 1 7\n2020-01-03   1 7", ":4:", "3 cells")]
    [InlineData("time,wind\n2020-01-01,5\n2020-02-01,6\n2020-03-01,6", "29 days", "one day")]
    [InlineData("time,wind\n2020-01-01,5\n2020-01-01,6\n2020-01-02,5\n2020-01-02,7", "2020-01-01", "several sites")]
    [InlineData(
        "time,wind,note\n2020-01-01,5,\n2020-01-02,5,\"iced\n2020-01-03,5\n2020-01-04,5\n2020-01-05,5\n2020-01-06,5\n2020-01-07,5\n"
            + "2020-01-08,5",
        ":3:",
        "quotation mark")]
    [InlineData("time,wind\n", "No rows of data", "columns")]
    [InlineData("", "is empty", "file")]
    [InlineData("CDF\u0001", "cut short", "promises more than the file holds")]
    [InlineData("GRIB\0\0\0\u0002", "NetCDF", "grib_to_netcdf")]
    [InlineData("wind,power (kW)\n3,0\n12,8000\n25,8000", "looks like a power curve", "turbine.power_curve")]
    [InlineData("{\"hourly\": [1, 2]}", "JSON", "CSV")]
    public void A_refusal_names_the_cause_and_the_cure(string text, string first, string second) =>
        AssertRefused(() => Read(text), first, second);

    [Fact]
    public void A_missing_file_is_bad_input() =>
        AssertRefused(() => WeatherReader.Read(PathOf("none.csv"), new()), "none.csv", "no such file");

    [Fact]
    public void Joined_files_may_repeat_their_header_and_overlap()
    {
        WeatherRecord record = Read("time,wind\n2020-01-01,5\n2020-01-02,6\ntime,wind\n2020-01-02,6\n2020-01-03,7");

        Assert.Equal([5, 6, 6, 7], record.Wind.Values);
        Assert.Collection(
            record.Warnings, skipped => Assert.Contains("line 4", skipped), repeated => Assert.Contains("2020-01-02", repeated));
    }

    [Theory]
    [InlineData("2021-03-14T15:30:00.000", "2021-03-14 15:30")]
    [InlineData("2021-03-14-15", "2021-03-14 15:00")]
    [InlineData("2021/3/14 15:30", "2021-03-14 15:30")]
    [InlineData("14.03.21 15.30", "2021-03-14 15:30")]
    [InlineData("3/14/2021 3:30 PM", "2021-03-14 15:30")]
    [InlineData("14-Mar-2021 15:30", "2021-03-14 15:30")]
    [InlineData("Sun, 14 Mar 2021 15:30:00 GMT", "2021-03-14 15:30")]
    [InlineData("March 14, 2021 15:30", "2021-03-14 15:30")]
    [InlineData("14. März 2021 15:30", "2021-03-14 15:30")]
    [InlineData("20210314T1530Z", "2021-03-14 15:30")]
    [InlineData("20210314:1530", "2021-03-14 15:30")]
    [InlineData("2021031415:30", "2021-03-14 15:30")]
    [InlineData("14032021 1530", "2021-03-14 15:30")]
    [InlineData("2021-03-13 24:00", "2021-03-14 00:00")]
    [InlineData("44269.645833", "2021-03-14 15:30")]
    [InlineData("1615735800000", "2021-03-14 15:30")]
    public void A_date_is_read_however_it_is_spelt(string cell, string expected)
    {
        string earlier = $"{At(expected).AddHours(-1):s}";

        Assert.Equal(At(expected), Read($"time;wind\n{earlier};5\n{cell};6").Last);
    }

    [Theory]
    [InlineData("dd/MM/yyyy HH:mm")]
    [InlineData("MM/dd/yyyy HH:mm")]
    [InlineData("dd.MM.yy HH:mm")]
    [InlineData("yy-MM-dd HH:mm")]
    public void The_whole_column_decides_the_order_of_day_and_month(string format)
    {
        // The first thousands of rows fit either order.
        DateTime[] times = [.. Enumerable.Range(0, 144 * 14).Select(row => At("2021-02-01").AddMinutes(10 * row))];

        Assert.Equal(times, Times(Read("time,wind\n" + string.Join('\n', times.Select(time => $"{time.ToString(format)},5")))));
    }

    [Fact]
    public void Dates_that_fit_both_orders_are_read_in_the_unbroken_one_or_refused()
    {
        const string OneDay = "time,wind\n01/02/2020 00:00,5\n01/02/2020 01:00,5";
        WeatherRecord twoDays = Read("time,wind\n01/02/2020 23:00,5\n01/03/2020 00:00,5");

        Assert.Equal(At("2020-01-03"), twoDays.Last);
        Assert.Contains("month-first", Assert.Single(twoDays.Warnings));
        AssertRefused(() => Read(OneDay), "01/02/2020", "weather.date_format");
        Assert.Equal(At("2020-02-01"), Read(OneDay, new() { DateFormat = "day-first" }).First);
        Assert.Equal(At("2020-01-02"), Read(OneDay, new() { DateFormat = "%m/%d/%Y %H:%M" }).First);
        AssertRefused(() => Read("time,wind\n13/01/2020,5\n14/01/2020,5\n01/15/2020,5"), ":4:", "day-first");
    }

    [Fact]
    public void Offsets_carry_summer_time_back_to_standard_time()
    {
        WeatherRecord record =
            Read("time,wind\n2020-10-25T01:00+02:00,1\n2020-10-25T02:00+02:00,2\n2020-10-25T02:00+01:00,3\n2020-10-25T03:00+0100,4");

        Assert.Equal(Enumerable.Range(0, 4).Select(hour => At("2020-10-25").AddHours(hour)), Times(record));
        Assert.Equal([1, 2, 3, 4], record.Wind.Values);
        Assert.Empty(record.Warnings);
    }
}
