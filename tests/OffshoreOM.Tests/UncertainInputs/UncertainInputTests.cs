using System.Text.Json;
using OffshoreOM.Backends;
using OffshoreOM.Basics;
using OffshoreOM.Results;
using OffshoreOM.Running;
using OffshoreOM.Running.Draws;
using OffshoreOM.Studies;
using OffshoreOM.Tests.Backends;
using OffshoreOM.Tests.Running;
using static OffshoreOM.Tests.UncertainInputs.OnePart;

namespace OffshoreOM.Tests.UncertainInputs;

public sealed class UncertainInputTests : FolderTest
{
    private const string Price = $"uncertain_inputs={{{FailureCost}: [50000, 150000]}}";

    /// <summary>Between them: numbers, whole numbers, values with forms of their own, list entries, policies, and weather tables.</summary>
    public static TheoryData<string, string, string> EveryModel => new()
    {
        {
            "north-sea", "farm.life_years=10",
            "components.gearbox.life.shape: [2, 4], farm.turbines: [2, 5], vessels.heavy_lift.day_rate: [3e4, 7e4], "
                + "maintenance.major.age_factors.2: [0.4, 0.6], policy.repair_above: [0.4, 0.6], weather.weibull.scale_mps: [9, 12]"
        },
        {
            "reference-farm", "farm.turbines=4",
            "tasks.minor-repair.per_year: [2, 4], vessels.ctv.max_wave_m: [1.2, 2], farm.life_years: [1, 2], vessels.heavy_lift.lead_days: "
                + "[30, 90]"
        },
        {
            "condition-based", "farm.life_years=1",
            "components.blades.degradation.coefficient: [2e-4, 9e-4], policies.tuned.replace_above.blades: [0.3, 0.6]"
        },
        { "blade-damage", "blades=3", "damage.rate_per_day: [0.01, 0.05], costs.replacement: [4e5, 8e5]" },
        { "replacement-plan", "life_months=24", "components.gearbox.life.scale_months: [20, 100], visit_cost.3: [5000, 20000]" },
    };

    [Theory]
    [MemberData(nameof(EveryModel))]
    public void A_drawn_case_is_the_case_that_the_same_values_would_be_if_typed(string example, string size, string inputs)
    {
        Study known = Study.Load(example, size, "run.replications=64"), study = known.With($"uncertain_inputs={{{inputs}}}");
        CaseDraws draws = DrawPlan.ForSimulation(study, default).Draws[0];
        for (int draw = 0; draw < 4; draw++)
        {
            StudyCase built = draws.At(draw);
            StudyCase typed = known.With(
                draws.Varied.Inputs.Zip(draws.ValuesOf(draw), (input, value) => $"{input.Key}={NumberText.Exact(value)}")).BaseCase;
            KernelJob[] jobs =
                [.. new[] { built, typed }.Select(each => each.Scenario.Pack(each.Policies[^1].Section, seed: 1, replication: 0))];

            Assert.Equal(jobs[1].Parameters, jobs[0].Parameters);
            Assert.Equal(jobs[1].Table.Hash, jobs[0].Table.Hash);
            Assert.All(
                built.Scenario.Metrics.Zip(typed.Scenario.Metrics), pair => Assert.True(pair.First.Amount.IsSameAs(pair.Second.Amount)));
        }
    }

    [Theory]
    [MemberData(nameof(EveryModel))]
    public void Every_model_gives_the_same_on_any_lanes_and_threads_and_its_splits_add_up(string example, string size, string inputs)
    {
        Study study = Study.Load(example, size, "run.replications=277", $"uncertain_inputs={{{inputs}}}");
        using Backend scalar = Backend.Open("cpu-scalar", threads: 1);
        RunResult result = Runner.Simulate(study, Cpu);

        Assert.Equal(Figures(result), Figures(Runner.Simulate(study, scalar)));
        Assert.Equal(277 * result.Results.Count, result.Lifetimes);
        Assert.Equal(1, result.Decisions[0].Policies.Sum(policy => policy.ChanceBest), 1e-9);
        Assert.All(result.Results, row => Assert.All(
            row.CostSplits.Values, split => Assert.Equal(1, split.Values.Sum() / row.Metrics[result.MetricInfo[0].Name].Mean, 1e-9)));
    }

    [SkippableFact]
    public void A_device_gives_the_numbers_of_the_processor()
    {
        OpenCl.Require();
        using Backend device = Backend.Open("opencl:0");
        Study study = Study.Load("blade-damage", "run.replications=1000", "uncertain_inputs={damage.shape: [1, 3]}");

        Assert.Equal(Figures(Runner.Simulate(study, Cpu)), Figures(Runner.Simulate(study, device)));
    }

