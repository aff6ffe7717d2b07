using OffshoreOM.Site.Weather;
using OffshoreOM.Tables;

namespace OffshoreOM.Tests.Site;

/// <summary>Headers that take more than their names to understand.</summary>
public sealed class HeaderTests : SiteFiles
{
    /// <summary>In each, the right wind is 10 m/s and the right waves are 1.5 m.</summary>
    [Theory]
    [InlineData("# Contents: time, wind speed 100 m, wind speed 10 m\ntime,ws10,ws100", "7,10", 100.0, false)]
    [InlineData("Columns: time, wind speed 100 m, wind speed 10 m\ntime,ws10,ws100", "7,10", 100.0, false)]
    [InlineData("# time, wind speed 100 m, wind speed 10 m\n# time,ws10,ws100", "7,10", 100.0, false)]
    [InlineData("time,ws10,ws80\n# time, wind speed 100 m, wind speed 10 m", "7,10", 80.0, false)]
    [InlineData("% time, wave height (cm), wind speed at 80 m (km/h)\ntime,ws,hs", "36,150", 80.0, true)]
    [InlineData("# time, wind speed at 80 m (km/h), wave height (cm)\ntime,a,b", "36,150", 80.0, true)]
    [InlineData("# time, wind speed at 80 m, wave height\nUTC,km/h,cm", "36,150", 80.0, true)]
    [InlineData("# Wind speed is measured at 62 m\ntime,wind", "10", 62.0, false)]
    [InlineData("# Wind speed at a buoy in a depth of 30 m\ntime,wind", "10", null, false)]
    [InlineData("name,pressure,wind_speed,wind_speed\nheight,0,10,80", "990,7,10", 80.0, false)]
    [InlineData("name,wind_speed,wind_speed,remark\nheight,10,80,checked", "7,10,fine", 80.0, false)]
    [InlineData("name,wind_speed\nheight,80", "10", 80.0, false)]
    [InlineData("name,wind_speed,wind_speed\nheight (m),80,10\nunit,km/h,km/h", "36,7", 80.0, false)]
    [InlineData(",wind_speed,wind_speed,hs\n,10,80,0\ntime,,,", "7,10,1.5", 80.0, true)]
    [InlineData("time,Wind speed,,Hs\n,10,80,", "7,10,1.5", 80.0, true)]
    [InlineData("time,Wind speed,,Hs\n,10 m,80 m,m", "7,10,1.5", 80.0, true)]
    [InlineData(",Wind speed,\ntime,10m,80m", "7,10", 80.0, false)]
    [InlineData("height,10,80\ntime,ws,ws", "7,10", 80.0, false)]
    [InlineData(",10 m,,80 m,\ntime,speed,dir,speed,dir", "7,200,10,200", 80.0, false)]
    [InlineData(",,Swell,,Total sea,\ntime,wind,Hs,Tp,Hs,Tp", "10,1,9,1.5,8", null, true)]
    [InlineData("time,wind,Hs,Hs\n,,wind sea,total", "10,1,1.5", null, true)]
    [InlineData("time,wind,wind,wind\n,max,mean,std", "15,10,1", null, false)]
    [InlineData("time,wind_speed,wind_speed_unit,wind_speed_code,wind_speed_q,hs,hs_unit", "10,m s-1,1,2,1.5,m", null, true)]
    [InlineData("time,wind,wind_speed_source", "10,3", null, false)]
    [InlineData("time,u100,v100,w100", "6,8,0.2", 100.0, false)]
    [InlineData("time,Z-wind 100m,upward wind speed 100m,wind 80m", "0.1,0.1,10", 80.0, false)]
    [InlineData("time,ws_a,ws_b,hs,swh", "NaN,10,,1.5", null, true)]
    [InlineData("time,ws80,ws100,ws150", "10,-999,12", 80.0, false)]
    public void The_rows_around_the_names_settle_the_columns(string header, string cells, double? heightM, bool hasWaves)
    {
        WeatherRecord record = Read(Csv("2021-03-13", "2021-03-14", _ => cells, header: header));

        Assert.Equal((24, heightM), (record.Minutes.Length, record.HeightM));
        Assert.Equal(10, record.Wind.Mean, 1e-9);
        Assert.Equal(hasWaves ? 1.5 : null, record.Wave?.Mean);
    }

