using OffshoreOM.Site;
using OffshoreOM.Site.Inspection;
using OffshoreOM.Site.Power;

namespace OffshoreOM.Tests.Site;

/// <summary>Which of a file's curves is read, and how the study's rating and cut-out bear on it.</summary>
public sealed class CurveChoiceTests : SiteFiles
{
    private const string Stacked =
        "Tp,Hs,ws,power\n2,1,3,0\n2,1,8,3000\n2,1,12,6000\n2,1,25,6000\n4,1,3,0\n4,1,8,2500\n4,1,12,5000\n4,1,25,5000";

    [Fact]
    public void A_curve_of_coefficients_is_capped_at_the_studys_rating()
    {
        const string Yaml = "rotor_diameter: 100\nCp_curve: { Cp_values: [0.5, 0.5, 0.04], Cp_wind_speeds: [4, 10, 25] }";
        double WattsAt(double speed, double coefficient) => 1.225 * Math.PI * 100 * 100 / 8 * coefficient * Math.Pow(speed, 3);

        TabulatedCurve capped = Curve(Yaml, new() { RatedPowerMw = 2 });

        Assert.Equal(2, capped.MaxPowerMw);
        Assert.Equal(double.Lerp(WattsAt(4, 0.5), WattsAt(10, 0.5), 0.5) / 1e6, capped.PowerMw(7), 1e-5);
        Assert.Contains("capped at the rated 2 MW", Assert.Single(capped.Source.Warnings));
        Assert.Equal(WattsAt(25, 0.04) / 1e6, Curve(Yaml).MaxPowerMw, 1e-5);
        Assert.Contains("rated_power_mw", Assert.Single(Curve(Yaml).Source.Warnings));
    }

    [Fact]
    public void A_turbine_with_power_in_its_name_is_one_among_the_others()
    {
        const string Library = "speed,Gale 1,REpower 5M,Gale 2\n3,0,0,0\n8,900,2000,1200\n12,2000,5000,3000\n25,2000,5000,3000";

        AssertRefused(() => Curve(Library), "3 curves", "'Gale 1', 'REpower 5M', 'Gale 2'");
        AssertRefused(() => Curve(Library, new(Name: "Gale 3")), "none is called 'Gale 3'", "'Gale 1'", "'REpower 5M'", "'Gale 2'");
        Assert.Equal(3, Curve(Library, new(Name: "gale 2")).MaxPowerMw);
    }

    [Fact]
    public void Curves_one_below_the_other_are_picked_by_a_column()
    {
        Assert.Equal(5, Curve(Stacked, new() { Where = [new("tp", "4.0")] }).MaxPowerMw);
        AssertRefused(() => Curve(Stacked), "each 'Tp' ('2', '4')", "turbine.where");
        AssertRefused(() => Curve(Stacked, new() { Where = [new("Tp", "3")] }), "turbine.where", "'2', '4'");
    }

    [Theory]
    [InlineData("<?xml version='1.0'?><PowerCurve xmlns='http://www.pcwg.org'>{0}</PowerCurve>",
        "<PowerCurveLevel><PowerCurveLevelWindSpeed>{0}</PowerCurveLevelWindSpeed><PowerCurveLevelPower>{1}</PowerCurveLevelPower>"
            + "<PowerCurveLevelTurbulence>0.1</PowerCurveLevelTurbulence></PowerCurveLevel>")]
    [InlineData("<turbine name='T'><curve>{0}</curve></turbine>", "<point windSpeed='{0}' power='{1}' ct='0.8'/>")]
    public void Xml_may_have_an_element_for_each_point(string document, string point)
    {
        string points =
            string.Concat(new[] { (3, 0), (12, 4000), (25, 4000) }.Select(at => string.Format(null, point, at.Item1, at.Item2)));

        Assert.Equal(2, Curve(string.Format(null, document, points)).PowerMw(7.5), 1e-12);
    }

    [Theory]
    [InlineData("wind speed,Cp,Ct\n4,0.4,0.8\n8,0.45,0.8\n12,0.3,0.4\n25,0.04,0.05")]
    [InlineData("ws (m/s),thrust (kN)\n4,100\n8,500\n12,700\n25,200")]
    [InlineData("wind speed,pitch,rpm\n4,0,5\n8,0,7\n12,4,9\n25,22,9")]
    [InlineData("wind_speed,power_coefficient\n4,0.4\n8,0.45\n12,0.3\n25,0.04")]
    [InlineData("Tp,wind speed\n2,3\n2,8\n2,12\n2,25\n4,3\n4,8\n4,12\n4,25")]
    [InlineData("wind speed (m/s)\n3\n8\n12\n25")]
    public void A_curve_without_power_is_told_so(string table) => AssertRefused(() => Curve(table), "The power is missing");

    [Fact]
    public void The_air_density_picks_among_the_tables_of_a_wasp_file()
    {
        Assert.Equal(2e-6, Curve(PowerCurveTests.Wtg, new() { AirDensityKgPerM3 = 1.05 }).MaxPowerMw);
        Assert.Contains(Curve(PowerCurveTests.Wtg, new(PowerUnit: "kW")).Source.Warnings, warning => warning.Contains("no effect"));
    }

    [Theory]
    [InlineData("25,5", 25, false)]
    [InlineData("24.9999,5", 25, false)]
    [InlineData("24.75,5", null, false)]
    [InlineData("22,5\n25,0", 25, false)]
    [InlineData("25,5\n30,0", 25, false)]
    [InlineData("22,5", 25, true)]
    [InlineData("22,5\n23,0", 25, true)]
    [InlineData("30,5", 25, true)]
    public void Only_a_curve_that_does_not_end_at_the_cut_out_is_warned_of(string end, int? cutOutMps, bool isWarned) =>
        Assert.Equal(isWarned, CurveEnd.Settle(Curve($"ws,power (MW)\n3,0\n12,5\n{end}"), cutOutMps).Warning is not null);

    private TabulatedCurve Curve(string text, CurveOptions options = null)
    {
        string path = Write(text);
        Assert.True(FileKind.IsPowerCurve(path, new(), options ?? new()), "It is taken for weather.");
        return PowerCurve.FromFile(path, options);
    }
}
