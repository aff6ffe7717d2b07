using MathNet.Numerics.Statistics;
using OffshoreOM.Reference.Validation;
using OffshoreOM.Results;
using OffshoreOM.Studies;
using OffshoreOM.Tests.Models;

namespace OffshoreOM.Tests.Running;

public class ConstraintTests
{
    private static readonly Study Papers =
        Study.Load("north-sea", "farm.turbines=10", "run.replications=256", "optimize={population: 16, generations: 8, guided: false}");

    private static readonly Study Fleets = Study.Load(
        "reference-farm", "farm={turbines: 12, life_years: 2}", "run.replications=256", "optimize={population: 12, generations: 30}",
        "optimize.variables={technicians: [1, 8], season_technicians: [0, 2], fleet.ctv.count: [0, 2]}");

    [Fact]
    public void A_search_of_fleets_passes_over_impossible_ones_and_meets_its_constraint_on_an_eighth_of_the_lifetimes()
    {
        RunResult result = Simulated.Optimize(Fleets.With("optimize={generations: 40, guided: false}", "run.replications=512"));

        Assert.NotEmpty(result.Front);
        Assert.InRange(result.Lifetimes, 1, 12 * 40 * 512 / 8);
        Assert.All(result.Front, row => Assert.True(row.Metrics["service_completion"].Mean >= 0.95));
        Assert.All(result.Search.Evaluations, tried =>
        {
            double Setting(string path) => tried.Settings[path].GetValue<double>();
            Assert.True(double.IsInteger(Setting("fleet.heavy_lift.charter_days")));
            Assert.True(Setting("fleet.ctv.count") + Setting("fleet.ctv.season_count") > 0);
            Assert.True(Setting("technicians") + Setting("season_technicians") >= 3);
        });
    }

    [Theory]
    [InlineData("cost_per_year")]
    [InlineData("cost_per_year.p95")]
    public void The_front_holds_only_policies_that_meet_a_limit_on_fresh_numbers(string name)
    {
        var measured = new Objective("cost_per_year", name.Contains('.') ? "p95" : "mean", IsMaximised: false);
        double[] free = [.. Simulated.Optimize(Papers).Front.Select(measured.ValueOf)];
        double limit = Math.Round((free.Min() + free.Max()) / 2);
        RunResult result = Simulated.Optimize(Papers.With($"optimize.constraints={{{name}: {{max: {limit}}}}}"));

        Assert.NotEmpty(result.Front);
        Assert.All(result.Front, row => Assert.True(measured.ValueOf(row) <= limit));
    }

    [Fact]
    public void Where_nothing_meets_the_constraints_the_closest_is_named()
    {
        RunResult result = Simulated.Optimize(Papers.With("optimize.constraints.cost_per_year.max=1000"));

        Assert.Empty(result.Front);
        Assert.Null(result.Recommended);
        Assert.Equal(["cost_per_year"], result.Closest.Unmet);
        Assert.StartsWith("No policy that the search tried meets the constraints. The closest", Findings.Of(new Presentation(result))[0]);
    }

    [Fact]
    public void The_lower_tail_is_that_of_the_lifetimes()
    {
        Study study = Papers.With("run.replications=2000");
        double[] costs = [.. TestLives.Of(study, "compromise", 2000).Values("cost_per_year").Order()];
        MetricSummary summary = Simulated.Run(study).Results.Single(row => row.Policy == "compromise").Metrics["cost_per_year"];

        Assert.All([5, 10, 15], percent => Assert.Equal(costs.Percentile(percent), summary.Statistic($"p{percent}"), 0.03 * summary.Sd));
        Assert.Equal(costs[..100].Mean(), summary.Cvar5.Value, 0.03 * summary.Sd);
    }

    [Fact]
    public void An_objective_on_the_lucky_tail_is_warned_of() => Assert.Contains(
        Simulated.Optimize(Papers.With("optimize={objectives: [availability.cvar95], generations: 2}")).Notes, note =>
            note.Contains("cvar5"));
}