    [Fact]
    public void Titles_above_blank_parted_columns_belong_to_equal_names_in_order()
    {
        const string Rows = "YEAR M D H W100 HS TP HS TP HS TP\n2021 3 13 0 8 0.9 4 1.5 8 1.2 9\n2021 3 13 1 8 0.9 4 1.5 8 1.2 9";

        Assert.Equal(1.5, Read($"      WIND SEA   TOTAL SEA   SWELL\n{Rows}").Wave.Mean);
        AssertRefused(() => Read(Rows), "'HS' (6), 'HS' (8), 'HS' (10)");
    }

    [Fact]
    public void Columns_may_come_in_any_order()
    {
        WeatherRecord levels = Read("ws,ws,name\n80,10,height\n10,7,2021-03-13\n10,7,2021-03-14");
        WeatherRecord clock = Read("WAARNEMINGTIJD;wind;DATUM\n00:00;5;13-03-2021\n01:00;6;13-03-2021");

        Assert.Equal((10, 80), (levels.Wind.Mean, levels.HeightM));
        Assert.Equal(At("2021-03-13 01:00"), clock.Last);
    }

    [Fact]
    public void A_column_is_empty_only_if_the_whole_file_shows_it()
    {
        string Text(string last) =>
            Csv("2021-01-01", "2021-03-01", time => time < At("2021-02-28") ? "7," : $"7,{last}", header: "time,ws80,ws100");
        WeatherRecord empty = Read(Text("N/A"));

        Assert.Equal("ws100", Read(Text("9")).Wind.Column);
        Assert.Equal("ws80", empty.Wind.Column);
        Assert.Contains("'ws100' holds no values", Assert.Single(empty.Warnings));
    }

    [Theory]
    [InlineData("a,b", "13.03.2021,23:30", "a,b")]
    [InlineData("a,b", "2330,20210313", "a, b")]
    [InlineData("a,b,c", "2021-03-13,23,30", "1,2,3")]
    [InlineData("a,b,c,d,e", "2021,3,13,23,30", "a,b,c,d,e")]
    [InlineData("a,b,c,d,e", "13,Mar,2021,23,30", "a,b,c,d,e")]
    [InlineData("uur,dag,maand,jaar,x", "23,13,3,21,30", "uur,x,dag,maand,jaar")]
    [InlineData("year,doy,x", "2021,72,2330", "year,doy,x")]
    public void The_time_may_be_named_in_several_columns(string names, string cells, string named)
    {
        string text = $"{names},wind\n{cells},5\n{cells.Replace("30", "40")},6";

        Assert.Equal([At("2021-03-13 23:30"), At("2021-03-13 23:40")], Times(Read(text, new() { TimeColumn = named })));
    }

    [Theory]
    [InlineData("time", "738228.25", "738228.291667", "2021-03-13 06:00")]
    [InlineData("datenum", "738228", "738229", "2021-03-13")]
    [InlineData("date", "730101", "730102", "1973-01-01")]
    [InlineData("JD", "2459286.75", "2459286.875", "2021-03-13 06:00")]
    [InlineData("MJD", "59286.25", "59286.5", "2021-03-13 06:00")]
    public void Counted_days_are_told_from_compact_dates(string name, string first, string second, string expected) =>
        Assert.Equal(At(expected), Read($"{name},wind\n{first},5\n{second},6", new() { DateFormat = "year-first" }).First);

    [Theory]
    [InlineData("dd-MMM-yy", 1945, 1953, false)]
    [InlineData("dd/MM/yy", 1948, 1951, true)]
    [InlineData("yyMMdd", 1949, 1951, false)]
    [InlineData("M/d/yy", 1998, 2001, false)]
    public void Two_digit_years_keep_their_order(string format, int first, int end, bool isNewestFirst)
    {
        DateTime[] days = [.. Enumerable.Range(0, 365 * (end - first)).Select(day => new DateTime(first, 1, 1).AddDays(day))];
        IEnumerable<string> rows = (isNewestFirst ? Enumerable.Reverse(days) : days).Select(day => $"{day.ToString(format)},5");

        Assert.Equal(days, Times(Read($"date,wind\n{string.Join('\n', rows)}")));
    }

