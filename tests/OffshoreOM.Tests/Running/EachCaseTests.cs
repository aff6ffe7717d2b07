using OffshoreOM.Analyses;
using OffshoreOM.Backends;
using OffshoreOM.Reference.Validation;
using OffshoreOM.Results;
using OffshoreOM.Running;
using OffshoreOM.Storage;
using OffshoreOM.Studies;

namespace OffshoreOM.Tests.Running;

public sealed class EachCaseTests : FolderTest
{
    private static readonly string[] Small = ["optimize.population=8", "optimize.generations=4", "run.replications=64", "farm.turbines=10"];

    [Fact]
    public void One_study_gives_all_the_optima_of_Shafiee_s_tables()
    {
        using var cpu = Backend.Open("cpu", threads: 1);
        RunResult result = Runner.OptimizeEachCase(Study.Load("blade-damage-cases"), cpu);

        Assert.Equal(result.Cases.Select(each => each.Case), result.Front.Select(row => row.Case));
        Assert.All(BladeDamageCases.Rows, published =>
        {
            (int calledAt, double costPerDay) = published.NearTie ?? (published.Published.N, published.Reference);
            ResultRow found = result.Front.MinBy(row => Math.Abs(row.Metrics["cost_per_day"].Mean - costPerDay));
            Assert.Equal(costPerDay, found.Metrics["cost_per_day"].Mean, 0.006);
            Assert.Equal(calledAt, (double)found.Settings["call_at_minor"]);
            Assert.Equal(FormattableString.Invariant($"{published.Major}"), found.GridValues[0]);
        });
    }

    [Theory]
    [InlineData("uncertain_inputs=null")]
    [InlineData("uncertain_inputs={vessels.ctv.day_rate: [1000, 9000]}")]
    public void Each_case_gets_the_very_front_that_it_gets_alone(string doubt)
    {
        using var cpu = Backend.Open("cpu", threads: 1);
        string[] years = ["8", "15"];
        RunResult whole = Runner.OptimizeEachCase(Study.Load("north-sea", [.. Small, doubt, "grid={farm.life_years: [8, 15]}"]), cpu);
        RunResult[] alone =
            [.. years.Select(life => Runner.Optimize(Study.Load("north-sea", [.. Small, doubt, $"farm.life_years={life}"]), cpu))];
        static IEnumerable<(string, MetricSummary)> Figures(RunResult result) =>
            result.Front.Concat(result.StudyPolicies).Select(row => (row.Settings.ToJsonString(), row.Metrics["cost_per_year"]));

        Assert.Equal(alone.Select(Figures), whole.ByCase().Select(Figures));
        Assert.Equal(years.Select(life => $"farm.life_years={life}"), whole.Front.Select(row => row.Case).Distinct());
        Assert.Equal(alone.Select(result => result.Recommended.Policy), whole.Cases.Select(each => each.Recommended.Policy));
        Assert.Equal(alone.Sum(result => result.Lifetimes), whole.Lifetimes);
        Assert.Equal([1, 2, 4], whole.Cases[0].Search.Populations.Select(population => population.Generation));
    }

    [Fact]
    public void A_run_that_is_interrupted_in_its_second_case_resumes_there()
    {
        var study = Study.Load("north-sea", [.. Small, "grid={farm.life_years: [8, 15, 20]}"]);
        var request = new CheckpointHeader("optimize", "cpu") { EachCase = true };
        using var cpu = Backend.Open("cpu", threads: 1);
        RunResult whole = Runner.OptimizeEachCase(study, cpu);

        long started = 0;
        using var stopping = new TestBackend(
            batch => (started += batch.Lifetimes) > whole.Lifetimes / 2 ? throw new OperationCanceledException() : batch);
        using ResultFolder folder = ResultFolder.Create(PathOf("run"), study, request, overwrite: false);
        var options = new RunOptions { Folder = folder };
        Assert.Throws<OperationCanceledException>(() => StoredAnalysis.Run(study, [stopping], options, default));

        Checkpoint saved = Checkpoint.Read(folder.PathOf(ResultFolder.CheckpointName));
        using var counting = new TestBackend(batch => batch);
        RunResult resumed = StoredAnalysis.Run(study, [counting], options with { Restored = [saved] }, default);

        Assert.InRange(saved.Header.Lifetimes, whole.Lifetimes / 4, whole.Lifetimes / 2);
        Assert.Equal(whole.Lifetimes - saved.Header.Lifetimes, counting.Batches.Sum(batch => batch.Lifetimes));
        Assert.Equal(whole.Front.Select(row => row.Metrics["cost_per_year"]), resumed.Front.Select(row => row.Metrics["cost_per_year"]));
    }

    [Fact]
    public void A_case_that_cannot_be_searched_is_named_before_any_is()
    {
        using var backend = new TestBackend(batch => batch);
        var study = Study.Load("condition-based", "cases=[{name: fine, set: {}}, {name: blind, set: {policies: [{name: other}]}}]");

        Assert.Contains("in case 'blind'", Assert.Throws<InputException>(() => Runner.OptimizeEachCase(study, backend)).Message);
        Assert.Empty(backend.Batches);
    }
}
