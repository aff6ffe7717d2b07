using OffshoreOM.Analyses.Search;
using OffshoreOM.Optimization;
using OffshoreOM.Results;
using OffshoreOM.Running;
using OffshoreOM.Studies;
using static OffshoreOM.Tests.UncertainInputs.OnePart;

namespace OffshoreOM.Tests.UncertainInputs;

public sealed class GuidedSearchTests
{
    [Fact]
    public void A_surface_recovers_a_quadratic_and_leaves_out_what_it_is_told_to()
    {
        static double Bowl(double[] at) => 5 + at[0] - (2 * at[1]) + (3 * at[0] * at[1]) + (at[1] * at[1]);
        double[][] places = [.. Grid(-1, 1, 7).SelectMany(x => Grid(-1, 1, 7).Select(y => new[] { x, y }))];
        double[][] responses = [.. places.Select((place, index) => new[] { Bowl(place), index == 24 ? 1000 : Bowl(place) })];
        var surface = new LocalSurface(places, responses, neighbours: 30);

        Assert.Equal(Bowl([0.2, -0.35]), surface.At([0.2, -0.35])[0], 0.01);
        Assert.Equal(Bowl(places[24]), surface.At(places[24], without: 24)[1], 0.01);
    }

    [Theory]
    [InlineData(0.0, 0, true)]
    [InlineData(0.2, 0, false)]
    [InlineData(0.2, 1, true)]
    public void A_search_has_settled_when_its_gain_is_within_noise(double gainPerGeneration, double noise, bool hasSettled)
    {
        List<double[][]> fronts =
            [.. Enumerable.Range(0, 5).Select(generation => new double[][] { [10 - (gainPerGeneration * generation), 20], [20, 10] })];

        Assert.Equal(hasSettled, ConvergenceCheck.HasSettled(fronts, patience: 4, [noise, noise]));
        Assert.False(ConvergenceCheck.HasSettled(fronts, patience: 5, [noise, noise]));
    }

    [Fact]
    public void A_guided_search_stops_early_and_does_as_well_on_far_fewer_lifetimes()
    {
        Study study = Study.Load("north-sea", "farm.turbines=8", "run.replications=2048", "optimize.population=30");
        RunResult plain = Runner.Optimize(study.With("optimize.guided=false"), Cpu), guided = Runner.Optimize(study, Cpu, against: plain);

        Assert.Equal((50, null), (plain.Search.Generations.Count, plain.Search.GenerationsAllowed));
        Assert.Equal((50, true), (guided.Search.GenerationsAllowed, guided.Search.IsRefined));
        Assert.InRange(guided.Lifetimes - (2048 * plain.Front.Count), 0, plain.Lifetimes / 2);
        Assert.InRange(guided.Against.MeanShareBehind, -0.001, 1);
    }

    [Fact]
    public void A_guided_search_under_doubt_finds_the_exact_optimum_of_a_whole_number()
    {
        string[] doubt = ["costs.preventive=30000", "uncertain_inputs={damage.major_probability: [0.02, 0.2]}", "run.replications=32768"];
        RunResult all =
            Runner.Simulate(Study.Load("blade-damage", [.. doubt, "grid={policy.call_at_minor: [1, 2, 3, 4, 5, 6, 7, 8, 10]}"]), Cpu);
        RunResult found = Runner.Optimize(Study.Load("blade-damage", [.. doubt, "optimize={guided: true, population: 12}"]), Cpu);
        ResultRow same =
            all.Results.Single(row => (double)row.Settings["call_at_minor"] == (double)found.Front[0].Settings["call_at_minor"]);

        Assert.Equal(1, same.Metrics["cost_per_day"].Mean / all.Results.Min(row => row.Metrics["cost_per_day"].Mean), 0.005);
        Assert.InRange(found.Search.Generations.Count, 1, 25);
    }

    [Fact]
    public void A_study_that_extends_an_example_keeps_the_search_that_it_had()
    {
        Assert.True(Study.Load("north-sea").File.Optimize.Guided);
        Assert.False(Study.Parse("extends: north-sea").File.Optimize.Guided);
        Assert.False(new SearchPlan(Study.Load("north-sea", "optimize.sampling=fixed")).IsGuided);
    }
}
