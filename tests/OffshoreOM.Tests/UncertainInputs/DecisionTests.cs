using MathNet.Numerics.Statistics;
using OffshoreOM.Models.BladeDamage;
using OffshoreOM.Results;
using OffshoreOM.Running;
using OffshoreOM.Studies;
using static OffshoreOM.Tests.UncertainInputs.OnePart;

namespace OffshoreOM.Tests.UncertainInputs;

public sealed class DecisionTests
{
    [Theory]
    [InlineData(FixedLife)]
    [InlineData("farm.turbines=1")]
    public void Two_uncertain_prices_give_the_exact_chances_regrets_and_values(string farm)
    {
        Func<double, double, double>[] costs = Costs(farm, "run.replications=400000", "run.seed=0");
        RunResult result = Simulate(
            farm,
            "run.replications=160000",
            $"uncertain_inputs={{{FailureCost}: [20000, 140000], {PreventiveCost}: [20000, 60000], vessels.spare.day_rate: [1, 9000]}}");
        Decision decision = Assert.Single(result.Decisions);

        AssertExact(
            decision,
            Grid(20000, 140000, 300),
            Grid(20000, 60000, 300),
            (failure, preventive) => [.. costs.Select(cost => cost(failure, preventive))],
            (FailureCost, PreventiveCost));
        Assert.Equal(0, ValueOf(decision, "vessels.spare.day_rate"));
        Assert.Contains("The uncertain input vessels.spare.day_rate has no effect on any metric.", result.Notes);
    }

    [Fact]
    public void A_ratio_metric_matches_the_formulas_and_is_valued_by_the_year()
    {
        int[] calls = [1, 2, 6];
        Study study = Study.Load(
            "blade-damage",
            "run.replications=640000",
            $"policies=[{string.Join(", ", calls.Select(call => $"{{name: n{call}, call_at_minor: {call}}}"))}]",
            "costs.preventive=30000",
            "uncertain_inputs={damage.shape: [1, 4], damage.major_probability: [0.02, 0.4]}");
        Rotor rotor = ((BladeDamageStudy)study.File).ToRotor();
        double[] Exact(double shape, double major) =>
        [
            .. calls.Select(
                call => rotor with { Shape = shape, MajorProbability = major } is var drawn && drawn.MeanCycle(call) is var cycle
                ? drawn.Price(cycle).Total / cycle.Days
                : 0),
        ];

        RunResult result = Runner.Simulate(study, Cpu);
        double[] means = AssertExact(
            result.Decisions[0], Grid(1, 4, 24), Grid(0.02, 0.4, 24), Exact, ("damage.shape", "damage.major_probability"), perYear: 365);
        Assert.Equal("EUR/year", result.Decisions[0].ValueOfInformation.Unit);
        foreach ((ResultRow row, double mean) in result.Results.Zip(means))
        {
            MetricSummary cost = row.Metrics["cost_per_day"];
            Assert.Equal(mean, cost.Mean, 3 * cost.StdError);
            Assert.Equal(cost.Mean, row.CostSplits["action"].Values.Sum(), 1e-9 * mean);
            Assert.Null(row.Exact);
        }
    }

    [Fact]
    public void Noise_is_not_taken_for_information_even_between_equal_policies()
    {
        // The second part is free, so its life changes the jobs but no cost. At this price the two policies tie.
        Func<double, double, double>[] costs = Costs("run.replications=200000", "run.seed=0");
        double tie = 40000 * (costs[1](0, 1) - costs[0](0, 1)) / (costs[0](1, 0) - costs[1](1, 0));
        string[] tied =
        [
            FormattableString.Invariant($"{FailureCost}={tie}"),
            "impacts={scale_days: 1000, shape: 1, critical_probability: 0.1, influential_probability: 0}",
            "uncertain_inputs={impacts.scale_days: [500, 5000], impacts.shape: [1, 2]}",
        ];
        Decision[] decisions = [.. Enumerable.Range(1, 40).Select(seed => Simulate([.. tied, $"run.seed={seed}"]).Decisions[0])];

        Assert.InRange(decisions.Count(decision => decision.ValueOfInformation.All > 0), 0, 1);
        Assert.InRange(decisions.Count(decision => decision.ValueOfInformation.Inputs.Any(input => input.Value > 0)), 0, 1);
        Assert.InRange(decisions.Average(decision => decision.Policies[0].Spread.IgnoranceShare), 0, 0.002);
    }

