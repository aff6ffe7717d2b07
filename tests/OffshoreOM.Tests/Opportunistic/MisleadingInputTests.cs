using MathNet.Numerics.Statistics;
using OffshoreOM.Backends;
using OffshoreOM.Reference.Validation;
using OffshoreOM.Results;
using OffshoreOM.Running;
using OffshoreOM.Storage;
using OffshoreOM.Studies;
using static System.FormattableString;

namespace OffshoreOM.Tests.Opportunistic;

/// <summary>What would mislead is put right, refused or noted.</summary>
public sealed class MisleadingInputTests : FolderTest
{
    private const string Record = "weather={file: site.csv}";

    [Theory]
    [InlineData(720, "weather={weibull: {scale_mps: 9, shape: 2}}", 10 + 3)]
    [InlineData(640, "weather={weibull: {scale_mps: 9, shape: 2}}", 90 + 3)]
    [InlineData(400, "weather={weibull: {scale_mps: 9, shape: 2}}", 38 + 100 + 3)]
    [InlineData(720, Record, 10 + 3)]
    [InlineData(640, Record, 90 + 3)]
    [InlineData(400, Record, 38 + 100 + 3)]
    public void A_wait_ends_with_the_life(double failureDay, string weather, double downtimeDays)
    {
        ResultRow row = Simulated.Run(Farm(weather, Invariant($"components.a.life.mean_days={failureDay}"))).Results[0];

        Assert.Equal(downtimeDays, 2 * row.Metrics["downtime_days_per_year"].Mean, 0.01);
        Assert.True(weather != Record || Math.Abs((2 * row.Metrics["lost_mwh_per_year"].Mean) - (downtimeDays * 24 * 2)) < 1);
    }

    [Fact]
    public void So_does_a_wait_for_weather()
    {
        // Waves bar the last 100 days of the year, and the failure is found on day 657 of 730.
        Study study = Farm(Record, "components.a.life.mean_days=640", "vessels.ship={lead_days: 0, max_wave_m: 2}");
        Study early = study.With("vessels.ship.lead_days=20", "farm={life_years: 1.9, decision_interval_days: 36.5}");

        Assert.Equal(90 + 3, 2 * Simulated.Run(study).Results[0].Metrics["downtime_days_per_year"].Mean, 0.01);
        Assert.Equal(53.5 + 3, 1.9 * Simulated.Run(early).Results[0].Metrics["downtime_days_per_year"].Mean, 0.01);
    }

    [Fact]
    public void An_availability_below_zero_is_no_result()
    {
        RunResult result = Simulated.Run(Farm(
            "components.a.life={distribution: exponential, mean_days: 20}", "farm.decision_interval_days=5",
            "grid={vessels.ship.lead_days: [100, 0]}"));

        Assert.False(result.Results[0].Metrics.ContainsKey("availability"));
        Assert.InRange(result.Results[1].Metrics["availability"].Min, 0, 1);
        Assert.Contains(result.Notes, note => note.Contains("lead_days=100") && note.Contains("logistics model"));
    }

    [Fact]
    public void Nor_is_it_among_the_samples_or_the_candidates()
    {
        using Backend cpu = Backend.Open("cpu");
        Study study = Farm(
            "components.a.life={distribution: exponential, mean_days: 20}",
            "farm.decision_interval_days=5",
            "optimize={objectives: [cost_per_year, availability], population: 8, generations: 2, variables: {repair_above: [0.1, 0.3]}}");

        Runner.Simulate(study, cpu, new() { SamplesFile = PathOf("lives.csv") });
        SearchSummary search = Runner.Optimize(study, cpu).Search;

        string[][] lines = [.. File.ReadLines(PathOf("lives.csv")).Select(line => line.Split(','))];
        Assert.Equal(["0"], lines.Skip(1).Select(cells => cells[Array.IndexOf(lines[0], "availability")]).Distinct());
        Assert.Equal([0], search.Evaluations.Select(each => each.Objectives[1]).Union(search.Generations.Select(each => each.Best[1])));
    }

