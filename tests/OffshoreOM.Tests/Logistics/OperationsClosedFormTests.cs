using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
using OffshoreOM.Studies;
using OffshoreOM.Tests.Models;

namespace OffshoreOM.Tests.Logistics;

/// <summary>Farms with no weather limits, travel or transfers, and crews to spare, whose answers are known exactly.</summary>
public class OperationsClosedFormTests(GeneratedFarms farms) : IClassFixture<GeneratedFarms>
{
    private const string Crewed = "vessel: boat, technicians: 1";
    private const string Nights = "night_technicians: 50, fleet: {boat: {count: 1, nights: true}}";
    private const string Weibull = "{distribution: weibull, shape: 3, scale_days: 3650}";

    private Study Unhindered => farms.Basis.With(
        "farm={turbines: 20, life_years: 25}", "vessels={boat: {seats: 50}}", "policies.p={technicians: 50, fleet: {boat: {count: 1}}}");

    [Theory]
    [InlineData(3, Nights, 6 + 3)]
    [InlineData(3, Nights + ", dispatch_every_hours: 1", 0.5 + 3)]
    [InlineData(1, "dispatch_every_hours: 1", 3.75 + 1)]
    public void Nights_and_rounds_shorten_the_wait_as_the_formula_says(double hours, string policy, double hoursDown) => AssertMean(
        4380 / (4380 + hoursDown),
        Unhindered.With($"tasks=[{{name: only, per_year: 2, hours: {hours}, {Crewed}}}]", $"policies.p={{{policy}}}"),
        "availability",
        lives: 100);

    [Fact]
    public void A_vessel_is_not_called_before_its_spare_can_be_there()
    {
        var life = new LoggedLife(farms.Basis.With(
            "farm.life_years=60",
            "vessels={crane: {lead_days: 30}}",
            "policies.p={fleet: {crane: {charter_days: 30}}}",
            "tasks=[{name: only, per_year: 1, hours: 3, lead_days: 300, vessel: crane}]"));
        double failures = 60 * life.Metric("failures_per_year"), unfinished = life.Metric("backlog_at_end");

        Assert.InRange(failures, 20, 45);
        Assert.InRange(60 * life.Metric("charters_per_year"), failures - unfinished - 1e-9, failures + 1e-9);
        Assert.Equal(300 * (failures - unfinished), 60 * life.Breakdown("downtime_by_reason")["parts"], (300 * unfinished) + 1e-6);
        Assert.Equal(0, life.Breakdown("downtime_by_reason")["vessel"]);
    }

