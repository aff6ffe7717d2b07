using System.ComponentModel;
using System.Reflection;
using OffshoreOM.Backends;
using OffshoreOM.Basics;
using OffshoreOM.Importing;
using OffshoreOM.Results;
using OffshoreOM.Running;
using OffshoreOM.Studies;

namespace OffshoreOM.Tests.Library;

public sealed class LibraryApiTests : FolderTest
{
    private static readonly Study Farm = Study.Load(
        "north-sea",
        "farm.turbines=3",
        "run.replications=16",
        "optimize={population: 4, generations: 2}",
        "sensitivity={samples: 8, inputs: {vessels.ctv.day_rate: [1, 9]}}");

    [Fact]
    public async Task The_async_forms_give_typed_results_with_the_same_numbers()
    {
        using Backend cpu = Backend.Open("cpu");
        RunResult plain = Runner.Simulate(Farm, cpu);
        SimulationResult simulation = (await Runner.SimulateAsync(Farm, cpu)).AsSimulation();
        SearchResult search = (await Runner.OptimizeAsync(Farm, cpu)).AsSearch();

        Assert.Equal(plain.Results.Single(row => row.Policy == "compromise").Metrics, simulation["compromise"].Metrics);
        Assert.Equal(plain.Recommended.Policy, simulation.Recommended.Policy);
        Assert.Equal(search.Run.Recommended.Policy, search.Recommended.Policy);
        Assert.Equal(Farm.PolicyNames, search.StudyPolicies.Select(row => row.Policy));
        Assert.NotEmpty((await Runner.SensitivityAsync(Farm, cpu)).AsSensitivity().Metrics);
        Assert.Equal(2, (await Runner.CompareAsync(Farm, [cpu, cpu])).AsComparison().Backends.Count);
        Assert.Single((await Runner.PlanAsync(await Study.LoadAsync("replacement-plan"))).AsPlans());
        Assert.NotEmpty((await Runner.TraceAsync(Farm, cpu)).Events);
        Assert.Equal("This is a result of simulate, not of optimize.", Assert.Throws<InvalidOperationException>(plain.AsSearch).Message);
    }

    [Fact]
    public async Task A_run_that_is_cancelled_on_its_way_ends_as_a_cancelled_task()
    {
        using Backend cpu = Backend.Open("cpu", threads: 1);
        using var source = new CancellationTokenSource();
        var options = new RunOptions { Progress = new Progress<RunProgress>(_ => source.Cancel()) };
        Task<RunResult> run = Runner.SimulateAsync(Farm.With("run.replications=1e10"), cpu, options, source.Token);

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => run);
        Assert.True(run.IsCanceled);
    }

    [Fact]
    public void Loading_importing_and_exporting_can_be_cancelled()
    {
        var cancelled = new CancellationToken(canceled: true);

        Assert.Throws<OperationCanceledException>(() => Study.Load("north-sea", [], cancelled));
        Assert.Throws<OperationCanceledException>(() => Study.Parse(Farm.ToYaml(), null, cancelled));
        Assert.Throws<OperationCanceledException>(() => Farm.With([], cancelled));
        Assert.Throws<OperationCanceledException>(() => WombatImport.Read("base.yaml", ".", null, cancelled));
        Assert.Throws<OperationCanceledException>(() => Runner.LinearProgramme(Study.Load("replacement-plan"), null, cancelled).Count());
    }

    [Fact]
    public void Reading_stops_in_the_middle_of_a_file()
    {
        File.WriteAllBytes(PathOf("large"), new byte[100_000]);
        using var source = new CancellationTokenSource();

        Assert.Throws<OperationCanceledException>(() => CancellableReading.Run(
            () =>
            {
                using FileStream file = SharedFile.OpenRead(PathOf("large"));
                file.ReadExactly(new byte[10].AsSpan());
                source.Cancel();
                return file.Read(new byte[10].AsSpan());
            },
            source.Token));
    }

    [Fact]
    public void Errors_name_keys_parameters_and_properties_in_place_of_flags()
    {
        using Backend cpu = Backend.Open("cpu");
        static string Refusal(Action call) => Assert.Throws<InputException>(call).Message;

        Assert.StartsWith("overrides: farm.turbines: ", Refusal(() => Farm.With("farm.turbines=0")));
        Assert.StartsWith("threads: ", Refusal(() => Backend.Open("cpu", threads: 0)));
        Assert.StartsWith("Turbine: ", Refusal(() => Runner.Trace(Farm, cpu, new() { Turbine = 9 })));
        Assert.StartsWith(
            "Metric: ranks the replications, so it needs a Rank", Refusal(() => Runner.Trace(Farm, cpu, new() { Metric = "x" })));
        Assert.StartsWith(
            "WholeLife: cannot go with Failed",
            Refusal(() => Runner.Plan(Study.Load("replacement-plan"), new() { WholeLife = true, Failed = ["gearbox"] })));
    }

    [Theory]
    [InlineData("set weather.wind_unit (inspect: --wind-unit) to say which", "set weather.wind_unit to say which")]
    [InlineData("give fewer with --replications", "give fewer with run.replications")]
    [InlineData("add --set grid=null", "add the override grid=null")]
    [InlineData("'--date' is no date; see a--b.csv", "'--date' is no date; see a--b.csv")]
    public void A_flag_is_reworded_and_quoted_data_is_not(string written, string told) =>
        Assert.Equal(told, new InputException(written).Faults[0].Message);

    [Fact]
    public void The_helpers_that_were_released_are_hidden_and_no_more_are_published() => Assert.Equal(
        ["FitText", "Numbers", "Prose", "Ranking", "SafeText", "StudyListing", "Verdict"],
        typeof(Study).Assembly.ExportedTypes
            .Where(type => type.GetCustomAttribute<EditorBrowsableAttribute>()?.State == EditorBrowsableState.Never)
            .Select(type => type.Name).Order());
}