    [Fact]
    public void A_year_without_dates_starts_on_1_January()
    {
        string rows = string.Concat(Enumerable.Range(0, 8760).Select(hour => $"\n9,200,4,9,200,{(hour < 59 * 24 ? 5 : 10)}"));
        WeatherRecord srw = Read(
            "7,Some Town,ST,USA,2012,40,-70,0,1,8760\nA site\nTemperature,Direction,Speed,Temperature,Direction,Speed\n"
                + $"C,degrees,m/s,C,degrees,m/s\n50,50,50,80,80,80{rows}");
        WeatherRecord bare = Read($"t1,d1,x,t2,d2,wind{rows}".Replace("t1", "a").Replace("t2", "b"));

        Assert.Equal((At("2012-01-01"), At("2012-12-31 23:00"), 80), (srw.First, srw.Last, srw.HeightM));
        Assert.Equal([5, 10], WholeYears.Of(srw).WindMps[((59 * 24) - 1)..((59 * 24) + 1)]);
        Assert.Equal(srw.Wind.Values, bare.Wind.Values);
        Assert.Contains("no dates", Assert.Single(bare.Warnings));
    }

    [Theory]
    [InlineData("MEETPUNT;GROOTHEID_OMSCHRIJVING;PARAMETER_OMSCHRIJVING;EENHEID_CODE;DATUM;TIJD;NUMERIEKEWAARDE", "Windsnelheid",
        "Significante golfhoogte")]
    [InlineData("site;quantity;type;units;date;time;result", "wind_speed", "Hm0")]
    public void A_row_per_measurement_may_have_other_names_and_several_stations(string header, string wind, string waves)
    {
        string text = header + string.Concat(
            from station in new[] { "A", "B" }
            from hour in new[] { 0, 1, 2 }
            from row in new[] { $"{wind};;m/s;13-03-2021;0{hour}:00:00;{(station == "A" ? 4 : 8)},5",
                $"{waves};;cm;13-03-2021;0{hour}:00:00;150" }
            select $"\n{station};{row}");
        string column = header.Split(';')[0];

        WeatherRecord record = Read(text, new() { Where = [new(column, "b")] });

        Assert.Equal((8.5, 1.5, At("2021-03-13 02:00")), (record.Wind.Mean, record.Wave.Mean, record.Last));
        AssertRefused(() => Read(text), $"{{ {column}: A }}");
    }

    [Fact]
    public void Where_picks_a_station_or_a_height_and_lists_what_there_is()
    {
        string text = "time,stn,height,wind" + string.Concat(
            from hour in new[] { 0, 1 }
            from station in new[] { 44, 45 }
            from height in new[] { 10, 80 }
            select $"\n2021-03-13 0{hour}:00,000{station},{height},{station - 40 + (height / 10)}");

        WeatherRecord record = Read(text, new() { Where = [new("STN", "45"), new("height", "80")] });

        Assert.Equal((13, 80), (record.Wind.Mean, record.HeightM));
        AssertRefused(() => Read(text, new() { Where = [new("stn", "46")] }), "'00044', '00045'", "weather.where");
        AssertRefused(() => Read(text, new() { Where = [new("station", "45")] }), "'station'", "'stn'");
    }

    [Fact]
    public void A_grid_in_a_table_is_read_at_the_site_and_a_drifting_buoy_whole()
    {
        var atSite = new WeatherOptions { Site = new Position(54, 6.01) };
        string grid = "time,latitude,longitude,ws,swh" + string.Concat(Enumerable.Range(0, 3).Select(hour =>
            $"\n2021-03-13 0{hour}:00,54,6,7,\n2021-03-13 0{hour}:00,54,6.25,8,2\n2021-03-13 0{hour}:00,54,7,9,3"));
        string buoy = Csv("2021-03-13", "2021-03-14", time => $"54.00{time.Hour % 3},6,7", header: "time,lat,lon,ws");

        Assert.Equal((7, 2), (Read(grid, atSite).Wind.Mean, Read(grid, atSite).Wave.Mean));
        Assert.Equal(24, Read(buoy, atSite).Minutes.Length);
        AssertRefused(() => Read(grid), "weather.latitude");
    }
}
