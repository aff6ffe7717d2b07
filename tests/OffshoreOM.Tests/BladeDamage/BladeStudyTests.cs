using MathNet.Numerics.Statistics;
using OffshoreOM.Models.BladeDamage;
using OffshoreOM.Reference.Validation;
using OffshoreOM.Results;
using OffshoreOM.Studies;

namespace OffshoreOM.Tests.BladeDamage;

public class BladeStudyTests
{
    [Fact]
    public void Kernel_and_formula_differ_by_the_standard_error_in_every_published_case()
    {
        List<double> scores = [];
        foreach (var (row, count) in BladeDamageCases.Rows.SelectMany(row => Enum.GetValues<MinorCount>().Select(count => (row, count))))
        {
            Rotor rotor = row.Rotor(count);
            ResultRow result = Simulated.Run(Study.Load(
                "blade-damage",
                $"blades={rotor.Blades}",
                $"damage={{rate_per_day: {rotor.RatePerDay}, major_probability: {row.Major}}}",
                $"minor_count={count}",
                $"logistics.expedited={{lead_days: {rotor.Expedited.LeadDays}, cost: {rotor.Expedited.Cost}}}",
                $"costs={{minor_damage: {rotor.MinorDamageCost}, downtime_per_day: 17.28}}",
                $"policy.call_at_minor={row.Published.N}", $"run={{replications: 20000, seed: {scores.Count}}}")).Results[0];

            Assert.Equal(rotor.CostPerDay(row.Published.N), result.Exact["cost_per_day"]);
            scores.Add((result.Metrics["cost_per_day"].Mean - result.Exact["cost_per_day"]) / result.Metrics["cost_per_day"].StdError);
        }

        Assert.InRange(scores.MaximumAbsolute(), 0, 4);
        Assert.InRange(scores.Mean(), -0.3, 0.3);
        Assert.InRange(scores.StandardDeviation(), 0.8, 1.2);
    }

    [Fact]
    public void The_optimum_is_exact_and_comes_with_its_curve()
    {
        RunResult result = Optimize();

        ResultRow best = Assert.Single(result.Front);
        Assert.Equal(4, (double)best.Settings["call_at_minor"]);
        Assert.Equal(41160.10, best.Metrics["cost_per_day"].Mean, 0.01);
        Assert.Equal(best.Metrics["cost_per_day"].Mean, best.CostSplits["action"].Values.Sum(), 1e-6);
        Assert.Equal((60, 60, 0L), (result.Curves[0].Y.Count, result.Search.Evaluations.Count, result.Lifetimes));
        Assert.Single(result.Findings);
    }

    [Theory]
    [InlineData("damage.major_probability=1", 1, "Every damage is major")]
    [InlineData("damage.major_probability=0", 60, "still falling")]
    [InlineData("damage.major_probability=0.01", 60, "Widen optimize.variables.call_at_minor")]
    [InlineData("optimize.variables.call_at_minor=[6, 9]", 6, "4 costs 41160.1")]
    [InlineData("optimize.variables.call_at_minor=[50, 60]", 50, "4 costs 41160.1")]
    public void A_minimum_at_an_edge_is_explained(string assignment, int best, string explanation)
    {
        RunResult result = Optimize(assignment);

        Assert.Equal(best, (double)result.Front[0].Settings["call_at_minor"]);
        Assert.Contains(explanation, string.Join(' ', result.Findings));
    }

    [Fact]
    public void Blades_that_do_not_age_are_best_run_to_failure() =>
        Assert.Contains("saves nothing", Assert.Single(Optimize("damage.shape=1").Findings));

    [Fact]
    public void A_wait_with_endless_damages_is_refused()
    {
        var error = Assert.Throws<InputException>(() =>
            Study.Load("blade-damage", "damage={major_probability: 0, shape: 9}", "logistics.ordinary.lead_days=900"));

        Assert.Equal("logistics.ordinary.lead_days", Assert.Single(error.Faults).Key);
    }

    private static RunResult Optimize(params string[] overrides) => Simulated.Optimize(Study.Load("blade-damage", overrides));
}
