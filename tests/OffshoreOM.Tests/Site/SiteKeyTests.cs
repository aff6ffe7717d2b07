using OffshoreOM.Site;

namespace OffshoreOM.Tests.Site;

/// <summary>What each key under weather and turbine does to the wind, the waves or the power that the models get.</summary>
public sealed class SiteKeyTests : SiteStudies
{
    private const string Rated = "rated_power_mw: 4, cut_in_mps: 3, rated_speed_mps: 12, cut_out_mps: 25";

    private const string Climate = "weibull: { scale_mps: 10, shape: 2 }";

    public SiteKeyTests()
    {
        void Year(string name, string header, Func<DateTime, string> cells) =>
            File.WriteAllText(PathOf(name), Csv("2021-01-01", "2022-01-01", cells, stepHours: 24, header));
        object[][] Days(double windMps) =>
            [["time", "ws"], .. Enumerable.Range(0, 365).Select(day => new object[] { At("2021-01-01").AddDays(day), windMps })];
        object[][] Curve(double peakMw) => [["ws", "power (MW)"], [3, 0], [12, peakMw], [25, peakMw]];

        Year("plain.csv", "time,ws,hs,a,b", _ => "8,1,6,2");
        Year("two-times.csv", "time,later,ws", time => $"{time.AddDays(1):s},{(time.DayOfYear == 1 ? 5 : 8)}");
        Year("grid.csv", "time,lat,lon,id,ws", time => $"54,6,A,5\n{time:s},55,6,B,6\n{time:s},55,7,C,7");
        File.WriteAllText(PathOf("short-dates.csv"), "date,ws" + string.Concat(
            Enumerable.Range(0, 365).Select(day => $"\n{At("2021-01-01").AddDays(day):dd.MM.yyyy},8")));
        File.WriteAllBytes(PathOf("weather.xlsx"), Workbook(("north", Days(9)), ("south", Days(7))));
        File.WriteAllBytes(PathOf("curves.xlsx"), Workbook(("old", Curve(2)), ("new", Curve(6))));
        File.WriteAllText(PathOf("curve.csv"), "ws,power,a,b\n3,0,6,0\n12,4000,24,3\n25,4000,50,3");
        File.WriteAllText(PathOf("library.csv"), "ws,Gale,Storm\n3,0,0\n12,2000,5000\n25,2000,5000");
        File.WriteAllText(PathOf("seas.csv"), "Tp,ws,power\n2,3,0\n2,12,2000\n2,25,2000\n4,3,0\n4,12,1500\n4,25,1500");
    }

    [Theory]
    [Trait("Keys", "site weather.file weather.wind_column weather.wave_column weather.time_column weather.wind_unit weather.wave_unit")]
    [Trait("Keys", "site weather.sheet weather.where weather.latitude weather.longitude")]
    [Trait("Keys", "site weather.height_m weather.shear_exponent turbine.hub_height_m")]
    [InlineData("file: plain.csv", 8, 1)]
    [InlineData("file: plain.csv, wind_column: a", 6, 1)]
    [InlineData("file: plain.csv, wave_column: b", 8, 2)]
    [InlineData("file: plain.csv, wave_column: none", 8, 0)]
    [InlineData("file: plain.csv, wind_unit: km/h", 8 / 3.6, 1)]
    [InlineData("file: plain.csv, wave_unit: ft", 8, 0.3048)]
    [InlineData("file: two-times.csv", 5, 0)]
    [InlineData("file: two-times.csv, time_column: later", 8, 0)]
    [InlineData("file: weather.xlsx, sheet: north", 9, 0)]
    [InlineData("file: weather.xlsx, sheet: south", 7, 0)]
    [InlineData("file: grid.csv, where: { id: B }", 6, 0)]
    [InlineData("file: grid.csv, latitude: 54.1, longitude: 6", 5, 0)]
    [InlineData("file: grid.csv, latitude: 54.9, longitude: 6", 6, 0)]
    [InlineData("file: grid.csv, latitude: 54.9, longitude: 7", 7, 0)]
    [InlineData("file: plain.csv, height_m: 25, shear_exponent: 0.5", 16, 1)]
    [InlineData("file: plain.csv, height_m: 25, shear_exponent: 0.25", 11.3137, 1)]
    [InlineData("file: plain.csv, height_m: 400, shear_exponent: 0.5", 4, 1)]
    [InlineData("file: plain.csv, height_m: 400, shear_exponent: 0.5", 2, 1, "hub_height_m: 25")]
    public void A_key_of_a_record_changes_the_first_hour(string weather, double hubWindMps, double waveM, string hub = "hub_height_m: 100")
    {
        SiteClimate climate = Resolve(weather, $"{Rated}, {hub}");
        HourlyWeather record = climate.Record(1, 1);

        AssertClose([hubWindMps, waveM], [record.WindMps[0] * climate.HubWindFactor, record.WaveM?[0] ?? 0], 1e-4);
    }

