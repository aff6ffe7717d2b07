using OffshoreOM.Models.ReplacementPlan;
using OffshoreOM.Reference;
using OffshoreOM.Reference.Validation;

namespace OffshoreOM.Tests.ReplacementPlan;

public class WholeLifeTests
{
    [Fact]
    public void A_short_life_equals_brute_force_and_is_proven()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 60; trial++)
        {
            var inputs = RandomPlans.Small(random, parts: random.Next(1, 4), monthsLeft: random.Next(1, 7), window: 2);
            var plain = new PlainPlans(inputs);

            var schedule = WholeLifeSearch.Solve(new Planner(inputs));

            Assert.Equal(plain.BestWholeLife(), schedule.Cost, 1e-7);
            Assert.Equal(plain.Total(schedule.Months), schedule.Cost, 1e-7);
            Assert.Equal(schedule.Cost, schedule.LowerBound);
        }
    }

    [Fact]
    public void The_search_brackets_the_enumerated_optimum()
    {
        var random = new Random(2);
        for (int trial = 0; trial < 40; trial++)
        {
            var inputs = RandomPlans.Small(random, parts: random.Next(1, 6), monthsLeft: 12, window: 4);
            var planner = new Planner(inputs);

            var searched = WholeLifeSearch.Solve(planner, mostEnumeratedPaths: 0);

            Assert.InRange(WholeLifeSearch.Solve(planner).Cost, searched.LowerBound - 1e-7, searched.Cost + 1e-7);
            Assert.Equal(new PlainPlans(inputs).Total(searched.Months), searched.Cost, 1e-7);
            Assert.InRange(searched.LowerBound / searched.Cost, 0.98, 1);
        }
    }

    [Fact]
    public void The_example_is_proven_within_half_a_percent()
    {
        var schedule = WholeLifeSearch.Solve(new Planner(ReplacementPlanFigures.Constant(10_000)));

        Assert.InRange(schedule.LowerBound / schedule.Cost, 0.995, 1);
        Assert.All(schedule.Months, months => Assert.Equal(6, months.Length));
    }
}
