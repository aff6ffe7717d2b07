using OffshoreOM.Site;
using OffshoreOM.Site.Inspection;
using OffshoreOM.Site.Power;

namespace OffshoreOM.Tests.Site;

/// <summary>Curves that are no plain table. The one to find has 80, 880, 2500 and 2500 kW at 4, 8, 12 and 25 m/s.</summary>
public sealed class CurveLayoutTests : SiteFiles
{
    internal const string WindIoCoefficients = """
        name: An example
        rotor_diameter: 100
        performance:
          rated_power: 2.5e6
          Cp_curve: { Cp_values: [0.4, 0.4], Cp_wind_speeds: [4, 25] }
        """;

    [Theory]
    [InlineData(
        "turbine_type: a\npower_thrust_table:\n  power: # kW\n    - 80\n    - 880\n    - 2500\n    - 2500\n  wind_speed: [4,8,12,25]")]
    [InlineData(
        "name: A\nperformance:\n  power_curve:\n    power_values: [80000,880000,2.5e6,2.5e6]\n    power_wind_speeds: [4, 8, 12, 25]\n"
        + "  Cp_curve: { Cp_values: [0.4, 0.4], Cp_wind_speeds: [4, 25] }\nrotor_diameter: 90")]
    [InlineData("{\"turbine\": {\"power_thrust_table\": {\"power\": [80, 880, 2500, 2500], \"wind_speed\": [4, 8, 12, 25]}}}")]
    [InlineData("name: A\nV: [4, 8, 12, 25]\nPOW: [0.08, 0.88, 2.5, 2.5]")]
    [InlineData("power_curve:\n  - [4, 80]\n  - [8, 880]\n  - [12, 2500]\n  - [25, 2500]")]
    [InlineData("Example 2.5 MW\r\n90 100\r\n1.0 1000.0\r\n4 80 0.8\r\n8 880 0.8\r\n12 2500 0.4\r\n25 2500 0.1\r\n")]
    [InlineData("Wind speed (m/s),4,8,12,25\nPower (kW),80,880,2500,2500\nCt,0.8,0.8,0.4,0.1")]
    [InlineData("A data sheet\n\nv [km/h];14,4;28,8;43,2;90\nP [MW];0,08;0,88;2,5;2,5")]
    [InlineData("Wind speed [m/s]  4  8  12  25\nPower [kW]  80  880  2500  2500")]
    [InlineData("Wind speed,4.0E+00,n/a,8,12,25,25\nPower (kW),80,500,880,2500,2500,0")]
    [InlineData("speed,9.5E-01,1.225E+00\n4,70,80\n8,800,880\n12,2400,2500\n25,2500,2500")]
    [InlineData("4,8,12,25\n80,880,2500,2500")]
    [InlineData("4,80000,0.8\n8,880000,0.8\n12,2500000,0.4\n25,2500000,0.1")]
    [InlineData("4 0.8 80 60\n8 0.8 880 300\n12 0.4 2500 400\n25 0.1 2500 100")]
    [InlineData("Wind speed [m/s],1.10,1.225,1.275\n4,70,80,90\n8,800,880,900\n12,2400,2500,2500\n25,2500,2500,2500")]
    [InlineData(",1.10,1.225\n4,70,80\n8,800,880\n12,2400,2500\n25,2500,2500")]
    [InlineData("Wind,Power (kW),\n,1.10,1.225\n4,70,80\n8,800,880\n12,2400,2500\n25,2500,2500")]
    [InlineData("Wind,Power,Power\nAir density,1.225,1.1\n4,80,70\n8,880,800\n12,2500,2400\n25,2500,2500")]
    [InlineData("Wind,Power 1.1 kg/m3 (kW),Power 1.225 kg/m3 (kW)\n4,70,80\n8,800,880\n12,2400,2500\n25,2500,2500")]
    [InlineData("Wind speed,4,8,12,25\n1.1,70,800,2400,2500\n1.225,80,880,2500,2500")]
    [InlineData("density,wind,power\n1.1,4,70\n1.1,25,2400\n1.225,4,80\n1.225,8,880\n1.225,12,2500\n1.225,25,2500")]
    [InlineData("wind,power,density\n4,80,1.21\n8,880,1.22\n12,2500,1.23\n25,2500,1.24")]
    [InlineData("speed,V90 2.5MW\n4,80\n8,880\n12,2500\n25,2500")]
    [InlineData("# speed (km/h), power (kW)\nv,P\n14.4,80\n28.8,880\n43.2,2500\n90,2500")]
    [InlineData("rotor_diameter: 90\nrated_power: 2500\nwind,power\n4,80\n8,880\n12,2500\n25,2500")]
    [InlineData("date,wind,power\n2020-01-01,4,80\n2020-01-01,8,880\n2020-01-01,12,2500\n2020-01-01,25,2500")]
    public void A_layout_is_read_without_options(string text)
    {
        string path = Write(text);

        AssertIsTheCurve(PowerCurve.FromFile(path));
        Assert.True(FileKind.IsPowerCurve(path, new(), new()));
    }