    [Fact]
    [Trait("Keys", "site weather.date_format")]
    public void The_date_format_is_held_to()
    {
        Assert.Equal(1, Resolve("file: short-dates.csv, date_format: day-first", Rated).Record(1, 1).Years);
        AssertRefused(() => Resolve("file: short-dates.csv, date_format: month-first", Rated), "'13.01.2021' is not a date");
    }

    [Fact]
    [Trait("Keys", "site weather.weibull.scale_mps weather.weibull.shape")]
    public void A_weibull_climate_has_its_scale_and_shape()
    {
        double Above20(string keys) => Resolve($"weibull: {{ {keys} }}", Rated).ShareOfWindAbove(20);

        AssertClose([Math.Exp(-4), Math.Exp(-16), Math.Exp(-8)],
            [Above20("scale_mps: 10, shape: 2"), Above20("scale_mps: 5, shape: 2"), Above20("scale_mps: 10, shape: 3")]);
    }

    [Fact]
    [Trait("Keys", "site weather.synthetic weather.years weather.generate weather.start")]
    public void Generated_weather_has_its_climate_and_its_length()
    {
        File.WriteAllText(PathOf("stormy.csv"), Csv("2021-01-01", "2022-01-01", time => $"{4 + (time.DayOfYear * time.Hour % 11)},1"));
        SiteClimate generated = Resolve("file: stormy.csv, wave_column: none, generate: arma, years: 2", Rated);

        Assert.Equal(1.9, Resolve("synthetic: north-sea", Rated).Record(20, 1).WaveM.Average(), 0.1);
        Assert.Equal(1.53, Resolve("synthetic: german-bight", Rated).Record(20, 1).WaveM.Average(), 0.1);
        Assert.Equal(3, Resolve("synthetic: north-sea, years: 3", Rated).Record(20, 1).Years);
        Assert.Equal(2, generated.Record(20, 1).Years);
        Assert.NotEqual(generated.Record(20, 1).WindMps, generated.Record(20, 2).WindMps);
        Assert.Equal((true, false),
            (Resolve("file: plain.csv", Rated).RandomStartYear, Resolve("file: plain.csv, start: first", Rated).RandomStartYear));
    }

    [Theory]
    [Trait("Keys", "site turbine.power_curve turbine.rated_power_mw turbine.cut_in_mps turbine.rated_speed_mps turbine.cut_out_mps")]
    [Trait("Keys", "site turbine.rotor_diameter_m turbine.power_coefficient turbine.air_density_kg_per_m3 turbine.name turbine.where")]
    [Trait("Keys", "site turbine.wind_column turbine.wind_unit turbine.power_column turbine.power_unit turbine.sheet")]
    [InlineData(Rated, 12, 4)]
    [InlineData(Rated, 26, 0)]
    [InlineData(Rated + ", power_curve: cubic", 6, 0.5)]
    [InlineData("rated_power_mw: 8, cut_in_mps: 3, rated_speed_mps: 12, cut_out_mps: 30", 26, 8)]
    [InlineData("rated_power_mw: 4, cut_in_mps: 7, rated_speed_mps: 12, cut_out_mps: 25, power_curve: cubic", 6, 0)]
    [InlineData("rated_power_mw: 4, cut_in_mps: 3, rated_speed_mps: 6, cut_out_mps: 25", 6, 4)]
    [InlineData(Rated + ", power_curve: cubic, rotor_diameter_m: 100, power_coefficient: 0.4", 10, 1.225 * Math.PI / 2)]
    [InlineData(Rated + ", power_curve: cubic, rotor_diameter_m: 50, power_coefficient: 0.4", 10, 1.225 * Math.PI / 8)]
    [InlineData(Rated + ", power_curve: cubic, rotor_diameter_m: 100, power_coefficient: 0.2", 10, 1.225 * Math.PI / 4)]
    [InlineData(Rated + ", power_curve: cubic, rotor_diameter_m: 100, power_coefficient: 0.4, air_density_kg_per_m3: 1", 10, Math.PI / 2)]
    [InlineData("power_curve: curve.csv", 7.5, 2)]
    [InlineData("power_curve: curve.csv, cut_out_mps: 30", 28, 4)]
    [InlineData("power_curve: curve.csv, wind_column: a", 15, 2)]
    [InlineData("power_curve: curve.csv, wind_unit: km/h", 7.5 / 3.6, 2)]
    [InlineData("power_curve: curve.csv, power_column: b", 12, 3)]
    [InlineData("power_curve: curve.csv, power_column: a, power_unit: kW", 12, 0.024)]
    [InlineData("power_curve: library.csv, name: Gale", 12, 2)]
    [InlineData("power_curve: library.csv, name: Storm", 12, 5)]
    [InlineData("power_curve: seas.csv, where: { Tp: 2 }", 12, 2)]
    [InlineData("power_curve: seas.csv, where: { Tp: 4 }", 12, 1.5)]
    [InlineData("power_curve: curves.xlsx, sheet: old", 12, 2)]
    [InlineData("power_curve: curves.xlsx, sheet: new", 12, 6)]
    public void A_key_of_the_turbine_changes_its_power(string turbine, double windMps, double powerMw) =>
        Assert.Equal(powerMw, Resolve(Climate, turbine).Curve.PowerMw(windMps), 1e-9);
}
