using System.Globalization;
using OffshoreOM.Reference.Validation;
using OffshoreOM.Results;
using OffshoreOM.Running;
using OffshoreOM.Studies;
using OffshoreOM.Tests.UncertainInputs;

namespace OffshoreOM.Tests.Keys;

/// <summary>The keys that every study has, and those of a model whose effect is not on one mean of a simulation.</summary>
public class StudyKeyTests : FolderTest
{
    private const string Cost = OnePart.Cost, Price = OnePart.FailureCost;

    /// <summary>Its only cost is that of its 14 failures in 20 years, so the cost tells what price was drawn.</summary>
    private static readonly Study Clockwork = OnePart.Farm.With(
        OnePart.FixedLife, "run={policies: [late], replications: 4096, lifetimes_per_draw: 2}", $"{OnePart.PreventiveCost}=0");

    private static readonly Study Searched = OnePart.Farm.With("run.replications=16", "optimize={sampling: fixed, generations: 3}");

    [Fact]
    [Trait("Keys", "study format model extends name currency")]
    public void The_head_of_a_study_names_it_and_chooses_what_it_starts_from()
    {
        RunResult result = Simulated.Run(Study.Parse("{ extends: north-sea, name: Mine, currency: DKK, run: { replications: 2 } }"));

        Assert.Equal(
            ("Mine", "DKK", "DKK/year", "opportunistic"), (result.Study, result.Currency, result.MetricInfo[0].Unit, result.Model));
        Assert.Equal(Study.Load("north-sea").PolicyNames, result.Results.Select(row => row.Policy));
        Assert.Contains("reads format 1, not 2", Assert.Throws<InputException>(() => Clockwork.With("format=2")).Message);
        Assert.Contains("blades: is required", Assert.Throws<InputException>(() => Clockwork.With("model=blade-damage")).Message);
    }

    [Fact]
    public void A_control_character_in_a_name_is_stored_as_an_escape()
    {
        string yaml = Clockwork.With("name=a\u009Bb", "vessels={c\u009Bd: {day_rate: 1}}", "cases=[{name: 'e\u009B'}]").ToYaml();

        Assert.DoesNotContain('\u009B', yaml);
        Assert.Equal("a\u009Bb", Study.Parse(yaml).Name);
    }

    [Fact]
    [Trait("Keys", "study cases[].name cases[].set grid")]
    public void Cases_and_the_grid_set_their_values()
    {
        RunResult result = Simulated.Run(Clockwork.With(
            "run.replications=2", $"cases=[{{name: plain}}, {{name: dear, set: {{{Price}: 300000}}}}]", "grid={farm.turbines: [2, 4]}"));

        Assert.Equal("dear, farm.turbines=4", result.Results[3].Case);
        Assert.Equal(
            [1, 2, 3, 6], result.Results.Select(row => Math.Round(row.Metrics[Cost].Mean / result.Results[0].Metrics[Cost].Mean, 9)));
    }

    [Fact]
    [Trait("Keys", "study run.replications run.seed run.policies run.precision run.lifetimes_per_draw")]
    public void The_run_section_says_what_is_simulated_and_how_often()
    {
        ResultRow Row(params string[] changes) =>
            OnePart.Simulate(["run={policies: [early], replications: 64}", .. changes]).Results.Single();
        MetricSummary precise = Row("run.precision=0.2%").Metrics[Cost];
        int Draws(int lifetimes) =>
            OnePart.Simulate($"uncertain_inputs={{{Price}: [1, 2]}}", $"run.lifetimes_per_draw={lifetimes}").Decisions[0].Draws;

        Assert.Equal(("early", 64), (Row().Policy, Row().Replications));
        Assert.Equal(Row().Metrics[Cost], Row("run.seed=1").Metrics[Cost]);
        Assert.NotEqual(Row().Metrics[Cost].Mean, Row("run.seed=2").Metrics[Cost].Mean);
        Assert.InRange(precise.HalfWidth95 / precise.Mean, 0.001, 0.002);
        Assert.Equal((500, 125), (Draws(4), Draws(16)));
    }