    [Fact]
    public void Draws_leave_the_lifetimes_their_own_random_numbers_and_weather()
    {
        Study known = Study.Load("reference-farm", "farm={turbines: 4, life_years: 2}", "run.replications=130");
        ResultRow plain = Runner.Simulate(known, Cpu).Results[0];
        ResultRow drawn = Runner.Simulate(known.With("uncertain_inputs={discount_rate: [0.02, 0.08]}"), Cpu).Results[0];

        Assert.Equal(plain.Metrics["lost_mwh_per_year"].Mean, drawn.Metrics["lost_mwh_per_year"].Mean, 1e-9);
        Assert.Equal(plain.Metrics["lost_mwh_per_year"].Max, drawn.Metrics["lost_mwh_per_year"].Max);
        Assert.Equal(plain.Breakdowns["utilisation"], drawn.Breakdowns["utilisation"]);
        Assert.True(drawn.Metrics["present_cost"].Mean < plain.Metrics["present_cost"].Mean);
    }

    [Fact]
    public void Intervals_between_draws_cover_the_truth_about_95_times_in_100()
    {
        IReadOnlyList<ResultRow> truth = Simulate("run.replications=400000", "run.seed=0").Results;
        var runs = Enumerable.Range(1, 200).Select(seed => Simulate(Price, "run.replications=1024", $"run.seed={seed}").Results).ToList();
        double difference = truth[1].Versus["late"][Cost].Mean;

        Assert.InRange(
            runs.Count(
                rows => Math.Abs(rows[0].Metrics[Cost].Mean - truth[0].Metrics[Cost].Mean) <= rows[0].Metrics[Cost].HalfWidth95), 180, 197);
        Assert.InRange(runs.Select(rows => rows[1].Versus["late"][Cost])
            .Count(paired => paired.Low <= difference && difference <= paired.High), 180, 197);
    }

    [Fact]
    public void Quantiles_hold_the_doubt_and_cases_share_the_draws_unless_they_set_the_input()
    {
        RunResult result = Simulate(
            FixedLife, Price, "run.replications=64000",
                $"cases=[{{name: a}}, {{name: b, set: {{farm.turbines: 4}}}}, {{name: c, set: {{{FailureCost}: 1}}}}]");
        (MetricSummary a, MetricSummary b, MetricSummary c) =
            (result.Results[0].Metrics[Cost], result.Results[2].Metrics[Cost], result.Results[4].Metrics[Cost]);

        Assert.Equal(145000, a.P95 / c.Mean, 1000.0);
        Assert.Equal(2 * a.Mean, b.Mean, 1e-6);
        Assert.Equal(0, c.Sd);
        Assert.Equal(["a", "b", "c"], result.Decisions.Select(decision => decision.Case));
        Assert.Contains($"{FailureCost} is not drawn where the case sets it: c.", result.Notes);
    }

    [Theory]
    [InlineData("failure,preventive\n100,900\n900,100\n")]
    [InlineData("\uFEFF# fitted\r\nfailure;preventive\r\n100,0;900\r\n\r\n900;100,0\r\n")]
    [InlineData("\"preventive\"\t\"failure\"\n900\t100\n100\t900")]
    [InlineData("failure  preventive\n100  900\n900  100\n")]
    [InlineData("sep=;\r\nfailure;preventive\r\n100;900\r\n900;100\r\n")]
    public void A_table_is_drawn_a_row_at_a_time_and_is_one_input_of_a_sensitivity_study(string table)
    {
        Study study = WithTable(table, "components.part.material_cost");
        CaseDraws draws = DrawPlan.ForSimulation(study, default).Draws[0];
        double[][] values = [.. Enumerable.Range(0, 400).Select(draw => draws.ValuesOf(draw))];

        Assert.All(values, row => Assert.Equal(1000, row.Sum()));
        Assert.InRange(values.Count(row => row[0] == 100), 170, 230);
        Assert.Contains(PathOf("draws.csv"), study.Hashes().Keys);
        InputSensitivity only =
            Assert.Single(Runner.Sensitivity(study.With(FixedLife, "sensitivity.samples=256"), Cpu).Sensitivity.Metrics[0].Inputs);
        Assert.Equal(1, only.Total.Value, 0.2);
    }

