using OffshoreOM.Site;

namespace OffshoreOM.Tests.Site;

public sealed class SiteClimateTests : SiteStudies
{
    private const string Turbine = "rated_power_mw: 3, cut_in_mps: 3, rated_speed_mps: 12, cut_out_mps: 25";

    public SiteClimateTests()
    {
        File.WriteAllText(
            PathOf("site.csv"), Csv("2021-01-01", "2022-01-01", time => $"{4 + (time.Day % 5)},9,1", header: "time,ws10,ws150,hs"));
        File.WriteAllText(PathOf("curve.csv"), "wind (m/s),power (MW)\n3,0\n11,15\n25,15");
    }

    [Fact]
    public void A_weibull_climate_gives_a_mean_power_at_the_hub()
    {
        SiteClimate atHub = Resolve("weibull: { scale_mps: 11.3, shape: 2.2 }", Turbine);
        SiteClimate below =
            Resolve("weibull: { scale_mps: 5.65, shape: 2.2 }, height_m: 20, shear_exponent: 0.5", $"{Turbine}, hub_height_m: 80");

        Assert.False(atHub.HasRecord);
        Assert.Equal(38.837, 24 * atHub.MeanPowerMw.Value, 0.0005);
        Assert.Equal(atHub.MeanPowerMw, below.MeanPowerMw);
    }

    [Fact]
    public void The_hub_picks_the_column_and_the_power_law_carries_it()
    {
        SiteClimate low = Resolve("file: site.csv", $"{Turbine}, hub_height_m: 70");
        SiteClimate high = Resolve("file: site.csv, shear_exponent: 0.1", $"{Turbine}, hub_height_m: 120");

        Assert.Equal((5, 9), (low.Record(20, 1).WindMps[0], high.Record(20, 1).WindMps[0]));
        Assert.Equal(Math.Pow(7, 0.14), low.HubWindFactor, 1e-11);
        Assert.Equal(Math.Pow(0.8, 0.1), high.HubWindFactor, 1e-11);
        Assert.All(Inputs.Warnings, warning => Assert.Contains("states no unit", warning));
    }

    [Fact]
    public void Cases_share_a_record_and_differ_in_identity_only_with_their_data()
    {
        SiteClimate first = Resolve("file: site.csv", $"{Turbine}, hub_height_m: 120");
        SiteClimate taller = Resolve("file: site.csv", $"{Turbine}, hub_height_m: 130");
        SiteClimate[] others =
        [
            taller,
            Resolve("file: site.csv, wind_unit: knots", $"{Turbine}, hub_height_m: 120"),
            Resolve("file: site.csv, start: first", $"{Turbine}, hub_height_m: 120"),
            Resolve("file: site.csv", $"{Turbine}, hub_height_m: 120, power_curve: cubic"),
            Resolve("file: site.csv", "hub_height_m: 120, power_curve: curve.csv"),
            Resolve("synthetic: north-sea", Turbine),
        ];

        Assert.Same(first.Record(1, 1), taller.Record(2, 2));
        Assert.Equal(first.Identity, Resolve("file: ./site.csv", $"hub_height_m: 120.0, {Turbine}").Identity);
        Assert.Distinct(others.Append(first).Select(climate => climate.Identity));
    }

    [Fact]
    public void Generated_weather_has_the_years_asked_for()
    {
        SiteClimate fitted = Resolve("file: site.csv, wind_column: ws10, generate: ARMA, years: 3", null);
        SiteClimate synthetic = Resolve("synthetic: north-sea", null);

        Assert.True(fitted.IsGenerated && synthetic.IsGenerated);
        Assert.Equal((3, 20), (fitted.Record(20, 1).Years, synthetic.Record(20, 1).Years));
        Assert.NotEqual(fitted.Record(20, 1).WindMps, fitted.Record(20, 2).WindMps);
    }

    [Fact]
    public void A_curve_file_overrules_inherited_ratings_with_a_warning()
    {
        Assert.Equal(15, Resolve("synthetic: north-sea", $"{Turbine}, power_curve: curve.csv").Curve.PowerMw(20));
        Assert.Contains("rated_power_mw", Assert.Single(Inputs.Warnings));
    }

    [Theory]
    [InlineData("synthetic: north-sea, file: site.csv", Turbine, "exactly one of")]
    [InlineData("synthetic: north-sea, generate: arma", Turbine, "weather.generate: applies only")]
    [InlineData("file: site.csv, years: 5", Turbine, "weather.years: applies only")]
    [InlineData("file: site.csv, wind_column: gust", Turbine, "'ws10', 'ws150'")]
    [InlineData("file: site.csv, wind_unit: furlongs", Turbine, "km/h, knots")]
    [InlineData("file: site.csv, date_format: sideways", Turbine, "day-first")]
    [InlineData("file: none.csv", Turbine, "none.csv")]
    [InlineData(null, Turbine, "weather: is required")]
    [InlineData("synthetic: north-sea", "rated_power_mw: 3", "turbine.cut_in_mps: is required")]
    [InlineData("synthetic: north-sea", Turbine + ", power_curve: cubik", "neither quadratic nor cubic")]
    [InlineData("synthetic: north-sea", Turbine + ", power_curve: cubic, rotor_diameter_m: 90", "turbine.power_coefficient")]
    [InlineData("synthetic: north-sea", "rated_power_mw: 3, cut_in_mps: 13, rated_speed_mps: 12, cut_out_mps: 25", "above cut_in_mps")]
    [InlineData("synthetic: north-sea", "power_curve: site.csv", "turbine.power_curve")]
    public void A_fault_names_its_key(string? weather, string turbine, string phrase) =>
        AssertRefused(() => Resolve(weather, turbine), phrase);
}