    [Theory]
    [Trait("Keys", "study uncertain_inputs.NAME.distribution uncertain_inputs.NAME.min")]
    [Trait("Keys", "study uncertain_inputs.NAME.mode uncertain_inputs.NAME.max")]
    [Trait("Keys", "study uncertain_inputs.NAME.mean uncertain_inputs.NAME.sd uncertain_inputs.NAME.draws")]
    [Trait("Keys", "study sensitivity.inputs.NAME.distribution sensitivity.inputs.NAME.min sensitivity.inputs.NAME.mode")]
    [Trait("Keys", "study sensitivity.inputs.NAME.max sensitivity.inputs.NAME.mean")]
    [Trait("Keys", "study sensitivity.inputs.NAME.sd sensitivity.inputs.NAME.draws")]
    [InlineData("{distribution: uniform, min: 100, max: 400}", 250, 86.6)]
    [InlineData("{distribution: log-uniform, min: 100, max: 400}", 216.4, 85.3)]
    [InlineData("{distribution: triangular, min: 100, mode: 130, max: 400}", 210, 67.5)]
    [InlineData("{distribution: normal, mean: 300, sd: 20}", 300, 20)]
    [InlineData("{distribution: lognormal, mean: 300, sd: 60}", 300, 60)]
    [InlineData("{distribution: normal, mean: 2000, sd: 100, min: 3000, max: 9000}", 3009.81, 9.72)]
    [InlineData("{distribution: normal, mean: 9000, sd: 100, min: 100, max: 3000}", 2998.33, 1.665)]
    [InlineData("{draws: TABLE}", 200, 100)]
    public void An_input_is_drawn_from_its_distribution(string belief, double mean, double sd)
    {
        File.WriteAllText(PathOf("draws.csv"), "failure\n100\n300\n");
        string path = belief.Contains("TABLE") ? Price[..Price.LastIndexOf('.')] : Price;
        string inputs = $"{{{path}: {belief.Replace("TABLE", $"'{PathOf("draws.csv")}'")}}}";
        double perPrice = Simulated.Run(Clockwork.With($"{Price}=1", "run.replications=1")).Results[0].Metrics[Cost].Mean;
        MetricSummary[] found =
        [
            Simulated.Run(Clockwork.With($"uncertain_inputs={inputs}")).Results[0].Metrics[Cost],
            Runner.Sensitivity(Clockwork.With($"sensitivity={{inputs: {inputs}, replications: 1}}"), OnePart.Cpu)
                .Sensitivity.Metrics[0].Spread,
        ];

        Assert.All(found, cost => Assert.Equal(mean, cost.Mean / perPrice, 0.1 * sd));
        Assert.All(found, cost => Assert.Equal(sd, cost.Sd / perPrice, 0.1 * sd));
    }

    [Fact]
    [Trait("Keys", "study sensitivity.metrics sensitivity.policy sensitivity.samples sensitivity.replications")]
    public void The_sensitivity_section_says_what_is_explained_and_with_what_effort()
    {
        RunResult Run(string policy) => Runner.Sensitivity(
            OnePart.Farm.With(
                $"uncertain_inputs={{{Price}: [1, 2]}}",
                $"sensitivity={{metrics: [failures_per_year], policy: {policy}, samples: 8, replications: 6}}"),
            OnePart.Cpu);
        (RunResult late, RunResult early) = (Run("late"), Run("early"));

        Assert.Equal("failures_per_year", Assert.Single(late.Sensitivity.Metrics).Metric);
        Assert.Equal(8 * (1 + 3) * 6, late.Lifetimes);
        Assert.True(early.Sensitivity.Metrics[0].Spread.Max < late.Sensitivity.Metrics[0].Spread.Min);
    }

    [Fact]
    [Trait("Keys", "study optimize.objectives optimize.variables optimize.from optimize.population optimize.generations")]
    [Trait("Keys", "study optimize.constraints.NAME.min optimize.constraints.NAME.max")]
    public void The_search_takes_its_goal_its_room_and_its_size_from_the_study()
    {
        double Best(params string[] changes) => Threshold(Simulated.Optimize(Searched.With(changes)).Front.Single().Settings);
        const string Planned = "preventive_replacements_per_year";
        double Replacements(params string[] changes) =>
            Simulated.Optimize(Searched.With(["optimize.population=24", "run.replications=256", .. changes])).Front.Single()
                .Metrics[Planned].Mean;
        double free = Replacements("optimize.objectives=[failures_per_year]");
        SearchSummary search = Simulated.Optimize(
            Searched.With("policies.late.repair_above=0.1", "optimize={from: late, population: 6, generations: 2}")).Search;

        Assert.True(Best($"optimize.objectives=[{Planned}]") > Best("optimize.objectives=[failures_per_year]") + 0.1);
        Assert.InRange(Best("optimize.variables.replace_above=[0.52, 0.55]"), 0.52, 0.55);
        Assert.InRange(Replacements("optimize.objectives=[failures_per_year]", $"optimize.constraints.{Planned}.max={0.95 * free:0.000}"),
            0, (0.95 * free) + 0.001);
        Assert.InRange(Replacements($"optimize.objectives=[{Planned}]", $"optimize.constraints.{Planned}.min={0.9 * free:0.000}"),
            (0.9 * free) - 0.001, 2 * free);
        Assert.Equal((2, 6), (search.Generations.Count, search.Evaluations.Count(tried => tried.Generation == 1)));
        Assert.All(search.Evaluations, tried => Assert.Equal(0.1, (double)tried.Settings["repair_above"]));
    }

