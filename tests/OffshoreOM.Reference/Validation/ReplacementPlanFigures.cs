using OffshoreOM.Models.ReplacementPlan;
using static OffshoreOM.Reference.Validation.Target;

namespace OffshoreOM.Reference.Validation;

internal static class ReplacementPlanFigures
{
    private const string Model = "replacement-plan";

    private const string JulyOffset =
        "The authors' July data divide the visit cost by t + 6 in place of t. Corrected, their data give 4990.";

    private const string VisitLeftOut =
        "The published figure is the component's cost a month without the visit's, as the next row shows. "
            + "With the visit, months 43 and 44 differ by under 0.1 %.";

    private const string WholeMonths =
        "A simulated failure is repaired at the end of its month, and failures in one month share a visit. "
            + "That makes it about 0.7 % cheaper than the expected value.";

    private const string UnlikeQuantities =
        "The paper compares the plan's objective for new components with the long-run cost of failures. "
            + "New components cost less under any strategy. Here both strategies are played out over the same lives.";

    private static readonly Simulated Lives = new(Model, "visit_cost=10000");

    private static readonly double[] Seasonal = [15_000, 13_000, 11_000, 9_000, 7_000, 5_000, 5_000, 7_000, 9_000, 11_000, 13_000, 15_000];

    /// <summary>The paper's turbine, new in January, with seasonal visits of mean 10 000 USD.</summary>
    public static PlanInputs CaseStudy { get; } = new()
    {
        Parts =
        [
            new("gearbox", new(80, 3), 202_000, 46_750),
            new("rotor", new(100, 3), 162_000, 36_750),
            new("generator", new(110, 2), 150_000, 33_750),
            new("bearing", new(125, 2), 110_000, 23_750),
        ],
        VisitCosts = Seasonal,
        LifeMonths = 360,
        WindowMonths = 60,
    };

    private static PlanInputs Gearbox => Constant(5_000) with { Parts = [CaseStudy.Parts[0]] };

    public static IEnumerable<FigureTable> Tables =>
    [
        new(Model, "The next replacement",
            "Yu, Patriksson and Sagitov (2021). Costs are USD a month. Months are those of gearbox, rotor, generator and bearing, and 61 "
                + "means none in the window. The authors estimated interval costs by simulation, "
                + "which accounts for differences near 0.1 %.",
            [
                new("Long-run cost without planning, visits 5000", () => LongRun(5_000))
                {
                    Published = Within(0.5, 7396),
                    Reference = Within(0.05, 7395.8),
                },
                new("Long-run cost without planning, visits 10 000", () => LongRun(10_000))
                {
                    Published = Within(0.5, 7618),
                    Reference = Within(0.05, 7618.3),
                },
                .. Next("Seasonal visits of mean 10 000, January start", CaseStudy, 5009.5, [54, 54, 54, 54], WithinPercent(0.1, 5010)),
                .. Next(
                    "Seasonal visits of mean 10 000, July start", Seasons(1, july: true), 4994.5, [49, 49, 49, 49],
                    WithinPercent(0.4, 4979), JulyOffset),
                .. Next("Visits 10 000", Constant(10_000), 5063.8, [52, 52, 52, 52], WithinPercent(0.1, 5061)),
                .. Next("Seasonal visits of mean 5000, January start", Seasons(0.5, july: false), 4878.8, [43, 55, 55, 55]),
                new("The same: first month; components then", () => First(Seasons(0.5, july: false))) { Published = Exactly(43, 1) },
                .. Next("Seasonal visits of mean 5000, July start", Seasons(0.5, july: true), 4879.9, [48, 48, 61, 61]),
                new("The same: first month; components then", () => First(Seasons(0.5, july: true))) { Published = Exactly(48, 2) },
                .. Next("Visits 5000", Constant(5_000), 4925.6, [51, 51, 51, 51]),
                .. Next("Visits 1000", Constant(1_000), 4766.2, [43, 59, 59, 59]),
                new("Gearbox alone, visits 5000: month; cost", () => [Plan(Gearbox).FirstMonth, Plan(Gearbox).CostPerMonth])
                {
                    Published = NotReproduced(43, 1700),
                    Reference = Within(0.05, 44, 1815.7),
                    KnownDifference = VisitLeftOut,
                },
                new("The same without the visit's cost a month", GearboxWithoutVisit)
                {
                    Published = WithinPercent(0.1, 43, 1700),
                    Reference = Within(0.05, 43, 1700.7),
                },
            ]),
        new(Model, "Aged components and the rolling procedure",
            "The paper has no case with aged components. Costs are in USD.",
            [
                Interval(part: 0, age: 0, now: 0, month: 43, 73_804.1, 53_825.3),
                Interval(part: 0, age: 30, now: 100, month: 130, 106_915.8, 63_430.9),
                Interval(part: 2, age: 50, now: 70, month: 125, 115_721.4, 32_211.8),
                .. Next("Month 100, ages 20, 10, 5, 0", Aged(20, 10, 5, 0), 6500.90, [153, 153, 153, 153]),
                .. Next("Month 100, ages 40, 10, 70, 0 (161 means none)", Aged(40, 10, 70, 0), 8393.65, [161, 161, 161, 161]),
                new("Rolling with no failure: months of the visits; total", () => Roll(Constant(10_000), (_, _, _) => 1000))
                {
                    Reference = Exactly(52, 104, 156, 208, 260, 312, 906_000),
                },
                new(
                    "Rolling for 180 months, with failures at 30.5 and 75.2: the same",
                    () => Roll(Constant(10_000) with { LifeMonths = 180 }, TwoFailures))
                {
                    Reference = Exactly(31, 76, 372_000),
                },
            ]),
        new(Model, "The saving that is achieved",
            "USD a month over 360 months, with visits at 10 000 and 2000 simulated lives. "
                + "The reference for the rolling procedure is a mean of 400 lives, and its tolerance is three of its standard errors.",
            [
                new(
                    "Run to failure, expected",
                    () => new Planner(Constant(10_000)).Costs.Sum(part => part.RunToFailure()) / 360) { Reference = Within(0.5, 6873) },
                new(
                    "Run to failure, simulated",
                    () => Lives.Mean("run-to-failure", "cost_per_month"))
                    {
                        Reference = WithinPercent(1.5, 6873),
                        KnownDifference = WholeMonths,
                    },
                new("Rolling procedure, simulated", () => Lives.Mean("rolling", "cost_per_month")) { Reference = Within(180, 6300) },
                new("Saving, %", () => -100 * Lives["rolling"].Versus!["run-to-failure"]["cost_per_month"].Relative)
                {
                    Published = NotReproduced(35),
                    Reference = Within(2.6, 8.3),
                    KnownDifference = UnlikeQuantities,
                },
            ]),
        new(Model, "The whole life",
            "PMSPIC totals in USD. For 360 months the reference is the best schedule that the other implementation found, "
                + "so ours may be cheaper. A MILP solver's lower bounds for those three rows are 1 806 100, 1 755 600 and 1 710 800.",
            [
                new(
                    "13 months, lives a twelfth as long, visits 5000 (proven best)",
                    () => WholeLife(Tiny())) { Reference = WithinPercent(0.01, 768_160) },
                new("Visits 10 000", () => WholeLife(Constant(10_000))) { Reference = Between(1_806_100, 1_812_970) },
                new("Visits 5000", () => WholeLife(Constant(5_000))) { Reference = Between(1_755_600, 1_768_330) },
                new("Visits 1000", () => WholeLife(Constant(1_000))) { Reference = Between(1_710_800, 1_713_980) },
            ]),
    ];