    [Fact]
    public void A_charter_does_not_overrun_for_jobs_that_another_vessel_has_begun()
    {
        var life = new LoggedLife(Unhindered.With(
            "farm.life_years=1",
            "vessels.crane={day_rate: 1}",
            "policies.p.fleet.crane={charter_days: 5, call_at_failures: never, campaign_months: [2]}",
            "tasks=[{name: only, per_year: 30, hours: 100, vessel: [boat, crane], technicians: 1}]"));

        Assert.Equal(5, life.Costs()["crane"]);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void Stockouts_and_the_shelf_follow_the_poisson_law(int stock)
    {
        // The part derates by nothing and is never waited for, so it fails at its full rate but for the days without a spare.
        Study study = Unhindered.With(
            "farm={turbines: 2000, life_years: 60}",
            "holding_cost_share=1",
            $"policy.stock.only={stock}",
            $"tasks=[{{name: only, per_year: 0.01, hours: 1, lead_days: 36.5, material_cost: 1, {Crewed}}}]");
        TestLives lives = TestLives.Of(study, "p", 16);
        double onOrder = lives.Values("failures_per_year").Mean() / 10;

        Assert.Equal(2, onOrder, 0.06);
        Assert.Equal(1 - Poisson.CDF(onOrder, stock - 1), lives.Values("stockouts_per_year").Mean() / (10 * onOrder), 0.012);
        Assert.Equal(
            Enumerable.Range(0, stock).Sum(count => (stock - count) * Poisson.PMF(onOrder, count)),
            lives.Values("stock_cost_per_year").Mean() - (stock / 60.0),
            0.025);
    }

    public static TheoryData<string, double, double> ChancesToFailNextYear() => new()
    {
        { Weibull, 3650, 1 - Math.Exp(1 - Math.Pow(1.1, 3)) },
        { "{distribution: exponential, mean_days: 3650}", 36500, 1 - Math.Exp(-0.1) },
        { "{distribution: weibull, shape: 0.8, scale_days: 40000}", 0, 1 - Math.Exp(-Math.Pow(365 / 40000.0, 0.8)) },
        { "{distribution: uniform, mean_days: 3650, spread: 0.5}", 4015, 365.0 / (5475 - 4015) },
        { "{distribution: uniform, mean_days: 3650, spread: 0.5}", 9000, 1 },
        { "{distribution: normal, mean_days: 3650, sd_days: 730}", 3650, 1 - (Normal.CDF(0, 1, -0.5) / 0.5) },
        { "{distribution: normal, mean_days: 3650, sd_days: 3650}", 36500,
            1 - (SpecialFunctions.Erfc(9.1 / Constants.Sqrt2) / SpecialFunctions.Erfc(9 / Constants.Sqrt2)) },
        { "{distribution: lognormal, mean_days: 3650, sd_days: 3650}", 5000, 1 - (Lognormal(5365) / Lognormal(5000)) },
        { "{distribution: weibull, shape: [1, 9], mean_days: 3650}", 5000, 1 - (OfRandomShape(5365) / OfRandomShape(5000)) },
    };

    [Theory]
    [MemberData(nameof(ChancesToFailNextYear))]
    [Trait("Keys", "logistics farm.ages")]
    public void A_part_of_known_age_fails_as_its_distribution_says_from_that_age_on(string life, double ageDays, double chance)
    {
        string ages = farms.Write($"ages-{Guid.NewGuid()}.csv",
            ["turbine,task,age_days", .. Enumerable.Range(1, 500).Select(turbine => $"{turbine},only,{ageDays}")]);
        Study study = Unhindered.With(
            $"farm={{turbines: 500, start_year: 11, life_years: 11, ages: '{ages}'}}",
            $"tasks=[{{name: only, life: {life}, hours: 1, lead_days: 400, {Crewed}}}]");

        AssertMean(500 * chance, study, "failures_per_year", lives: 200);
    }

    [Fact]
    public void A_part_far_beyond_its_scale_fails_within_days()
    {
        string ages = farms.Write("old.csv", ["turbine,task,age_days", "1,only,100000"]);
        Study study = Unhindered.With(
            $"farm={{turbines: 1, life_years: 1, ages: '{ages}'}}",
            $"tasks=[{{name: only, life: {Weibull}, hours: 1, lead_days: 400, {Crewed}}}]");

        // The hazard is 3 × 100000² / 3650³ a day.
        AssertMean(365 - (Math.Pow(3650, 3) / 3e10), study, "downtime_days_per_year", lives: 2000);
    }

    [Fact]
    public void Parts_of_unknown_age_in_an_old_farm_fail_at_the_rate_of_renewal() => AssertMean(
        100 / SpecialFunctions.Gamma(4.0 / 3),
        Unhindered.With(
            "farm={turbines: 100, start_year: 21, life_years: 21}",
            "tasks=[{name: only, life: {distribution: weibull, shape: 3, scale_days: 365}, hours: 0.01}]"),
        "failures_per_year",
        lives: 400);

    [Fact]
    public void A_failure_rate_changes_at_the_turn_of_its_year()
    {
        Study study = Unhindered.With("farm={start_year: 2, life_years: 5}",
            "tasks=[{name: only, per_year: {1-2: 30, 3-3: 0, 4-9: 6}, hours: 0.01, material_cost: 1}]");
        var life = new LoggedLife(study);

        Assert.Equal(["2", "3", "4", "5"], life.Breakdown("cost_by_year").Keys);
        Assert.Equal(50 * 73000, life.InYear(1, "cost"), 1e-6);
        AssertMean(20 * (30 + 0 + 6 + 6) / 4.0, study, "failures_per_year", lives: 200);
    }

    [Fact]
    public void A_tow_takes_the_hours_of_its_phases()
    {
        Study study = Unhindered.With(
            "farm={life_years: 60, port_distance_km: 100}",
            "port.berths=20",
            "vessels.tug={tow_speed_kmh: 5}",
            "policies.p.fleet.tug.count=20",
            "tasks=[{name: only, per_year: 0.5, tow: {vessel: tug, disconnect_hours: 10, hours: 50, reconnect_hours: 14}}]");
        var life = new LoggedLife(study);
        double tows = life.Metric("tows_per_year");

        AssertMean(17520.0 / (17520 + 12 + 48 + 120 + 34), study, "availability", lives: 60);
        Assert.Equal((30 + 34) / 24.0, life.Breakdown("downtime_by_reason")["tow"] / tows, 0.02);
        Assert.Equal(5, life.Breakdown("downtime_by_reason")["repair"] / tows, 0.03);
    }

    private static double Lognormal(double days) => 1 - LogNormal.CDF(Math.Log(3650) - (Math.Log(2) / 2), Math.Sqrt(Math.Log(2)), days);

    private static double OfRandomShape(double days) =>
        Integrate.OnClosedInterval(shape => Math.Exp(-Math.Pow(days * SpecialFunctions.Gamma(1 + (1 / shape)) / 3650, shape)), 1, 9);

    private static void AssertMean(double expected, Study study, string metric, int lives)
    {
        double[] values = TestLives.Of(study, "p", lives).Values(metric);
        Assert.Equal(expected, values.Mean(), (4 * values.StandardDeviation() / Math.Sqrt(lives)) + 1e-12);
    }
}
