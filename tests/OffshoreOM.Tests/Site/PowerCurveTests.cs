using OffshoreOM.Site;
using OffshoreOM.Site.Inspection;
using OffshoreOM.Site.Power;

namespace OffshoreOM.Tests.Site;

public sealed class PowerCurveTests : SiteFiles
{
    internal const string Wtg = """
        <?xml version="1.0" encoding="UTF-8"?>
        <WindTurbineGenerator>
          <PerformanceTable AirDensity="1.0"><DataTable><DataPoint WindSpeed="4" PowerOutput="1"/><DataPoint WindSpeed="9" PowerOutput="2"/></DataTable></PerformanceTable>
          <PerformanceTable AirDensity="1.225">
            <StartStopStrategy LowSpeedCutIn="4.0" HighSpeedCutOut="25.0"/>
            <DataTable>
              <DataPoint WindSpeed="4" PowerOutput="80000"/><DataPoint WindSpeed="8" PowerOutput="880000"/>
              <DataPoint WindSpeed="12" PowerOutput="2500000"/><DataPoint WindSpeed="30" PowerOutput="2500000"/>
            </DataTable>
          </PerformanceTable>
        </WindTurbineGenerator>
        """;

    [Fact]
    public void The_quadratic_curve_passes_through_its_three_points()
    {
        PowerCurve curve = PowerCurve.Quadratic(3, 3, 12, 25);

        AssertClose([0, 0, 3 * Math.Pow(7.5 / 12, 3), 3, 3, 0], new[] { 2, 3, 7.5, 12, 25, 25.1 }.Select(curve.PowerMw));
    }

    [Fact]
    public void The_north_sea_turbine_makes_its_published_energy() =>
        Assert.Equal(38.837, 24 * PowerCurve.Quadratic(3, 3, 12, 25).MeanPowerMw(11.3, 2.2), 0.0005);

    [Fact]
    public void The_cubic_curve_takes_its_share_of_the_wind()
    {
        PowerCurve curve = PowerCurve.Cubic(10, 4, 11.4, 25, 178.3, 0.44);

        AssertClose(
            [0, 0.5 * 1.225 * 0.44 * Math.PI * 89.15 * 89.15 * 512 / 1e6, 10, 0], new[] { 3.9, 8, 11.4, 25.1 }.Select(curve.PowerMw));
        Assert.Equal(1, PowerCurve.Cubic(8, 3, 12, 25).PowerMw(6), 12);
    }

    [Theory]
    [InlineData(11.3, 2.2)]
    [InlineData(5, 0.8)]
    [InlineData(9, 40)]
    public void Mean_power_agrees_with_a_fine_sum_over_the_distribution(double scale, double shape)
    {
        const int Slices = 400_000;
        foreach (PowerCurve curve in new[]
        {
            PowerCurve.Quadratic(3, 1, 14, 25),
            PowerCurve.Cubic(5, 4, 12, 25, 178, 0.44),
            PowerCurve.FromFile(Write(Wtg)),
        })
        {
            double sum =
                Enumerable.Range(0, Slices).Average(slice => curve.PowerMw(scale * Math.Pow(-Math.Log((slice + 0.5) / Slices), 1 / shape)));
            Assert.Equal(sum, curve.MeanPowerMw(scale, shape), 2e-5);
        }
    }

    [Theory]
    [InlineData("windspeed_ms,power_kw\n4,80\n8,880\n12,2500\n25,2500")]
    [InlineData("Wind Speed [m/s],Power [MW],Cp [-],Thrust [kN],,\n25,2.5,0.1,9,,\n12,2.5,0.4,9,,\n8,0.88,0.4,9,,\n4,0.08,0.3,9,,")]
    [InlineData(
        "Leistungskurve\n\nWindgeschwindigkeit;Leistung;Leistungsbeiwert\nm/s;kW;-\n4,0;80;0,3\n8,0;880;0,4\n12,0;2.500;0,4\n"
            + "25,0;2.500;0,1")]
    [InlineData("v,P (W)\n4,\"80,000\"\n8,\"880,000\"\n12,\"2,500,000\"\n25,\"2,500,000\"")]
    [InlineData("speed (km/h)\tpower\n14.4\t80\n28.8\t880\n43.2\t2 500\n90\t2 500")]
    [InlineData("Wind Speed,Power (k W)\n4,80\n8,880\n12,2500\n25,2500")]
    [InlineData("4 80\n8 880\n12 2500\n25 2500\n25 0\n30 0")]
    [InlineData("wind_speed,value\n4,80000\n6,\n8,880000\n12,2500000\n25,2500000\nSource: data sheet 7,")]
    [InlineData(Wtg)]
    public void A_file_gives_straight_lines_between_its_points(string text)
    {
        string path = Write(text);
        TabulatedCurve curve = PowerCurve.FromFile(path);

        AssertClose([0, 0.48, 0.88, 2.5, 0], new[] { 3.9, 6, 8, 24.9, 25.1 }.Select(curve.PowerMw));
        Assert.Equal(2.5, curve.MaxPowerMw, 12);
        Assert.True(FileKind.IsPowerCurve(path, new(), new()));
    }

    [Fact]
    public void A_workbook_may_hold_both_a_curve_and_weather()
    {
        string path = Write(Workbook(
            ("Weather", [["time", "wind"], [At("2020-01-01"), 5], [At("2020-01-02"), 7]]),
            ("Turbine", [["wind", "power (kW)"], [4, 0], [12, 3000]])));

        Assert.Equal(1.5, PowerCurve.FromFile(path).PowerMw(8));
        Assert.Equal(6, OffshoreOM.Site.Weather.WeatherReader.Read(path, new()).Wind.Mean);
    }

    [Theory]
    [InlineData("wind,power mode 0 (kW),power mode 1 (kW)\n4,80,70\n12,2500,2000", "turbine.power_column")]
    [InlineData("wind,power (MW)\n4,80\n12,2500", "turbine.power_unit")]
    [InlineData("wind,power\n4,0.1\n12,1", "share of rated power")]
    [InlineData("wind,power (kW)\n15,80\n90,2500", "turbine.wind_unit")]
    [InlineData("wind,power (kW)\n4,80\n12,2500\n4,70\n12,2000", "several curves")]
    [InlineData("wind,power (kW)\n4,80\n8,88O\n12,2500", "'88O'")]
    [InlineData("wind,power (kW)\n4,0\n12,0", "some output")]
    [InlineData("<?xml version='1.0'?><Other/>", "PerformanceTable")]
    public void A_doubtful_curve_is_refused(string text, string phrase) => AssertRefused(() => PowerCurve.FromFile(Write(text)), phrase);
}