    public static PlanInputs Constant(double visitCost) => CaseStudy with { VisitCosts = [.. Enumerable.Repeat(visitCost, 12)] };

    /// <summary>As far from the reference schedule as the lower bound is, which is under 1 %.</summary>
    private static Target Between(double lowerBound, double bestKnown) => Within(bestKnown - lowerBound, bestKnown);

    private static PlanInputs Seasons(double scale, bool july) =>
        CaseStudy with { VisitCosts = [.. Enumerable.Range(july ? 6 : 0, 12).Select(month => scale * Seasonal[month % 12])] };

    private static PlanInputs Aged(params double[] ages) =>
        Constant(10_000) with { CurrentMonth = 100, Parts = [.. CaseStudy.Parts.Zip(ages, (part, age) => part with { AgeMonths = age })] };

    private static PlanInputs Tiny() => Constant(5_000) with
    {
        Parts = [.. CaseStudy.Parts.Select(part => part with { Life = part.Life with { ScaleMonths = part.Life.ScaleMonths / 12 } })],
        LifeMonths = 13,
        CellsPerMonth = 100,
    };

    private static double LongRun(double visitCost) => CaseStudy.Parts.Sum(part => (part.FailureCost + visitCost) / part.Life.MeanMonths);

    private static NextPlan Plan(PlanInputs inputs) => new Planner(inputs).NextReplacement(inputs.CurrentMonth, inputs.AgesMonths());

    private static double[] First(PlanInputs inputs) => [Plan(inputs).FirstMonth, Plan(inputs).DueFirst().Count()];

    private static Figure[] Next(
        string name, PlanInputs inputs, double cost, double[] months, Target? published = null, string? difference = null) =>
    [
        new($"{name}: cost", () => Plan(inputs).CostPerMonth)
        {
            Published = published,
            Reference = WithinPercent(0.01, cost),
            KnownDifference = difference,
        },
        new("The same: months", () => [.. Plan(inputs).Months.Select(month => (double)month)]) { Reference = Exactly(months) },
    ];

    private static double[] GearboxWithoutVisit()
    {
        var (date, cost) = new Planner(Gearbox).Programme(0, [0]).PartCosts[0].Index().MinBy(option => option.Item);
        return [date + 1, cost];
    }

    private static Figure Interval(int part, int age, int now, int month, params double[] reference) =>
        new($"A {CaseStudy.Parts[part].Name} aged {age} in month {now}, replaced in month {month}: interval cost; benefit", () =>
        {
            var (cost, benefit) = new Planner(CaseStudy).Costs[part].Ahead(age, now, month - now);
            return [cost[^1], benefit[^1]];
        })
        { Reference = WithinPercent(0.01, reference) };

    private static double TwoFailures(int part, int renewals, double ageMonths) => (part, renewals) switch
    {
        (0, 0) => 30.5,
        (2, 0) => 75.2,
        _ => 200,
    };

    private static double[] Roll(PlanInputs inputs, PartLife life)
    {
        var visits = RollingLife.Visits(new Planner(inputs), Strategy.NextPm, life).ToList();
        double CostOf(Visit visit) => inputs.VisitCost(visit.Month)
            + visit.Failed.Sum(part => inputs.Parts[part].FailureCost) + visit.Preventive.Sum(part => inputs.Parts[part].PreventiveCost);

        return [.. visits.Select(visit => (double)visit.Month), visits.Sum(CostOf)];
    }

    private static double WholeLife(PlanInputs inputs) => WholeLifeSearch.Solve(new Planner(inputs)).Cost;
}