    [Theory]
    [InlineData("turbine_type,4.0,6.0,8.0,12.0,25.0\nB 1MW,40000,,440000,1e6,1e6\nA/2500,80000,,880000,2.5e6,2.5e6")]
    [InlineData("maker,model,kW at 4 m/s,kW at 8 m/s,kW at 12 m/s,kW at 25 m/s\nX,B 1MW,40,440,1000,1000\nY,A/2500,80,880,2500,2500")]
    [InlineData("speed,B 1MW,A/2500\n4,40,80\n8,440,880\n12,1000,2500\n25,1000,2500")]
    [InlineData("turbine,wind,power\nB 1MW,3,40\nB 1MW,24,1000\nA/2500,4,80\nA/2500,8,880\nA/2500,12,2500\nA/2500,25,2500")]
    [InlineData("Name,KW Rating,IEC Wind Speed Class,Wind Speed Array,Power Curve Array\nUnits,kW,,,\n"
        + "B 1MW,1000,3,4|8|12|25,40|440|1000|1000\nA/2500,2500,1,4|8|12|25,80|880|2500|2500")]
    [InlineData("id,turbine_type,has_power_curve,power_curve_wind_speeds,power_curve_values\n0,C,False,,\n"
        + "1,B 1MW,True,\"[4, 8, 12, 25]\",\"[40, 440, 1000, 1000]\"\n2,A/2500,True,\"[4, 8, 12, 25]\",\"[80, 880, 2500, 2500]\"")]
    [InlineData("name: A farm\nturbine_types:\n  B 1MW: { power_curve: [[4, 40], [25, 1000]] }\n"
        + "  A/2500: { power_curve: [[4, 80], [8, 880], [12, 2500], [25, 2500]] }")]
    [InlineData(
        "name: A farm\nfarm:\n  turbine_type:\n"
        + "  - { turbine_type: B 1MW, power_thrust_table: { power: [40, 1000], wind_speed: [4, 25] } }\n"
        + "  - { turbine_type: A/2500, power_thrust_table: { power: [80, 880, 2500, 2500], wind_speed: [4, 8, 12, 25] } }")]
    public void A_library_needs_the_name_of_a_turbine(string text)
    {
        string path = Write(text);

        AssertIsTheCurve(PowerCurve.FromFile(path, new(Name: "a/2500")));
        AssertRefused(() => PowerCurve.FromFile(path), "turbine.name", "'B 1MW'", "'A/2500'");
        AssertRefused(() => PowerCurve.FromFile(path, new(Name: "A/250")), "none is called 'A/250'", "one of 'A/2500'");
        Assert.True(FileKind.IsPowerCurve(path, new(), new()));
    }

    [Theory]
    [InlineData("wind,power\n4,0.032\n8,0.352\n12,1\n25,1")]
    [InlineData("wind,power (%)\n4,3.2\n8,35.2\n12,100\n25,100")]
    [InlineData("speed,capacity factor\n4,0.032\n8,0.352\n12,1\n25,1")]
    [InlineData("4 3.2\n8 35.2\n12 100\n25 100")]
    public void A_normalised_curve_is_scaled_by_rated_power(string text)
    {
        string path = Write(text);

        AssertIsTheCurve(PowerCurve.FromFile(path, new() { RatedPowerMw = 2.5 }));
        AssertRefused(() => PowerCurve.FromFile(path), "turbine.rated_power_mw");
        Assert.True(FileKind.IsPowerCurve(path, new(), new()));
    }

