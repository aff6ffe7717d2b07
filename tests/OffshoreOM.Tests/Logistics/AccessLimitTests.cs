using CsCheck;
using OffshoreOM.Reference.Validation;
using OffshoreOM.Results;
using OffshoreOM.Site;
using OffshoreOM.Studies;
using OffshoreOM.Tests.Site;

namespace OffshoreOM.Tests.Logistics;

/// <summary>Limits on a record's other columns, daylight and the time zone, which all act through the table of workable hours.</summary>
public sealed class AccessLimitTests : SiteFiles
{
    private const string Farm = """
        format: 1
        model: logistics
        farm: { turbines: 4, life_years: 1 }
        turbine: { rated_power_mw: 5, cut_in_mps: 3, rated_speed_mps: 12, cut_out_mps: 25 }
        weather: { file: site.csv, wind_unit: m/s }
        shift: { start_hour: 7, hours: 12 }
        vessels: { boat: { day_rate: 1000 } }
        tasks: [{ name: repair, per_year: 12, hours: 8, vessel: boat }]
        policies: [{ name: only, fleet: { boat: { count: 1 } } }]
        run: { replications: 16 }
        """;

    /// <summary>
    /// The period is four times the waves and the visibility falls with them, so a limit on any of the three can do the same.
    /// </summary>
    public AccessLimitTests() => Record(time => (1 + ((time.DayOfYear + (time.Hour / 5)) % 4)) / 2.0);

    [Theory]
    [Trait("Keys", "logistics vessels.NAME.limits.NAME.max vessels.NAME.limits.NAME.min")]
    [InlineData("{ tp: { max: 6 } }")]
    [InlineData("{ visibility: { min: 2000 } }")]
    [InlineData("{ tp: { min: 1, max: 7 }, visibility: { min: 0 } }")]
    public void A_limit_on_another_column_closes_the_same_hours_as_the_wave_limit_that_it_mirrors(string limits)
    {
        double limited = Availability($"vessels.boat.limits={limits}");

        Assert.Equal(Availability("vessels.boat.max_wave_m=1.5"), limited);
        Assert.True(limited < Availability());
    }

    [Fact]
    public void Such_a_limit_can_be_swept_and_drawn()
    {
        string limited = Farm.Replace("day_rate: 1000", "limits: { tp: { max: 9 } }");
        RunResult swept = RunOf(limited, "grid={ vessels.boat.limits.tp.max: [4, 6, 8] }");
        double[] means = [.. swept.Results.Select(row => row.Metrics["availability"].Mean)];
        double Drawn(string range) => RunOf(
            limited, $"uncertain_inputs={{ vessels.boat.limits.tp.max: {{ distribution: uniform, {range} }} }}", "run.replications=64")
            .Results[0].Metrics["availability"].Mean;

        Assert.Equal([Availability("vessels.boat.max_wave_m=1"), Availability("vessels.boat.max_wave_m=1.5"), Availability()], means);
        Assert.Equal(Drawn("min: 6.1, max: 6.2"), Drawn("min: 6.1, max: 7.9"));
        Assert.InRange(Drawn("min: 4, max: 8"), Drawn("min: 4.1, max: 5.9") + 1e-4, Drawn("min: 6.1, max: 7.9") - 1e-4);
    }

    [Fact]
    [Trait("Keys", "logistics vessels.NAME.daylight")]
    public void Daylight_closes_the_same_hours_as_a_storm_in_every_night()
    {
        const string Site = "weather={ latitude: 60, longitude: 15 }";
        double byDaylight = Availability(Site, "vessels.boat.daylight=true");
        Record(time => Daylight.FillsHour(new(60, 15), time) ? 1 : 3);

        Assert.Equal(Availability(Site, "vessels.boat.max_wave_m=2"), byDaylight);
        Assert.True(byDaylight < Availability(Site));
    }

    [Fact]
    public void A_time_zone_puts_the_shift_where_the_same_hours_of_the_record_are()
    {
        // The sea is calm only from 04:00 to 16:00 UTC, which is the whole shift three hours further east.
        Record(time => time.Hour is >= 4 and < 16 ? 1 : 3);
        const string Limit = "vessels.boat.max_wave_m=2";

        Assert.Equal(Availability(), Availability(Limit, "weather.time_zone=UTC+03:00"));
        Assert.True(Availability(Limit) < Availability());
    }