    [Theory]
    [InlineData("vessels.ship.lead_days=100", 64, "done again")]
    [InlineData("vessels.ship.lead_days=100", 20_000_000, "Run the study afresh")]
    [InlineData("vessels.ship.lead_days=0", 64, "")]
    public void Work_of_version_one_that_has_been_corrected_since_is_redone_or_named(string lead, long lifetimes, string note)
    {
        using Backend cpu = Backend.Open("cpu");
        var saved = new Checkpoint(new CheckpointHeader("simulate", "cpu") { Lifetimes = lifetimes }, new Dictionary<string, byte[]>());

        RunResult result = Runner.Simulate(Farm(lead), cpu, new() { Restored = [saved] });

        Assert.Equal(note != "", result.Notes?.Any(given => given.Contains("past the end of life") && given.Contains(note)) == true);
        Assert.Equal(note == "done again" ? 64 : 64 + lifetimes, result.Lifetimes);
    }

    [Theory]
    [InlineData("max_wave_m: 2", "max_wind_mps: 11", "vessels.ship.max_wind_mps")]
    [InlineData("max_wave_m: 0.2", "max_wind_mps: 20", "vessels.ship.max_wave_m")]
    [InlineData("max_wave_m: 0.2", "max_wind_mps: 11", "vessels.ship.max_wave_m vessels.ship.max_wind_mps")]
    public void The_limit_that_stops_a_vessel_is_the_one_blamed(string wave, string wind, string keys) => Assert.Equal(
        keys.Split(' '),
        Assert.Throws<InputException>(() => Farm(Record, $"vessels.ship={{{wave}, {wind}}}")).Faults.Select(fault => fault.Key));