    [Theory]
    [InlineData(
        "shape\n2\n3\n-1\n2.5\n", "draws.csv:4: components.part.life.shape: in the draws of components.part.life: -1 is not allowed")]
    [InlineData("shape,scale_day\n2,900\n", "unknown key 'scale_day'; did you mean 'scale_days'?")]
    [InlineData(
        "shape,scale_days\n2,900\n3,\n", "draws.csv:3: uncertain_inputs.components.part.life.draws: expected a number for scale_days")]
    [InlineData("shape,scale_days\n2,900\n#N/A,800\n", "expected a number for shape, not '#N/A'")]
    [InlineData("shape,scale_days\n2,5,900\n", "the row has 3 cells, but the header has 2")]
    [InlineData("2,900\n3,800\n", "expected a header")]
    [InlineData("shape,shape\n2,3\n", "two columns are called 'shape'")]
    [InlineData("shape,scale_days\n", "has no rows of numbers")]
    public void A_bad_table_is_refused_with_its_line(string table, string message) => Assert.Contains(
        message, Assert.Throws<InputException>(
            () => Runner.Check(WithTable(table, "components.part.life"))).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData("components.part.life.scale_days: {distribution: normal, mean: 1000, sd: 600}", "", "scale_days: in draw ")]
    [InlineData("policy.repair_above: [0.3, 0.7]", "", "There, policy.repair_above = 0.6")]
    [InlineData("components.prat.life.shape: [2, 3]", "", "did you mean 'part'?")]
    [InlineData("run.seed: [1, 9]", "", "cannot be drawn itself")]
    [InlineData("farm.turbines: [1, 9]", "farm.turbines=3", "has no effect, since uncertain_inputs draws it")]
    [InlineData("farm.turbines: [1, 9]", "run.lifetimes_per_draw=12", "expected a power of two from 2 to 64")]
    public void An_impossible_draw_is_refused_before_any_work_with_its_cause(string input, string change, string message)
    {
        using var backend = new TestBackend(batch => batch);
        Study study = Farm.With($"uncertain_inputs={{{input}}}", change.Length > 0 ? change : "run.seed=1");

        Assert.Contains(message, Assert.Throws<InputException>(() => Runner.Simulate(study, backend)).Message, StringComparison.Ordinal);
        Assert.Empty(backend.Batches);
    }

    [Fact]
    public void A_search_under_doubt_finds_the_robust_policy_and_tells_what_ignoring_it_costs()
    {
        // The study's own price is below that of a replacement, but the doubt has a long upper tail.
        Study known = Study.Parse(Farm.With($"{FailureCost}=30000").ToYaml());
        Study doubtful = known.With($"uncertain_inputs={{{FailureCost}: {{distribution: lognormal, mean: 300000, sd: 300000}}}}");
        RunResult naive = Runner.Optimize(known, Cpu), robust = Runner.Optimize(doubtful, Cpu, against: naive);
        RunResult cautious = Runner.Optimize(
            doubtful.With("optimize.objectives=[cost_per_year.p95]", "optimize.constraints={failures_per_year.p95: {max: 5}}"), Cpu);
        double Threshold(RunResult result) => (double)result.Front[0].Settings["replace_above"];

        Assert.True(Threshold(robust) < Threshold(naive));
        Assert.True(robust.Against.MeanShareBehind > 0.05);
        Assert.Equal("late", naive.Recommended.Policy);
        Assert.Equal(robust.StudyPolicies.Single(row => row.Policy == "late").Metrics, robust.Against.Choice.Metrics);
        Assert.Contains(
            Findings.Of(new Presentation(robust)), sentence => sentence.Contains("ignoring the uncertainty") && sentence.Contains("it saves"));
        Assert.Contains(
            Findings.Of(new Presentation(Runner.Optimize(doubtful, Cpu, against: robust with { Uncertainty = null }))),
            sentence => sentence.StartsWith("Ignoring the uncertainty would cost nothing", StringComparison.Ordinal));
        Assert.True(Threshold(cautious) < Threshold(naive));
        Assert.True(cautious.Front[0].Metrics[Cost].P95 < robust.Against.Front[0].Metrics[Cost].P95);
    }

    private static string Figures(RunResult result) => JsonSerializer.Serialize(new { result.Results, result.Decisions });

    private Study WithTable(string table, string path)
    {
        File.WriteAllText(PathOf("draws.csv"), table);
        return Study.Parse($"{Farm.ToYaml()}\nuncertain_inputs: {{ {path}: {{ draws: draws.csv }} }}", Folder);
    }
}
