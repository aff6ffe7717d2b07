using OffshoreOM.Reference.Validation;
using OffshoreOM.Results;
using OffshoreOM.Studies;
using static System.FormattableString;

namespace OffshoreOM.Tests.Opportunistic;

public sealed class ClosedFormTests : FolderTest
{
    /// <summary>One part that is never touched until it fails, looked at every 73 days.</summary>
    private const string LonePart = """
        model: opportunistic
        farm: { turbines: 1, life_years: 1, decision_interval_days: 73 }
        components: [{ name: only, life: { distribution: uniform, mean_days: 300, spread: 0 }, material_cost: { failure: 1000 } }]
        vessels: { boat: { day_rate: 120 } }
        maintenance: { shift_hours: 12, failure: { hours: 18, vessel: boat }, major: { age_factors: [1] } }
        policies: [{ name: wait, repair_above: 0.5, replace_above: 0.9, dispatch_at_aged: never }]
        run: { replications: 4 }
        """;

    [Fact]
    public void A_lone_exponential_part_fails_and_waits_as_the_formulas_say()
    {
        ResultRow row = Run(
            "components.only.life={distribution: exponential, mean_days: 200}",
            "farm.life_years=20",
            "maintenance.failure.hours=0",
            "run.replications=200000");
        double chance = 1 - Math.Exp(-73.0 / 200);

        Assert.Equal(5 * chance, row.Metrics["failures_per_year"].Mean, 4 * row.Metrics["failures_per_year"].StdError);
        Assert.Equal(Math.Sqrt(100 * chance * (1 - chance)) / 20, row.Metrics["failures_per_year"].Sd, 0.002);
        Assert.Equal(
            5 * (73 - (200 * chance)), row.Metrics["downtime_days_per_year"].Mean, 4 * row.Metrics["downtime_days_per_year"].StdError);
        Assert.Equal(1000 * row.Metrics["failures_per_year"].Mean, row.Metrics["cost_per_year"].Mean, 1e-6);
    }

    [Fact]
    public void The_last_decision_point_counts_and_a_study_without_a_turbine_has_no_energy()
    {
        ResultRow row = Run();

        Assert.Equal(65 + 1.5, row.Metrics["downtime_days_per_year"].Mean, 1e-4);
        Assert.Equal(1000 + (1.5 * 120), row.Metrics["cost_per_year"].Mean, 1e-9);
        Assert.DoesNotContain("lost_mwh_per_year", row.Metrics.Keys);
    }

    [Theory]
    [InlineData("north-sea")]
    [InlineData("north-sea-seasons")]
    public void A_lead_time_adds_its_days_for_each_failed_turbine(string example)
    {
        string[] calm =
        [
            // No failure is found at the last decision point, where the wait would end with the life.
            "components=[{name: only, life: {distribution: uniform, mean_days: 1000, spread: 0}}]",
            "vessels.heavy_lift={max_wave_m: null, max_wind_mps: null}",
            "policy.dispatch_at_aged=never",
            "run.replications=200",
        ];
        ResultRow With(double lead) =>
            Simulated.Run(Study.Load(example, [.. calm, Invariant($"vessels.heavy_lift.lead_days={lead}")])).Results[0];
        var (without, with) = (With(0), With(9.5));

        Assert.Equal(
            9.5 * with.Metrics["failures_per_year"].Mean,
            with.Metrics["downtime_days_per_year"].Mean - without.Metrics["downtime_days_per_year"].Mean,
            1e-7);
        Assert.True(with.Metrics["lost_mwh_per_year"].Mean > without.Metrics["lost_mwh_per_year"].Mean);
    }

    // The decision falls at the midnight that starts day 365, so the record wraps to day 0. Days 0 to 2 are rough,
    // days 3 and 4 calm, and so on. Each shift has 12 hours from 07:00.
    [Theory]
    [InlineData(0, 18, 3)]
    [InlineData(0, 24, 3)]
    [InlineData(0, 24.5, 6)]
    [InlineData(3, 18, 0)]
    [InlineData(4, 18, 3)]
    [InlineData(2.5, 18, 7 / 12.0)]
    [InlineData(4.5, 7, 0)]
    [InlineData(4.5, 8, 3)]
    [InlineData(0, 24 * 73 * 2, 3 * 73 * 2)]
    public void Delays_on_a_square_wave_are_those_worked_out_by_hand(double leadDays, double hours, double delayDays)
    {
        const double Years = 1.8, DaysLeft = 292;
        IEnumerable<string> rows = Enumerable.Range(0, 8760)
            .Select(hour => Invariant($"{new DateTime(2001, 1, 1).AddHours(hour):s},15,{(hour / 24 % 5 < 3 ? 3.0 : 0.5)}"));
        File.WriteAllLines(PathOf("square.csv"), rows.Prepend("time,wind speed (m/s),wave height (m)"));
        ResultRow row = Simulated.Run(Study.Parse($"{LonePart}\nweather: {{ file: square.csv }}", Folder).With(
            "turbine={rated_power_mw: 2, cut_in_mps: 3, rated_speed_mps: 12, cut_out_mps: 25}",
            Invariant($"farm.life_years={Years}"),
            Invariant($"vessels.boat={{max_wave_m: 1.5, lead_days: {leadDays}}}"),
            Invariant($"maintenance.failure.hours={hours}"))).Results[0];
        double downtime = 65 + Math.Min(leadDays + delayDays, DaysLeft) + (hours / 12);

        Assert.Equal(120 * delayDays, Years * row.Metrics["standby_cost_per_year"].Mean, 1e-6);
        Assert.Equal(downtime, Years * row.Metrics["downtime_days_per_year"].Mean, 1e-4);
        Assert.Equal(48 * downtime, Years * row.Metrics["lost_mwh_per_year"].Mean, 0.01);
    }

    [Fact]
    public void Keys_that_change_nothing_leave_every_bit_as_it_was()
    {
        ResultRow Of(params string[] overrides) =>
            Simulated.Run(Study.Load("north-sea", ["run.replications=500", .. overrides])).Results[1];
        ResultRow plain = Of();

        Assert.Equal(plain.Metrics, Of("vessels.heavy_lift.lead_days=0", "policy.planned_months=[1,2,3,4,5,6,7,8,9,10,11,12]").Metrics);
        Assert.Equal(plain.Metrics, Of("uncertainty={repair_quality_sd: 0, prediction_error: {mean: 0, sd: 0}}").Metrics);
        Assert.Equal(plain.Metrics["cost_per_year"], Of("weather={synthetic: north-sea, years: 2}").Metrics["cost_per_year"]);
        Assert.Equal(38.837, plain.Metrics["lost_mwh_per_year"].Mean / plain.Metrics["downtime_days_per_year"].Mean, 5e-4);
    }

    [Fact]
    public void Out_of_season_a_cycle_replaces_only_what_has_failed()
    {
        string[] busy =
        [
            "components=[{name: a, life: {distribution: uniform, mean_days: 300, spread: 0}}, {name: b, life: {distribution: "
                + "uniform, mean_days: 380, spread: 0}}]",
            "policy.dispatch_at_aged=1",
            "policy.replace_above=0.95",
        ];

        Assert.Equal(0, Run([.. busy, "policy.planned_months=[5]"]).Metrics["preventive_replacements_per_year"].Mean);
        Assert.Equal(1, Run([.. busy, "policy.planned_months=[1]"]).Metrics["preventive_replacements_per_year"].Mean);
    }

    private static ResultRow Run(params string[] overrides) => Simulated.Run(Study.Parse(LonePart).With(overrides)).Results[0];
}
