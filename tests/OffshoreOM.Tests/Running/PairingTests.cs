using MathNet.Numerics.Statistics;
using OffshoreOM.Reference.Validation;
using OffshoreOM.Results;
using OffshoreOM.Studies;

namespace OffshoreOM.Tests.Running;

/// <summary>A paired interval is right if it matches the scatter of the difference between seeds.</summary>
public class PairingTests
{
    private const string Cost = "cost_per_year";

    private static readonly Study Farm = Study.Load("north-sea", "farm={turbines: 5, life_years: 10}", "run.replications=256");

    [Theory]
    [InlineData("availability")]
    [InlineData("cost_per_year.p90")]
    [InlineData("cost_per_year.cvar95")]
    [InlineData("cost_per_year.sd")]
    public void Whatever_a_study_judges_by_is_paired(string name) => AssertCalibrated(seed =>
    {
        RunResult result = Simulated.Run(Farm.With($"run.seed={seed}", $"optimize.constraints={{{name}: {{max: 1e12}}}}"));
        Assert.Contains(name, result.Recommended.Saving.Keys);
        return result.Results[2].Versus["compromise"][name];
    });

    [Fact]
    public void A_ratio_that_is_an_objective_is_paired_in_a_search()
    {
        RunResult result = Simulated.Optimize(Study.Load(
            "reference-farm", "farm={turbines: 12, life_years: 1}", "uncertain_inputs={tasks.minor-repair.per_year: [1, 12]}",
            "run.replications=64", "optimize={population: 6, generations: 2, guided: false}"));
        const string Ratio = "energy_availability";
        (ResultRow found, ResultRow own) = (result.Front[0], result.StudyPolicies[0]);

        Assert.InRange(
            found.Versus[own.Policy][Ratio].StdError, 1e-9, 0.7 * double.Hypot(found.Metrics[Ratio].StdError, own.Metrics[Ratio].StdError));
        Assert.Superset(new HashSet<string> { Ratio, "service_completion" }, result.Recommended.Saving.Keys.ToHashSet());
        Assert.Equal(own.BehindFront.Differences[Ratio], own.BehindFront.Paired[Ratio].Mean, 12);
    }

    [Fact]
    public void Among_many_policies_the_best_is_paired_with_the_next()
    {
        // The last two are far better than the others, and nearly alike.
        IEnumerable<string> poor = Enumerable.Range(1, 12)
            .Select(index => $"{{name: p{index}, repair_above: 0.0{index + 10}, replace_above: 0.1, dispatch_at_aged: 1}}");
        string policies =
            $"policies=[{string.Join(", ", poor)}, {{name: a, repair_above: 0.57, replace_above: 0.94, dispatch_at_aged: 1}}, "
            + "{name: b, repair_above: 0.57, replace_above: 0.92, dispatch_at_aged: 1}]";
        RunResult many = Simulated.Run(Farm.With(policies)), two = Simulated.Run(Farm.With(policies, "run.policies=[a, b]"));

        Assert.Equal(two.Recommended.Saving[Cost].Mean, many.Recommended.Saving[Cost].Mean, 1e-6);
        Assert.Equal(1, many.Recommended.Saving[Cost].StdError / two.Recommended.Saving[Cost].StdError, 0.25);
    }

    [Fact]
    public void The_best_case_is_named_and_paired_with_the_next()
    {
        Study study = Farm.With(
            "run.policies=[compromise]",
            "cases=[{name: dear, set: {vessels.heavy_lift.day_rate: 90000}}, {name: cheap, set: {vessels.heavy_lift.day_rate: 20000}}, "
                + "{name: fair}]");
        RunResult result = Simulated.Run(study);

        Assert.Equal((new RowName("cheap", "compromise"), new RowName("fair", "compromise")),
            (result.CaseRanking.Best, result.CaseRanking.RunnerUp));
        Assert.StartsWith(
            "If the cases are alternatives, the best is cheap under policy compromise", Findings.Of(new Presentation(result))[0]);
        AssertCalibrated(seed => Simulated.Run(study.With($"run.seed={seed}")).CaseRanking.Lead);
    }

    [Fact]
    public void Without_a_present_value_cases_of_different_lives_are_not_ranked()
    {
        RunResult result = Simulated.Run(Study.Load("north-sea", "run.replications=8", "grid={farm.life_years: [5, 10]}"));

        Assert.Equal(new CaseRanking { LivesDiffer = true }, result.CaseRanking);
        Assert.Contains("so they are not ranked", Findings.Of(new Presentation(result))[0]);
    }

    private static void AssertCalibrated(Func<int, PairedDifference> ofSeed)
    {
        PairedDifference[] found = [.. Enumerable.Range(1, 60).Select(ofSeed)];

        Assert.InRange(
            found.Select(each => each.StdError).RootMeanSquare() / found.Select(each => each.Mean).StandardDeviation(), 0.75, 1.4);
    }
}
