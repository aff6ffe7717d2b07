using OffshoreOM.Models.ReplacementPlan;
using OffshoreOM.Reference;
using OffshoreOM.Reference.Validation;

namespace OffshoreOM.Tests.ReplacementPlan;

public class NextReplacementTests
{
    [Fact]
    public void The_plan_equals_brute_force_on_random_small_cases()
    {
        var random = new Random(1);
        int split = 0;
        for (int trial = 0; trial < 150; trial++)
        {
            var inputs = RandomPlans.Small(random, parts: random.Next(1, 5), monthsLeft: random.Next(1, 25), window: random.Next(2, 9));
            var plain = new PlainPlans(inputs);

            var plan = new Planner(inputs).NextReplacement(inputs.CurrentMonth, inputs.AgesMonths());

            Assert.Equal(plain.BestNextReplacement(), plan.CostPerMonth, 1e-8);
            Assert.Equal(plain.CostPerMonth(plan.Months), plan.CostPerMonth, 1e-8);
            split += plan.Months.Distinct().Count() > 1 ? 1 : 0;
        }

        Assert.InRange(split, 20, 130);
    }

    [Fact]
    public void Branch_and_bound_equals_the_subsets()
    {
        var random = new Random(2);
        for (int trial = 0; trial < 400; trial++)
        {
            var inputs = RandomPlans.Small(random, parts: random.Next(1, 11), monthsLeft: 40, window: random.Next(2, 30));
            var choice = trial % 4 == 0 ? new Planner(inputs).Programme(inputs.CurrentMonth, inputs.AgesMonths()) : Unstructured(random);

            var found = new BranchAndBound(choice).Solve();

            Assert.Equal(SubsetSolver.Solve(choice).Cost, found.Cost, 1e-7);
            Assert.Equal(choice.CostOf(found.Dates), found.Cost, 1e-9);
            Assert.Equal(found.Cost, found.LowerBound);
        }
    }

    [Fact]
    public void A_search_that_runs_out_of_effort_brackets_the_optimum()
    {
        var random = new Random(3);
        int unproven = 0;
        for (int trial = 0; trial < 200; trial++)
        {
            var choice = Unstructured(random);

            var found = new BranchAndBound(choice, effort: 1).Solve();

            Assert.InRange(SubsetSolver.Solve(choice).Cost, found.LowerBound - 1e-9, found.Cost + 1e-9);
            unproven += found.LowerBound < found.Cost ? 1 : 0;
        }

        Assert.NotEqual(0, unproven);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.03)]
    [InlineData(0.3)]
    [InlineData(1)]
    [InlineData(5)]
    public void Eighty_components_are_solved_to_optimality(double visitScale)
    {
        var inputs = RandomPlans.Farm(seed: 4, visitScale);

        var plan = new Planner(inputs).NextReplacement(inputs.CurrentMonth, inputs.AgesMonths());

        Assert.Equal(plan.CostPerMonth, plan.LowerBound);
        Assert.NotEmpty(plan.DueFirst());
    }

    [Fact]
    public void The_crew_replaces_the_cheapest_set_of_working_parts()
    {
        var random = new Random(5);
        int replaced = 0;
        for (int trial = 0; trial < 200; trial++)
        {
            var drawn = RandomPlans.Small(random, parts: 4, monthsLeft: 12, window: 2);
            var inputs = drawn with { Parts = [.. drawn.Parts.Select(part => part with { AgeMonths = part.AgeMonths / 4 })] };
            var plain = new PlainPlans(inputs);
            int now = inputs.CurrentMonth;
            double Cost(int[] set) => (set.Length < 3 ? inputs.VisitCost(now + 2) / 2 : 0) + inputs.Parts.Index().Skip(1).Sum(working =>
                !set.Contains(working.Index) ? plain.Interval(working.Item, working.Item.AgeMonths, now, now + 2) / 2
                : plain.Benefit(working.Item, now, now + 1) < 0 ? double.PositiveInfinity
                : plain.Interval(working.Item, working.Item.AgeMonths, now, now + 1));
            int[][] sets = [[], [1], [2], [3], [1, 2], [1, 3], [2, 3], [1, 2, 3]];

            var opportunity = new Planner(inputs).WhileCrewIsThere(now, inputs.AgesMonths(), failed: [0]);

            Assert.Equal(sets.MinBy(Cost), opportunity.Replaced);
            replaced += opportunity.Replaced.Length;
        }

        Assert.InRange(replaced, 20, 580);
    }

    [Fact]
    public void A_part_far_past_its_life_is_costed_as_failing_at_once()
    {
        var inputs = ReplacementPlanFigures.Constant(10_000);
        var gearbox = new Planner(inputs).Costs[0];

        var (cost, _) = gearbox.Ahead(ageMonths: 10_000, now: 0, months: 1);

        Assert.Equal(46_750 + 202_000 + 10_000, cost[0], tolerance: 20);
    }

    [Fact]
    public void A_part_that_does_not_age_is_never_replaced_early()
    {
        var inputs = ReplacementPlanFigures.CaseStudy with { Parts = [new("cable", new(50, 1), 100_000, 5_000)] };
        var planner = new Planner(inputs);

        Assert.Empty(planner.NextReplacement(0, [0]).DueFirst());
        Assert.Equal(360 / 50.0 * 110_000, planner.Costs[0].RunToFailure(), tolerance: 1);
    }

    /// <summary>Each part has two or three good dates, which makes the linear relaxation fractional and forces branching.</summary>
    private static DateChoice Unstructured(Random random)
    {
        double Cost(int date) =>
            random.Next(4) == 0 ? random.NextDouble() : date < 11 && random.Next(2) == 0 ? double.PositiveInfinity : 20;
        return new DateChoice(
            [.. Enumerable.Range(0, 12).Select(_ => 4 + random.NextDouble())],
            [.. Enumerable.Range(0, 10).Select(_ => Enumerable.Range(0, 12).Select(Cost).ToArray())]);
    }
}