    [Theory]
    [InlineData(0.1, false)]
    [InlineData(0.6, true)]
    public void A_value_within_its_own_error_is_called_noise(double errorShare, bool isNoise)
    {
        RunResult result = Simulate(FixedLife, $"uncertain_inputs={{{FailureCost}: [20000, 140000]}}");
        Decision decision = result.Decisions[0];
        InformationValue value = decision.ValueOfInformation with { StdError = errorShare * decision.ValueOfInformation.All };
        var shown = new Presentation(result with { Decisions = [decision with { ValueOfInformation = value }] });

        Assert.Equal(isNoise, DecisionFindings.Of(shown).Any(sentence => sentence.Contains("That value is within noise")));
    }

    [Fact]
    public void The_spread_is_split_into_ignorance_and_chance()
    {
        MetricSummary failures = Simulate("run.replications=200000", "run.policies=[late]").Results[0].Metrics["failures_per_year"];
        const double Mean = 100000, Variance = 40000.0 * 40000 / 12;
        string[] doubt =
        [
            "run.replications=100000", "run.policies=[late]", $"{PreventiveCost}=0", $"uncertain_inputs={{{FailureCost}: [80000, 120000]}}",
        ];
        RunResult result = Simulate(doubt);
        SpreadSplit split = result.Decisions[0].Policies[0].Spread;

        Assert.Equal(1, split.IgnoranceSd / (failures.Mean * Math.Sqrt(Variance)), 0.025);
        Assert.Equal(1, split.ChanceSd / (failures.Sd * Math.Sqrt((Mean * Mean) + Variance)), 0.015);
        Assert.Equal(1, double.Hypot(split.IgnoranceSd, split.ChanceSd) / result.Results[0].Metrics[Cost].Sd, 0.001);
        Assert.Equal(1, Simulate([.. doubt, FixedLife]).Decisions[0].Policies[0].Spread.IgnoranceShare);
    }

    [Fact]
    public void Equal_policies_share_their_chance_and_a_cost_that_all_bear_is_worth_nothing()
    {
        const string Policy =
            "technicians: 20, fleet: {ctv: {count: 3}, field_support: {charter_days: 28}, heavy_lift: {charter_days: 30}}";
        Decision decision = Runner.Simulate(
            Study.Load(
                "reference-farm",
                "farm={turbines: 5, life_years: 1}",
                $"policies=[{{name: failures-first, {Policy}}}, {{name: twin, {Policy}}}]",
                "uncertain_inputs={fixed_cost_per_year: [1e6, 9e6]}"),
            Cpu).Decisions[0];

        Assert.Equal("profit_loss_per_year", decision.Metric);
        Assert.All(decision.Policies, policy => Assert.Equal((0.5, 0), (policy.ChanceBest, policy.ExpectedRegret)));
        Assert.Equal(0, decision.ValueOfInformation.All);
        Assert.InRange(decision.Policies[0].Spread.IgnoranceSd / (8e6 / Math.Sqrt(12)), 0.85, 1.15);
    }

    private static double ValueOf(Decision decision, string path) =>
        decision.ValueOfInformation.Inputs.Single(input => input.Path == path).Value;

    /// <summary>Against quadrature over two inputs. Returns the policies' exact means.</summary>
    private static double[] AssertExact(
        Decision decision, double[] xs, double[] ys, Func<double, double, double[]> losses, (string X, string Y) paths, double perYear = 1)
    {
        double[][][] grid = [.. xs.Select(x => ys.Select(y => losses(x, y)).ToArray())];
        double[][] all = [.. grid.SelectMany(row => row)];
        double[] MeansOf(IEnumerable<double[]> some) => [.. all[0].Select((_, policy) => some.Average(loss => loss[policy]))];

        double[] means = MeansOf(all);
        double informed = all.Average(loss => loss.Min());
        double error =
            all.Select(loss => loss[Array.IndexOf(means, means.Min())] - loss.Min()).StandardDeviation() / Math.Sqrt(decision.Draws);
        void AssertValue(double exact, double found) => Assert.Equal(perYear * exact, found, perYear * 4 * error);

        Assert.True(means.Min() - informed > 30 * error);
        AssertValue(means.Min() - informed, decision.ValueOfInformation.All);
        AssertValue(means.Min() - grid.Average(row => MeansOf(row).Min()), ValueOf(decision, paths.X));
        AssertValue(means.Min() - ys.Select((_, y) => MeansOf(grid.Select(row => row[y])).Min()).Average(), ValueOf(decision, paths.Y));
        Assert.InRange(decision.ValueOfInformation.StdError / (perYear * error), 0.9, 3);
        foreach ((int policy, PolicyOdds odds) in decision.Policies.Index())
        {
            double[] regrets = [.. all.Select(loss => loss[policy] - loss.Min())];
            Assert.Equal(regrets.Count(regret => regret == 0) / (double)all.Length, odds.ChanceBest, 0.025);
            Assert.Equal(regrets.Average(), odds.ExpectedRegret, 4 * regrets.StandardDeviation() / Math.Sqrt(decision.Draws));
        }

        return means;
    }
}
