using MathNet.Numerics.Statistics;
using OffshoreOM.Reference;
using OffshoreOM.Reference.Validation;
using OffshoreOM.Results;
using OffshoreOM.Running;
using OffshoreOM.Studies;

namespace OffshoreOM.Tests.ConditionBased;

public class ConditionStudyTests
{
    [Fact]
    public void Four_thousand_lives_give_the_cost_to_one_percent()
    {
        MetricSummary cost = ConditionBasedFigures.Example["integrated"].Metrics["cost_per_year"];

        Assert.InRange(cost.HalfWidth95 / cost.Mean, 0.001, 0.01);
    }

    [Fact]
    public void The_standard_error_allows_for_shared_weather()
    {
        // With fixed work times all lives of a series are alike, and an error taken between lives would be four times too small.
        MetricSummary[] runs = [.. Enumerable.Range(1, 60).Select(seed => First(Study.Load(
            "condition-based",
            "farm.life_years=2",
            "maintenance.repair_times=fixed",
            $"run={{seed: {seed}, replications: 256, policies: [run-to-failure]}}")).Metrics["lost_mwh_per_year"])];

        Assert.InRange(runs.Select(run => run.Mean).StandardDeviation() / runs.Select(run => run.StdError).RootMeanSquare(), 0.75, 1.3);
    }

    [Fact]
    public void A_calibrated_part_fails_at_the_rate_asked_for()
    {
        Study study = Study.Load(
            "condition-based",
            "components=[{name: only, degradation: {exponent: 2, failures_per_year: 4}, hours: {service: 0, preventive: 0, failure: "
                + "0}, cost: {service: 0, preventive: 0, failure: 1}}]",
            "grid={components.only.degradation.exponent: [1.5, 2, 3.1]}",
            "maintenance={setup_hours: 0, max_wave_m: null, max_wind_mps: null}",
            "policies=[{name: none}]",
            "optimize=null",
            "run.replications=768");

        RunResult result = Simulated.Run(study);

        // The last part of a life is on average half worn, and has not failed.
        Assert.All(result.Results, row => Assert.Equal(4 - 0.5 / 20, row.Metrics["failures_per_year"].Mean, 0.08));
        Assert.Contains(result.Notes, note => note.Contains("only is calibrated"));
    }

    [Fact]
    public void A_repair_waits_for_the_first_calm_hour()
    {
        // Seas of 3 m last until hour 5000 of each year. The part has run through its margin of ln 2 after 100 hours.
        double coefficient = Math.Log(2) / (99.5 * 9 * Math.PI);
        Study study = MadeRecord.Example(
            1, hour => (hour < 5000 ? 3 : 0.001, 12 + hour % 7),
            $"components=[{{name: only, degradation: {{exponent: 2, coefficient: {coefficient:R}}}, hours: {{service: 0, preventive: "
                + $"0, failure: 9.5}}, cost: {{service: 0, preventive: 0, failure: 7}}}}]",
            "maintenance={initial_damage: 0.5, setup_hours: 30, repair_times: fixed}",
            "policies=[{name: none}]",
            "optimize=null",
            "farm={life_years: 2, turbines: 3}",
            "run.replications=2");

        var metrics = First(study).Metrics;

        Assert.Equal(3 * 7, metrics["cost_per_year"].Mean, 1e-9);
        Assert.Equal(3 * (5000 - 130), metrics["weather_delay_days_per_year"].Mean * 24, 1e-6);
        Assert.Equal(3 * (5010 - 100), metrics["downtime_days_per_year"].Mean * 24, 1e-6);
        Assert.Equal(3 * (5010 - 100) * 10, metrics["lost_mwh_per_year"].Mean, 1e-3);
    }

    [Fact]
    public void Lives_start_in_any_year_of_a_record_and_a_generated_record_is_as_rough()
    {
        var random = new Random(1);
        (double, double) Weather(int hour) =>
            ((hour < 8760 ? 1.5 : 2.5) + Math.Sin(hour / 20.0) * random.NextDouble(), 6 + 6 * random.NextDouble());
        double Failures(params string[] overrides) => First(MadeRecord.Example(
            2,
            Weather,
            [
                "run={replications: 2048, policies: [run-to-failure]}",
                "maintenance={setup_hours: 0, max_wave_m: 9, initial_damage: 0.6}",
                "farm.life_years=1",
                .. overrides,
            ]))
            .Metrics["failures_per_year"].Mean;

        double calm = Failures(), both = Failures("farm.life_years=2");

        Assert.InRange(both / calm, 1.3, 2.5);
        Assert.Equal(1, Failures("weather.start=random_year") / both, 0.15);
        Assert.Equal(1, Failures("weather.generate=arma") / both, 0.15);
    }

    [Fact]
    public void Thresholds_that_are_not_variables_keep_the_policys_number()
    {
        Study study = Study.Load(
            "condition-based", "farm.life_years=3", "run.replications=32", "optimize.variables=null",
            "optimize={population: 4, generations: 2, variables: {replace_above.blades: [0.1, 0.2], inspect_every_hours: [500, 900]}}");

        var settings = Simulated.Optimize(study).Front[0].Settings;

        Assert.InRange((double)settings["replace_above"]["blades"], 0.1, 0.2);
        Assert.Equal(0.5, (double)settings["replace_above"]["generator"]);
        Assert.InRange((double)settings["inspect_every_hours"], 500, 900);
    }

    [Theory]
    [InlineData("weather={weibull: {scale_mps: 9, shape: 2}}", "weather", "needs hourly waves")]
    [InlineData("maintenance.initial_damage=0", "maintenance.initial_damage", "not allowed")]
    [InlineData("components.blades.degradation.failures_per_year=0.5", "components.blades.degradation.failures_per_year", "give one of")]
    [InlineData("policies.tuned.replace_above.blade=0.3", "policies.tuned.replace_above.blade", "did you mean 'blades'")]
    [InlineData("policies.tuned.replace_above.blades=null", "policies.tuned.replace_above", "no threshold for blades")]
    [InlineData("policies.time-based.inspect_every_hours=100", "policies.time-based.replace_above", "is required")]
    [InlineData("optimize.from=time-based", "optimize.from", "never inspects")]
    public void Bad_input_names_its_key(string assignment, string key, string message)
    {
        Fault fault = Assert.Single(Assert.Throws<InputException>(() => Runner.Check(Study.Load("condition-based", assignment))).Faults);

        Assert.Equal(key, fault.Key);
        Assert.Contains(message, fault.Message);
    }

    private static ResultRow First(Study study) => Simulated.Run(study).Results[0];
}
