using System.Text.Json.Nodes;

namespace OffshoreOM.App.Tests.Commands;

public class InspectCommandTests : ToolTest
{
    private const string TwoWinds =
        "time;wind A;wind B;Hs (cm)\n2020-01-01 00:00;4,5;18;100\n2020-01-01 01:00;;36;200\n2020-01-01 02:00;5,5;54;-999";

    [Fact]
    [Trait("Flags", "inspect --json")]
    public void Weather_is_shown_as_json_with_means_over_the_values_present()
    {
        JsonNode shown = Inspect(TwoWinds, "--wind-column \"wind a\" --json").Json;

        Assert.Equal(("weather", 3), ((string)shown["kind"], (int)shown["rows"]));
        Assert.Equal(
            ("wind A", 5.0, 1), ((string)shown["wind"]["column"], (double)shown["wind"]["mean_mps"], (int)shown["wind"]["missing"]));
        Assert.Equal(
            ("Hs (cm)", 1.5, 1), ((string)shown["wave"]["column"], (double)shown["wave"]["mean_m"], (int)shown["wave"]["missing"]));
    }

    [Fact]
    [Trait("Flags", "inspect --wind-column --wind-unit --height-m")]
    public void A_doubt_is_exit_2_and_the_option_it_names_settles_it()
    {
        ToolProcess refused = Inspect(TwoWinds, "", exitCode: 2);
        string settled = Inspect(TwoWinds, "--wind-column 3 --wind-unit km/h --height-m 30").Printed;

        Assert.Empty(refused.Printed);
        Assert.Contains("--wind-column", refused.Errors);
        Assert.Contains("wind B, in km/h, at 30 m", settled);
        Assert.Contains("mean 10.00 m/s", settled);
    }

    [Fact]
    public void A_power_curve_is_told_from_weather()
    {
        JsonNode shown = Inspect("wind,power (kW)\n3,0\n12,8000\n25,8000", "--json").Json;

        Assert.Equal(("power-curve", 3, 8.0), ((string)shown["kind"], (int)shown["points"], (double)shown["max_power_mw"]));
    }

    [Fact]
    [Trait("Flags", "inspect --where --latitude --longitude")]
    public void Several_files_are_joined_at_the_site_and_station_that_options_name()
    {
        File.WriteAllText(PathOf("wave-1.csv"), "time,id,hs\n2020-01-01 00:00,A,1\n2020-01-01 00:00,B,2\n2020-01-01 01:00,B,3");

        JsonNode shown = Inspect(
            "time,lat,lon,ws\n2020-01-01 00:00,54,-3,5\n2020-01-01 00:00,55,-3,9\n2020-01-01 01:00,54,-3,6\n2020-01-01 01:00,55,-3,9",
            "wave-?.csv --where id=B --latitude 54.1 --longitude -3 --json").Json;

        Assert.Equal((5.5, 2.5), ((double)shown["wind"]["mean_mps"], (double)shown["wave"]["mean_m"]));
        Assert.Equal(11.12, (double)shown["wind"]["cell"]["distance_km"], 0.01);
    }

    [Fact]
    [Trait("Flags", "inspect --time-column --date-format --wave-column --wave-unit --hub-height-m")]
    public void Options_choose_the_time_the_height_and_the_waves()
    {
        JsonNode shown = Inspect(
            "time,seen,ws10,ws100,hs,other\n2020-01-01 00:00,03/04/2021 00:00,5,9,1,200\n2020-01-01 01:00,03/04/2021 01:00,5,9,1,300",
            "--time-column seen --date-format month-first --hub-height-m 20 --wave-column other --wave-unit cm --rated-power-mw 3 --json")
                .Json;

        Assert.Equal(("2021-03-04T00:00:00", 5.0, 2.5),
            ((string)shown["first"], (double)shown["wind"]["mean_mps"], (double)shown["wave"]["mean_m"]));
        Assert.Equal("--rated-power-mw has no effect on weather.", (string)shown["warnings"].AsArray()[^1]);
    }

    [Theory]
    [Trait("Flags", "inspect --power-column --power-unit --name --rated-power-mw --air-density-kg-per-m3")]
    [InlineData("ws,power,other\n3,0,0\n12,8000,40\n25,8000,40", "--power-column other --power-unit kW", 0.04)]
    [InlineData("ws,Gale,Storm\n3,0,0\n8,0.5,0.4\n12,1,0.99\n25,1,0.99", "--name Storm --rated-power-mw 6", 5.94)]
    [InlineData("Tp,rho,ws,power\n2,1.1,3,0\n2,1.1,25,4\n2,1.2,3,0\n2,1.2,25,5\n4,1.1,3,0\n4,1.1,25,3",
        "--where Tp=2 --air-density-kg-per-m3 1.1", 4)]
    public void Options_choose_and_scale_a_curve(string table, string options, double peakMw) =>
        Assert.Equal(peakMw, (double)Inspect(table, $"{options} --json").Json["max_power_mw"], 1e-9);

    [Fact]
    [Trait("Flags", "inspect --sheet")]
    public void A_sheet_is_looked_for_only_in_a_workbook() =>
        Assert.Contains("not a workbook", Inspect(TwoWinds, "--sheet north", exitCode: 2).Errors);

    private ToolProcess Inspect(string content, string options, int exitCode = 0)
    {
        File.WriteAllText(PathOf("data.txt"), content);
        return Run($"inspect data.txt {options}", exitCode);
    }
}
