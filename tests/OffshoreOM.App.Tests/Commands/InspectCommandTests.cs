using System.Text.Json.Nodes;

namespace OffshoreOM.App.Tests.Commands;

public class InspectCommandTests : ToolTest
{
    private const string TwoWinds =
        "time;wind A;wind B;Hs (cm)\n2020-01-01 00:00;4,5;18;100\n2020-01-01 01:00;;36;200\n2020-01-01 02:00;5,5;54;-999";

    [Fact]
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
    public void Several_files_are_joined_at_the_site_and_station_that_options_name()
    {
        File.WriteAllText(PathOf("wave-1.csv"), "time,id,hs\n2020-01-01 00:00,A,1\n2020-01-01 00:00,B,2\n2020-01-01 01:00,B,3");

        JsonNode shown = Inspect(
            "time,lat,lon,ws\n2020-01-01 00:00,54,-3,5\n2020-01-01 00:00,55,-3,9\n2020-01-01 01:00,54,-3,6\n2020-01-01 01:00,55,-3,9",
            "wave-?.csv --where id=B --latitude 54.1 --longitude -3 --json").Json;

        Assert.Equal((5.5, 2.5), ((double)shown["wind"]["mean_mps"], (double)shown["wave"]["mean_m"]));
        Assert.Equal(11.12, (double)shown["wind"]["cell"]["distance_km"], 0.01);
    }

    private ToolProcess Inspect(string content, string options, int exitCode = 0)
    {
        File.WriteAllText(PathOf("data.txt"), content);
        return Run($"inspect data.txt {options}", exitCode);
    }
}