    [Theory]
    [InlineData("policy.planned_months=[2, 4]", "The months that have one are 1, 3, 5, 8, 10")]
    [InlineData("grid={vessels.ship.day_rate: [12,000, 30,500]}", "'12,000' has a comma")]
    [InlineData("grid={vessels.ship.day_rate: [900, 1,250]}", "'1,250' has a comma")]
    [InlineData("grid={maintenance.shift_hours: [7,5, 11,5]}", "'7,5' has a comma")]
    [InlineData("cases=[{name: a, set: {farm: {turbines: 2, life_years: 3}}}, {name: b}]; grid={farm.turbines: [3, 4]}",
        "the grid sets it too")]
    [InlineData("grid={policies.p.repair_above: [0.2], policy.repair_above: [0.3, 0.4]}", "the grid sets it too")]
    [InlineData("grid={farm.turbines: [3, 4]}; farm.turbines=9", "--set: farm.turbines: has no effect")]
    [InlineData("cases=[{name: a, set: {farm.turbines: 2}}]; farm.turbines=9", "every case sets it too")]
    public void An_input_that_would_mislead_is_refused(string overrides, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Simulated.Run(Farm(overrides.Split("; ")))).ToolMessage);

    [Theory]
    [InlineData("grid={vessels.ship.day_rate: [100,200,300]}", 3)]
    [InlineData("grid={farm.turbines: [1,2, 3]}", 3)]
    [InlineData("cases=[{name: a}, {name: b, set: {farm.turbines: 2}}]; farm.turbines=3", 2)]
    [InlineData("cases=[{name: a, set: {components.a.life: {distribution: normal, mean_days: 700, sd_days: 9}}}]; "
        + "grid={components.a.life.sd_days: [1, 9]}", 2)]
    public void Its_sound_neighbours_are_not(string overrides, int rows)
    {
        RunResult result = Simulated.Run(Farm(overrides.Split("; ")));

        Assert.Equal(rows, result.Results.Count);
        Assert.Null(result.Notes);
    }

    [Fact]
    public void A_run_that_has_begun_still_opens_with_a_warning()
    {
        string stored = Farm("policy.planned_months=[3]").ToYaml().Replace("[3]", "[2]");

        Assert.Contains("run to failure", Assert.Single(Study.Restore(stored, "study.yaml", new Dictionary<string, MovedFile>()).Warnings));
    }

    [Theory]
    [InlineData("vessels.barge={day_rate: 5}", "vessels.barge has no effect")]
    [InlineData("cases=[{name: a}, {name: b, set: {vessels.barge: {day_rate: 5}}}]", "Case b: vessels.barge has no effect")]
    [InlineData("cases=[{name: a}, {name: b, set: {maintenance.major.cost_exponent: 3}}]", "numbers of case a come again in b")]
    [InlineData("grid={maintenance.major.cost_exponent: [1, 2], farm.turbines: [1, 2]}",
        "grid's maintenance.major.cost_exponent has no effect")]
    [InlineData("turbine=null; electricity_price_per_mwh=80", "electricity_price_per_mwh has no effect")]
    [InlineData("impacts={scale_days: 90, shape: 1, critical_probability: 0.5}", "no component is exposed_to them")]
    [InlineData("policy.dispatch_at_aged=2", "never sends a team for ageing")]
    [InlineData("policy.planned_months=[3, 4]", "no decision point falls in 4.")]
    [InlineData("weather.shear_exponent=0.1", "shear_exponent has no effect")]
    [InlineData("optimize={objectives: [cost_per_year], variables: {repair_above: [0.1, 0.2]}}", "simulate makes no use of optimize")]
    [InlineData("components.a.life.mean_days=9000; run.precision=1%", "nothing has happened yet")]
    [InlineData("components.a={life: {distribution: exponential, mean_days: 1e5}, material_cost: {failure: 9}}; run.replications=500",
        "rests on about")]
    [InlineData("run.replications=5", "at least 42 % wider")]
    [InlineData("weather={file: site.csv, wind_column: bare}", "'bare' states no unit, so m/s is assumed")]
    public void What_has_no_effect_or_is_assumed_is_noted(string overrides, string note) =>
        Assert.Contains(Simulated.Run(Farm(overrides.Split("; "))).Notes, given => given.Contains(note));

    [Theory]
    [InlineData("25", 2, "held up to the cut-out at 25 m/s")]
    [InlineData("null", 0, "there is no output above that")]
    public void A_curve_that_ends_early_is_held_to_the_cut_out(string cutOut, double powerMw, string warning)
    {
        File.WriteAllText(PathOf("curve.csv"), "wind (m/s),power (MW)\n3,0\n7,1\n10,2\n");
        RunResult result = Simulated.Run(Farm(Record, $"turbine={{power_curve: '{PathOf("curve.csv")}', cut_out_mps: {cutOut}}}"));
        IReadOnlyDictionary<string, MetricSummary> metrics = result.Results[0].Metrics;

        Assert.Equal(powerMw, metrics["lost_mwh_per_year"].Mean / metrics["downtime_days_per_year"].Mean / 24, 1e-3);
        Assert.Contains(result.Notes, note => note.Contains(warning));
    }

    [Fact]
    public void The_chance_in_shared_weather_is_stated_at_its_true_size()
    {
        Study study = Study.Load(
            "north-sea-seasons", "run.policies=[all-year]", "run.replications=256", "weather.years=6", "farm.turbines=20");
        RunResult[] runs = [.. Enumerable.Range(1, 40).Select(seed => Simulated.Run(study.With($"run.seed={seed}")))];
        string note = Assert.Single(runs[0].Notes, note => note.Contains("leave out"));
        double stated = double.Parse(note.Split("± ")[1].Split(' ')[0], System.Globalization.CultureInfo.InvariantCulture);
        MetricSummary[] costs = [.. runs.Select(run => run.Results[0].Metrics["cost_per_year"])];
        double truth = costs.Average(cost => cost.Mean);

        Assert.InRange(costs.Count(cost => Math.Abs(cost.Mean - truth) <= cost.HalfWidth95), 0, 30);
        Assert.InRange(
            double.Hypot(stated, costs[0].HalfWidth95) / (1.96 * costs.Select(cost => cost.Mean).StandardDeviation()),
            0.7,
            1.4);
    }

    /// <summary>One turbine at full power of 2 MW, with decision points 73 days apart, and one failure on a known day.</summary>
    private Study Farm(params string[] overrides)
    {
        File.WriteAllLines(
            PathOf("site.csv"),
            Enumerable.Range(0, 8760)
                .Select(hour => Invariant($"{new DateTime(2018, 1, 1).AddHours(hour):s},12,{(hour < 265 * 24 ? 1 : 3)},9"))
                .Prepend("time,wind speed (m/s),Hs (m),bare"));
        return Study.Parse("""
            model: opportunistic
            farm: { turbines: 1, life_years: 2, decision_interval_days: 73 }
            turbine: { rated_power_mw: 2, cut_in_mps: 3, rated_speed_mps: 10, cut_out_mps: 25 }
            weather: { weibull: { scale_mps: 9, shape: 2 } }
            components: [{ name: a, life: { distribution: uniform, mean_days: 720, spread: 1e-6 } }]
            vessels: { ship: { day_rate: 100, lead_days: 100 } }
            maintenance: { shift_hours: 8, failure: { hours: 24, vessel: ship }, major: { age_factors: [1] } }
            policies: [{ name: p, repair_above: 0.1, replace_above: 0.9999, dispatch_at_aged: never }]
            run: { replications: 64 }
            """).With(overrides.Select(text => text.Replace("site.csv", $"'{PathOf("site.csv")}'")));
    }
}
