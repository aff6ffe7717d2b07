using OffshoreOM.Models.ReplacementPlan;

namespace OffshoreOM.Reference;

internal static class RandomPlans
{
    /// <summary>Parts that last about as long as the window, so that plans are neither empty nor all alike.</summary>
    /// <remarks>Visit costs follow the seasons in two of three, and never repeat in the third.</remarks>
    public static PlanInputs Small(Random random, int parts, int monthsLeft, int window)
    {
        int now = random.Next(30);
        double visit = 20 * Math.Pow(random.NextDouble(), 3);
        return new PlanInputs
        {
            Parts = [.. Enumerable.Range(0, parts).Select(index => new PlannedPart(
                $"part {index}",
                new MonthlyWeibull(window * (0.5 + 1.5 * random.NextDouble()), 1 + 4 * random.NextDouble()),
                FailureCost: 100 + 200 * random.NextDouble(),
                PreventiveCost: 2 + 40 * random.NextDouble(),
                AgeMonths: random.Next(2) * window * random.NextDouble()))],
            VisitCosts = [.. Enumerable.Range(0, now % 3 == 0 ? now + monthsLeft + 2 : 12).Select(_ => visit * random.NextDouble())],
            CurrentMonth = now,
            LifeMonths = now + monthsLeft,
            WindowMonths = window,
            CreditExponent = 1 + 3 * random.NextDouble(),
        };
    }

    /// <summary>Ten turbines of eight components, no two of the same age.</summary>
    public static PlanInputs Farm(int seed, double visitScale)
    {
        var random = new Random(seed);
        var turbine = Validation.ReplacementPlanFigures.CaseStudy;
        PlannedPart[] kinds =
        [
            .. turbine.Parts,
            .. turbine.Parts.Select(part =>
                part with { Life = new(0.6 * part.Life.ScaleMonths, part.Life.Shape + 1), PreventiveCost = part.PreventiveCost / 3 }),
        ];
        return turbine with
        {
            Parts = [.. Enumerable.Range(0, 80).Select(index => kinds[index % 8] with { AgeMonths = 40 * random.NextDouble() })],
            VisitCosts = [.. turbine.VisitCosts.Select(cost => cost * visitScale)],
            CurrentMonth = 40,
        };
    }
}
