using OffshoreOM.Results;
using OffshoreOM.Studies;
using OffshoreOM.Tests.UncertainInputs;
using static System.FormattableString;

namespace OffshoreOM.Tests.Running;

/// <summary>Replacing early is the cheaper policy, and replacing late makes fewer planned replacements.</summary>
public class RecommendationTests
{
    private const string Planned = "preventive_replacements_per_year";

    private static readonly RunResult Free = OnePart.Simulate();

    [Fact]
    public void A_simulation_recommends_no_policy_that_breaks_a_constraint()
    {
        RunResult result = OnePart.Simulate(Limit(Free.Results.Average(row => row.Metrics[Planned].Mean)));

        Assert.Equal(("early", "late"), (Free.Recommended.Policy, result.Recommended.Policy));
        Assert.Equal([Planned], result.Results[1].Unmet);
        Assert.StartsWith("Policy late is the only one that meets the study's constraints.", Said(result));
        Assert.Equal("late", Assert.Single(Recommendation.Of(new Presentation(result))).Row.Policy);
        Assert.DoesNotContain("within noise", Said(result));
    }

    [Fact]
    public void Where_every_policy_breaks_one_none_is_recommended()
    {
        RunResult result = OnePart.Simulate(Limit(-1));

        Assert.Null(result.Recommended);
        Assert.Contains("No policy meets the study's constraints, so none is recommended.", Said(result));
    }

    [Fact]
    public void A_decision_under_uncertain_inputs_leaves_out_what_breaks_a_constraint()
    {
        Decision decision = OnePart.Simulate(
            Limit(Free.Results.Average(row => row.Metrics[Planned].Mean)), $"uncertain_inputs={{{OnePart.FailureCost}: [40000, 200000]}}")
                .Decisions[0];

        Assert.Equal("late", decision.Best.Policy);
        Assert.Equal([(1, null), (0, true)], decision.Policies.Select(policy => (policy.ChanceBest, policy.IsExcluded)));
        Assert.Equal(0, decision.ValueOfInformation.All);
    }

    [Theory]
    [InlineData(0.5, "early", "Policy early meets the limit")]
    [InlineData(-0.5, "late", "Policy early misses the limit")]
    public void A_limit_within_noise_is_said_to_be_so_with_the_lifetimes_that_would_settle_it(
        double halfWidths, string chosen, string words)
    {
        MetricSummary early = Free.Results[1].Metrics[Planned];
        RunResult result = OnePart.Simulate(Limit(early.Mean + (halfWidths * early.HalfWidth95)));

        // Halving an interval takes four times the 2000 lifetimes.
        Assert.Equal(chosen, result.Recommended.Policy);
        Assert.InRange(Assert.Single(result.Results[1].NearLimits).ReplicationsToSettle.Value, 8000, 8100);
        Assert.Contains(result.Notes, note => note.StartsWith(words, StringComparison.Ordinal) && note.Contains("only within noise"));
    }

    [Fact]
    [Trait("Keys", "study run.rank_by")]
    public void Policies_and_decisions_go_by_the_metric_that_the_study_names()
    {
        const string RankBy = $"run.rank_by={Planned}";
        RunResult drawn = OnePart.Simulate(RankBy, $"uncertain_inputs={{{OnePart.FailureCost}: [1, 2]}}");

        Assert.Equal(("late", "lowest preventive replacements"), (drawn.Recommended.Policy, drawn.Recommended.Reason));
        Assert.Equal((Planned, "late"), (drawn.Decisions[0].Metric, drawn.Decisions[0].Best.Policy));
        Assert.StartsWith("Policy late has the lowest preventive replacements", Said(OnePart.Simulate(RankBy)));
        Assert.Contains(
            "run.rank_by: unknown metric 'cost'", Assert.Throws<InputException>(() => OnePart.Farm.With("run.rank_by=cost")).Message);
    }

    private static string Limit(double most) => Invariant($"optimize.constraints.{Planned}.max={most:R}");

    private static string Said(RunResult result) => string.Join(' ', Findings.Of(new Presentation(result)));
}
