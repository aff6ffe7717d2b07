using OffshoreOM.Site;
using OffshoreOM.Site.Weather;

namespace OffshoreOM.Tests.Site;

public sealed class FlagAndIceTests : SiteFiles
{
    private const double Missing = double.NaN;

    public static TheoryData<string, (string, object)[], (string, object)[], short[]> ExplainedFlags => new()
    {
        { "check", [("ancillary_variables", "hs_DM check")],
            [("flag_values", new short[] { 1, 4 }), ("flag_meanings", "good_data bad_data")], [1, 4, 1, 1] },
        { "check", [("ancilliary_variable", "check")], [("flag_value", "0b, 7b"), ("Flag_Meaning", "not bad, failed")], [0, 7, 0, 0] },
        { "hs_QC", [], [("flag_values", new short[] { 4, 3 }), ("flag_meanings", "good bad_data_that_are_potentially_correctable")],
            [4, 3, 4, 4] },
        { "qc_hs", [], [("flag_masks", new short[] { 1, 2 }), ("flag_meanings", "interpolated sensor_failure")], [0, 3, 1, 0] },
    };

    [Theory]
    [MemberData(nameof(ExplainedFlags), DisableDiscoveryEnumeration = true)]
    public void A_value_that_the_file_calls_bad_is_missing(string name, (string, object)[] link, (string, object)[] meanings, short[] flags)
    {
        WeatherRecord record = Read(Flagged(name, link, meanings, flags));

        AssertClose([1, Missing, 3, 4], record.Wave.Values);
        Assert.Equal($"Column 'hs': 1 value taken as missing, being flagged as bad in '{name}'.", Assert.Single(record.Warnings));
    }

    [Fact]
    public void A_suspect_value_is_used_and_told()
    {
        WeatherRecord record = Read(
            Flagged("hs_qc_agg", [], [("flag_values", new short[] { 1, 3, 4 }), ("flag_meanings", "PASS SUSPECT FAIL")], [1, 3, 3, 1]));

        AssertClose([1, 2, 3, 4], record.Wave.Values);
        Assert.Contains("2 values used, although flagged as suspect", Assert.Single(record.Warnings));
    }

    [Fact]
    public void Flags_without_meanings_follow_the_usual_scale_and_say_so()
    {
        WeatherRecord record = Read(Flagged("HS_QC", [], [], [1, 4, 2, 9]));

        AssertClose([1, Missing, 3, Missing], record.Wave.Values);
        Assert.Contains("does not explain its flags", Assert.Single(record.Warnings));
    }

    [Fact]
    public void Flags_may_be_characters()
    {
        byte[] file = new NetCdfWriter(("t", 3)).Hours("t").Add("hs", "t", at => 1f + at[0]).Add("hs_QC", "t", at => "141"[at[0]]).Write(1);

        AssertClose([1, Missing, 3], Read(file).Wave.Values);
    }

    [Theory]
    [InlineData("hs_qc", "1,4,1", true, "flagged as bad in 'hs_qc'")]
    [InlineData("Hs Quality Flag", "good,BAD,", true, "flagged as bad")]
    [InlineData("QC", "pass,fail,pass", true, "flagged as bad")]
    [InlineData("hs_flag", "0,1,0", false, "does not explain ('0' on 2, '1' on 1)")]
    [InlineData("hs_flag", "G,Y,G", false, "does not explain")]
    [InlineData("hs_qc", "1,1,1", false, null)]
    [InlineData("tp_qc", "1,4,1", false, null)]
    public void A_table_has_flags_too(string name, string flags, bool isDropped, string? told)
    {
        WeatherRecord record =
            Read($"time,Hs (m),{name}" + string.Concat(flags.Split(',').Select((flag, hour) => $"\n2021-01-01 0{hour}:00,2,{flag}")));

        AssertClose([2, isDropped ? Missing : 2, 2], record.Wave.Values);
        Assert.Equal(told is null ? 0 : 1, record.Warnings.Count);
        Assert.All(record.Warnings, warning => Assert.Contains(told, warning));
    }

    [Fact]
    public void A_row_for_each_variable_has_a_flag_for_each_value()
    {
        WeatherRecord record = Read("""
            variable,time,value,value_qc
            VHM0,2021-01-01T00:00:00Z,1,1
            WSPD,2021-01-01T00:00:00Z,30,4
            VHM0,2021-01-01T01:00:00Z,9,4
            WSPD,2021-01-01T01:00:00Z,8,1
            """);

        AssertClose([Missing, 8, 1, Missing], [.. record.Wind.Values, .. record.Wave.Values]);
    }

    [Theory]
    [InlineData("siconc", "0.9", "max: 0.15")]
    [InlineData("Ice concentration (%)", "90", "max: 15")]
    [InlineData("sea_ice_thickness", "0.4", "max: 0.05")]
    public void Waves_that_are_missing_under_ice_are_told_with_the_ice(string name, string cover, string limit)
    {
        HourlyWeather weather = Years($"time,ws,hs,{name}", time => time is { Year: 2021, Month: 2 } ? $"9,,{cover}" : "9,1,0");

        Assert.Equal(1, weather.WaveM.Min());
        Assert.Null(weather.IceWithoutWaves);
        Assert.All(["Sea ice covers the site in 672 hours", $"'{name}'", "have no waves", limit],
            phrase => Assert.Contains(phrase, weather.Warnings[^1]));
    }

    [Fact]
    public void Ice_in_every_winter_leaves_a_record_that_needs_a_limit_on_ice()
    {
        HourlyWeather weather = Years("time,ws,hs,siconc", time => time.Month == 2 ? "9,,0.9" : "9,1,0");

        Assert.Equal((0, "siconc"), (weather.WaveM[40 * 24], weather.IceWithoutWaves));
    }

    [Fact]
    public void Calm_waves_under_ice_are_told_too_and_ice_may_have_a_file_of_its_own()
    {
        WeatherRecord record = Join(
            new(), Csv("2021-01-01", "2022-01-01", time => time.Month == 2 ? "9,0" : "9,1", stepHours: 6),
            Csv("2021-01-01", "2022-01-01", time => time.Month == 2 ? "1" : "0", stepHours: 24, header: "time,sea_ice_cover"));

        Assert.StartsWith("Sea ice covers the site in 672 hours", Assert.Single(WholeYears.Of(record).Warnings));
    }

    [Fact]
    public void A_winter_without_waves_in_a_northern_cell_may_be_ice()
    {
        string table =
            Csv("2021-01-01", "2023-01-01", time => time is { Year: 2021, Month: 2 } ? "65,23,9," : "65,23,9,1", 24, "time,lat,lon,ws,hs");

        Assert.Contains("If that is sea ice", WholeYears.Of(Read(table, new() { Site = new(65, 23) })).Warnings[^1]);
    }

    private static byte[] Flagged(string name, (string, object)[] link, (string, object)[] meanings, short[] flags) =>
        new NetCdfWriter(("time", 4), ("DEPTH", 1)).Hours().Add("hs", "time DEPTH", at => 1f + at[0], [("units", "m"), .. link])
            .Add(name, "time DEPTH", at => flags[at[0]], meanings).Write(1);

    private HourlyWeather Years(string header, Func<DateTime, string> cells) =>
        WholeYears.Of(Read(Csv("2021-01-01", "2023-01-01", cells, stepHours: 24, header)));
}