    [Fact]
    [Trait("Keys", "study optimize.crossover optimize.crossover_probability optimize.mutation optimize.mutation_probability")]
    public void Children_come_from_the_chosen_operators()
    {
        // Without either operator a child is its parent, which is not simulated again.
        double[] Children(string crossover, double crossed, string mutation, double mutated) =>
        [
            .. Simulated.Optimize(Searched.With(
                    $"optimize={{crossover: {crossover}, crossover_probability: {crossed}, mutation: {mutation}, mutation_probability: "
                        + $"{mutated}}}"))
                .Search.Evaluations.Where(tried => tried.Generation > 1).Select(tried => Threshold(tried.Settings)),
        ];

        Assert.Empty(Children("sbx", 0, "polynomial", 0));
        Assert.NotEmpty(Children("sbx", 1, "polynomial", 0).Except(Children("intermediate", 1, "polynomial", 0)));
        Assert.NotEmpty(Children("sbx", 0, "polynomial", 1).Except(Children("sbx", 0, "gaussian", 1)));
    }

    [Fact]
    [Trait("Keys", "study optimize.sampling optimize.guided")]
    public void Adaptive_sampling_spends_less_than_fixed_and_a_guided_search_stops_early()
    {
        SearchSummary Search(string change) =>
            Simulated.Optimize(Searched.With("run.replications=512", "optimize={sampling: adaptive, generations: 30}", change)).Search;
        (SearchSummary plain, SearchSummary adaptive) = (Search("optimize.sampling=fixed"), Search("optimize.guided=false"));

        Assert.True(2 * adaptive.Generations[^1].Lifetimes < plain.Generations[^1].Lifetimes);
        Assert.Equal(30, adaptive.Generations.Count);
        Assert.InRange(Search("optimize.guided=true").Generations.Count, 1, 20);
    }

    [Fact]
    [Trait("Keys", "logistics shift.start_hour")]
    public void The_shift_meets_the_weather_of_its_own_hours()
    {
        IEnumerable<string> hours = Enumerable.Range(0, 8760).Select(hour => string.Create(
            CultureInfo.InvariantCulture,
            $"{new DateTime(2021, 1, 1).AddHours(hour):yyyy-MM-dd HH:mm},9,{(hour % 24 is >= 4 and < 12 ? 4 : 1)}"));
        File.WriteAllLines(PathOf("rough-mornings.csv"), ["time,wind_speed_100m,wave_height", .. hours]);
        double Availability(int start) => Simulated.Run(Study.Parse(LogisticsEffects.Table.Study).With(
            $"weather={{synthetic: null, years: null, file: '{PathOf("rough-mornings.csv")}'}}",
            $"shift={{start_hour: {start}, hours: 11}}")).Results[0].Metrics["availability"].Mean;

        Assert.True(Availability(12) > Availability(4) + 0.01);
    }

    [Fact]
    [Trait("Keys", "replacement-plan credit_exponent steps_per_month cells_per_month")]
    public void A_plan_follows_its_credit_and_its_resolution()
    {
        PlanResult Plan(params string[] changes) => Runner.Plan(Study.Parse(SmallModelEffects.Plan.Study).With(changes)).Plans[0];
        const string Brief = "components.part.life.scale_months=2";
        double Error(int cells) =>
            Math.Abs(Plan(Brief, $"cells_per_month={cells}").CostPerMonth - Plan(Brief, "cells_per_month=100").CostPerMonth);

        Assert.True(Plan("credit_exponent=1").CostPerMonth < Plan("credit_exponent=5").CostPerMonth);
        Assert.Contains(Plan("steps_per_month=7").Components[0].Times, time => !double.IsInteger(time));
        Assert.True(Error(1) > 10 * Error(10));
    }

    private static double Threshold(System.Text.Json.Nodes.JsonObject settings) => (double)settings["replace_above"];
}
