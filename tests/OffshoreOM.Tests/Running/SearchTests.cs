using OffshoreOM.Backends;
using OffshoreOM.Reference.Validation;
using OffshoreOM.Results;
using OffshoreOM.Running;
using OffshoreOM.Studies;

namespace OffshoreOM.Tests.Running;

public class SearchTests
{
    private static readonly Study Small =
        Study.Load("north-sea", "farm.turbines=10", "run.replications=256", "optimize={population: 16, generations: 8}");

    [Fact]
    public void A_search_can_be_watched_before_its_first_generation_is_whole()
    {
        int batches = 0;
        using var slow = new TestBackend(batch =>
        {
            Thread.Sleep(batches++ == 0 ? 450 : 0);
            return batch;
        });
        var watcher = new Watcher();
        Runner.Optimize(Small, slow, new RunOptions { Progress = watcher, TakesSnapshots = true });

        Assert.Equal(RunStatus.Running, watcher.Reports[0].Snapshot.Status);
        Assert.Null(watcher.Reports[0].Snapshot.Front);
    }

    [Fact]
    public void A_fixed_search_runs_no_policy_twice_and_judges_its_front_on_fresh_numbers()
    {
        using var backend = new TestBackend(batch => batch);
        RunResult result = Runner.Optimize(
            Small.With("optimize={sampling: fixed, variables: {repair_above: 0.55, replace_above: 0.94, dispatch_at_aged: [1, 20]}}"),
            backend);
        List<Batch> searching = backend.Batches.FindAll(batch => batch.FirstReplication < 256);

        Assert.InRange(result.Search.Evaluations.Count, 16, 20);
        Assert.Equal(256 * result.Search.Evaluations.Count, searching.Sum(batch => batch.Lifetimes));
        Assert.Equal(result.Lifetimes, backend.Batches.Sum(batch => batch.Lifetimes));
        Assert.All(
            result.Front,
            row => Assert.DoesNotContain(
                result.Search.Evaluations, candidate => candidate.Objectives[0] == row.Metrics["cost_per_year"].Mean));
    }

    [Theory]
    [InlineData("[cost_per_year, lost_mwh_per_year]")]
    [InlineData("[cost_per_year.p95, availability, failures_per_year.cvar95]")]
    public void The_front_is_ordered_feasible_undominated_and_marked(string objectives)
    {
        RunResult result = Simulated.Optimize(Small.With($"optimize.objectives={objectives}"));
        bool Beats(ResultRow one, ResultRow other) =>
            result.Search.Objectives.All(objective =>
                (objective.ValueOf(one) - objective.ValueOf(other)) * (objective.IsMaximised ? -1 : 1) <= 0);

        Assert.Equal(result.Front.OrderBy(result.Search.Objectives[0].ValueOf), result.Front);
        Assert.All(result.Front, row => Assert.Single(result.Front, other => Beats(other, row)));
        Assert.All(
            result.Search.Evaluations,
            candidate => Assert.True((double)candidate.Settings["repair_above"] < (double)candidate.Settings["replace_above"]));
        Assert.Equal(["cheapest", "knee", "least-loss", "least-profit-loss"], result.Front.SelectMany(row => row.Marks ?? []).Order());
        Assert.Contains("cheapest", result.Front.MinBy(row => row.Metrics["cost_per_year"].Mean).Marks);
        Assert.True(result.Search.Generations[^1].Hypervolume > result.Search.Generations[0].Hypervolume);
        Assert.All(result.StudyPolicies, own => Assert.Equal(result.Front.Any(row => Beats(row, own)), own.BehindFront.Share >= 0));
    }

    [Fact]
    public void Equal_objectives_give_one_point_and_no_NaN()
    {
        RunResult result = Simulated.Optimize(Small.With("optimize.objectives=[standby_cost_per_year, mean_prediction_error]"));

        Assert.Single(result.Front);
        Assert.All(result.Search.Generations, generation => Assert.Equal(1, generation.Hypervolume));
        ResultJson.Write(result, Stream.Null);
    }

    [Fact]
    public void An_adaptive_search_spends_a_tenth_and_gives_most_of_it_to_the_good()
    {
        RunResult result = Simulated.Optimize(Small.With("run.replications=4096", "optimize={population: 20, generations: 50}"));
        ILookup<bool, double> costs =
            result.Search.Evaluations.ToLookup(candidate => candidate.Replications == 4096, candidate => candidate.Objectives[0]);

        Assert.InRange(result.Lifetimes, 1, 20 * 50 * 4096 / 10);
        Assert.True(costs[true].Average() < costs[false].Average());
    }

    [Fact]
    public void A_front_found_without_uncertainty_lies_behind_the_one_found_with_it()
    {
        RunResult certain = Simulated.Optimize(Small);
        RunResult result =
            Simulated.Optimize(Small.With("uncertainty.prediction_error={mean: 0.05, mean_slope: 0.3, sd: 0.05, sd_slope: 0.3}"), certain);

        Assert.Equal(
            certain.Front.Select(row => row.Settings.ToJsonString()), result.Against.Front.Select(row => row.Settings.ToJsonString()));
        Assert.InRange(result.Against.MeanShareBehind, 0.02, 1);
        Assert.InRange(result.Against.HypervolumeRatio, 0, 0.9);
    }

    [Theory]
    [InlineData("optimize.objectives=[cost_per_yaer]", "did you mean 'cost_per_year'")]
    [InlineData("optimize.objectives=[cost_per_year.p99]", "unknown statistic")]
    [InlineData("optimize.variables.repair_above=[0.2, 1.5]", "must lie within")]
    [InlineData("optimize.variables={repair_above: [0.8, 0.9], replace_above: [0.5, 0.7]}", "no policy within these ranges")]
    public void A_search_that_cannot_work_is_refused(string change, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Runner.Check(Small.With(change))).Message, StringComparison.Ordinal);

    private sealed class Watcher : IProgress<RunProgress>
    {
        public List<RunProgress> Reports { get; } = [];

        public void Report(RunProgress value) => Reports.Add(value);
    }
}