    [Theory]
    [InlineData("shift.start_hour is on the weather record's clock, which is UTC")]
    [InlineData("limits.tp has no effect: 'tp' runs from 2 to 8", "vessels.boat.limits={ tp: { max: 9 } }")]
    [InlineData("the clock is taken to be UTC+01:00",
        "weather={ file: null, wind_unit: null, synthetic: north-sea, latitude: 55, longitude: 12 }", "vessels.boat.daylight=true")]
    [InlineData("no effect on synthetic weather", "weather={ file: null, wind_unit: null, synthetic: north-sea, time_zone: CET }")]
    public void The_result_says_what_was_assumed(string note, params string[] changes) =>
        Assert.Contains(Run(changes).Notes, warning => warning.Contains(note));

    [Theory]
    [InlineData("limits.fog: There is no column 'fog'", "vessels.boat.limits={ fog: { max: 1 } }")]
    [InlineData("limits.tp: expected min, max or both", "vessels.boat.limits={ tp: {} }")]
    [InlineData("limits.tp.max: must be at least min", "vessels.boat.limits={ tp: { min: 3, max: 2 } }")]
    [InlineData("no time to work on any day of the weather; 'tp' runs from 2 to 8", "vessels.boat.limits={ tp: { max: 1 } }")]
    [InlineData("together with limits.tp", "vessels.boat.limits={ tp: { min: 6 } }", "vessels.boat.max_wave_m=1")]
    [InlineData("generated weather has only wind and waves", "vessels.boat.limits={ tp: { max: 6 } }",
        "weather={ file: null, wind_unit: null, synthetic: north-sea }")]
    [InlineData("daylight: needs the site's position", "vessels.boat.daylight=true")]
    public void A_limit_that_cannot_be_kept_is_refused(string message, params string[] changes) =>
        AssertRefused(() => Run(changes), message);

    [Fact]
    public void Waves_that_every_winter_lacks_under_ice_need_a_limit_on_the_ice()
    {
        File.WriteAllText(
            PathOf("site.csv"), Csv("2021-01-01", "2022-01-01", time => time.Month == 2 ? "9,,1" : "9,1,0", header: "time,ws,hs,siconc"));
        const string Limit = "vessels.boat.max_wave_m=2";

        AssertRefused(() => Run(Limit), "vessels.boat.max_wave_m", "limits.siconc");
        Assert.Equal(
            Availability("vessels.boat.closed_months=[2]"), Availability(Limit, "vessels.boat.limits={ siconc: { max: 0.15 } }"), 1e-3);
    }

    [Fact]
    public void Cases_that_share_generated_weather_get_the_numbers_that_each_has_alone()
    {
        string generated =
            Farm.Replace("file: site.csv, wind_unit: m/s", "synthetic: north-sea").Replace("day_rate: 1000", "max_wave_m: 2");
        static double Energy(ResultRow row) => row.Metrics["lost_mwh_per_year"].Mean;

        RunResult swept = RunOf(generated, "grid={ vessels.boat.max_wave_m: [1.5, 2.5], turbine.rated_speed_mps: [10, 13] }");

        Assert.Equal(
            from waveM in new[] { "1.5", "2.5" }
            from speedMps in new[] { 10, 13 }
            select Energy(RunOf(generated, $"vessels.boat.max_wave_m={waveM}", $"turbine.rated_speed_mps={speedMps}").Results[0]),
            swept.Results.Select(Energy));
    }

    [Fact]
    public void A_set_of_hours_reads_as_the_list_that_it_stands_for() =>
        Gen.Select(Gen.Bool.Array[48], Gen.Int[0, 71], Gen.Int[1, 24]).Sample((isMember, first, count) =>
        {
            HourSet set = HourSet.Where(48, hour => isMember[hour]);
            int longest = Enumerable.Range(0, 48).Max(start => Enumerable.Range(start, 48).TakeWhile(hour => isMember[hour % 48]).Count());
            return set.Read(first, count) == Enumerable.Range(0, count).Sum(hour => isMember[(first + hour) % 48] ? 1 << hour : 0)
                && set.LongestRun() == (longest == 48 ? int.MaxValue : longest)
                && set.Count(24, 24) == isMember[24..].Count(member => member);
        });

    private void Record(Func<DateTime, double> waveM) => File.WriteAllText(
        PathOf("site.csv"),
        Csv("2021-01-01", "2022-01-01", time => FormattableString.Invariant(
            $"9,{waveM(time)},{4 * waveM(time)},{5000 - (2000 * waveM(time))}"), header: "time,ws,hs (m),tp,visibility")
            .Replace(":00,", ":00Z,"));

    private RunResult RunOf(string study, params string[] changes) => Simulated.Run(Study.Parse(study, Folder).With(changes));

    private RunResult Run(params string[] changes) => RunOf(Farm, changes);

    private double Availability(params string[] changes) => Run(changes).Results[0].Metrics["availability"].Mean;
}