    [Fact]
    public void A_stated_unit_is_never_taken_for_a_share() =>
        Assert.Equal(1, PowerCurve.FromFile(Write("wind,power (MW)\n4,0.1\n12,1"), new() { RatedPowerMw = 3 }).MaxPowerMw);

    [Fact]
    public void The_air_density_picks_its_column()
    {
        TabulatedCurve curve =
            PowerCurve.FromFile(Write("speed,1.1,1.225\n4,70,80\n8,800,880\n12,2400,2500"), new() { AirDensityKgPerM3 = 1.15 });

        Assert.Equal(2.4, curve.MaxPowerMw, 12);
        Assert.True(curve.Source.UsesAirDensity);
    }

    [Fact]
    public void A_pow_file_of_one_column_counts_its_speeds_from_1()
    {
        IEnumerable<int> kilowatts = Enumerable.Range(1, 30).Select(speed => speed is < 3 or > 25 ? 0 : Math.Min(2000, 200 * (speed - 2)));
        string path =
            Write(
                "\"A turbine\"\n\"90\"\n\"0\"\n\"25\"\n\"3\"\n"
                + $"{string.Concat(kilowatts.Select(power => $"\"{power}\"\n"))}\"From a data sheet\"");

        AssertClose([0, 0.2, 0.5, 2, 0], new[] { 2.9, 3, 4.5, 25, 25.1 }.Select(PowerCurve.FromFile(path).PowerMw));
        Assert.True(FileKind.IsPowerCurve(path, new(), new()));
    }

    [Fact]
    public void Coefficients_and_ratings_are_made_into_power()
    {
        const double MwAt8 = 0.5e-6 * 1.225 * Math.PI * 50 * 50 * 0.4 * 512;
        PowerCurve windIo = PowerCurve.FromFile(Write(WindIoCoefficients));
        PowerCurve floris = PowerCurve.FromFile(
            Write("generator_efficiency: 0.9\nrotor_diameter: 100\npower_thrust_table: { power: [0.4, 0.4], wind_speed: [4, 8] }"));
        PowerCurve rated = PowerCurve.FromFile(
            Write("performance:\n  rated_power: 8000000\n  rated_wind_speed: 12\n  cutin_wind_speed: 4\n  cutout_wind_speed: 25"));

        AssertClose([MwAt8, 2.5, 0.9 * MwAt8], [windIo.PowerMw(8), windIo.PowerMw(20), floris.PowerMw(8)], 1e-6);
        AssertClose([0, 1, 8, 0], new[] { 4, 8, 25, 25.1 }.Select(rated.PowerMw));
    }

    [Theory]
    [InlineData("turbine_type: a\nrotor_diameter: 90\npower_thrust_table: { power_thrust_data_file: a.csv }", "holds no power curve")]
    [InlineData("power_thrust_table: { power: [0.4, 0.4], wind_speed: [4, 8] }", "rotor_diameter")]
    [InlineData("power_thrust_table: { power: [80, 880, 2500], wind_speed: [4, 8] }", "2 speeds, but 3 powers")]
    [InlineData("power_thrust_table:\n  power: [80, 880\n  wind_speed: [4, 8]", "not valid YAML")]
    [InlineData("4,80,70\n8,880,800\n12,2500,2400\n25,2500,2400", "turbine.power_column")]
    [InlineData("wind,cp,ct\n4,0.3,0.8\n8,0.45,0.8\n12,0.4,0.5\n25,0.05,0.1", "No column with the power")]
    public void A_file_that_looks_like_a_curve_is_refused_as_one(string text, string phrase)
    {
        string path = Write(text);

        Assert.True(FileKind.IsPowerCurve(path, new(), new()));
        AssertRefused(() => PowerCurve.FromFile(path), phrase);
    }

    private static void AssertIsTheCurve(PowerCurve curve) =>
        AssertClose([0, 0.48, 0.88, 2.5, 0], new[] { 3.9, 6, 8, 24.9, 25.1 }.Select(curve.PowerMw));
}
