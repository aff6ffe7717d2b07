using OffshoreOM.Models.ReplacementPlan;
using static OffshoreOM.Reference.Validation.Target;

namespace OffshoreOM.Reference.Validation;

internal static class ReplacementPlanFigures
{
    private const string Model = "replacement-plan";

    private const string JulyOffset =
        "The authors' July data divide the visit cost by t + 6 in place of t. Corrected, their data give 4990.";

    private const string VisitLeftOut =
        "The published figure is the component's cost a month without the visit's, as the rows below show. "
            + "With the visit, months 43 and 44 differ by under 0.1 %.";

    private const string UnlikeQuantities =
        "The paper compares the plan's objective for new components with the long-run cost of failures. "
            + "New components cost less under any strategy. Here both strategies are played out over the same lives.";

    private static readonly Source Paper = new(
        Model,
        "Yu, Patriksson and Sagitov (2021)",
        "The authors simulated their interval costs. The worst gap is their 35 % saving, which compares unlike quantities.");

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
        new(Paper, "Yu 2021: the next replacement", "Costs are in USD a month.",
            [
                Cost("No planning, visits 5000", () => LongRun(5_000), (7396, -0.002), Within(0.05, 7395.8)),
                Cost("No planning, visits 10 000", () => LongRun(10_000), (7618, 0.003), Within(0.05, 7618.3)),
                Cost("Visits 10 000", () => Plan(Constant(10_000)).CostPerMonth, (5061, 0.055), WithinPercent(0.01, 5063.8)),
                Cost("Seasonal, January start", () => Plan(CaseStudy).CostPerMonth, (5010, -0.011), WithinPercent(0.01, 5009.5)),
                Cost("Seasonal, July start", () => Plan(Seasons(1, july: true)).CostPerMonth, (4979, 0.311), WithinPercent(0.01, 4994.5))
                    with { Note = JulyOffset },
                Whole("Half as dear, January start: first month", () => Plan(Seasons(0.5, july: false)).FirstMonth, (43, 0)),
                Whole("The same: components then", () => Plan(Seasons(0.5, july: false)).DueFirst().Count(), (1, 0)),
                Whole("Half as dear, July start: first month", () => Plan(Seasons(0.5, july: true)).FirstMonth, (48, 0)),
                Whole("The same: components then", () => Plan(Seasons(0.5, july: true)).DueFirst().Count(), (2, 0)),
                Whole("Gearbox alone (figure 4): month", () => Plan(Gearbox).FirstMonth, (43, 2.326)) with { Note = VisitLeftOut },
                Cost("The same: cost", () => Plan(Gearbox).CostPerMonth, (1700, 6.804), Within(0.05, 1815.7)) with { Note = VisitLeftOut },
                Whole("The same without the visit: month", () => GearboxWithoutVisit().Month, (43, 0)),
                Cost("The same: cost", () => GearboxWithoutVisit().Cost, (1700, 0.043), Within(0.05, 1700.7)),
                new("Saving over running to failure, %", () => -100 * Lives["rolling"].Versus!["run-to-failure"]["cost_per_month"].Relative)
                {
                    Published = Published.At(35, -73.188, marginPoints: 1),
                    Reference = Within(2.6, 8.3),
                    Note = UnlikeQuantities,
                },
            ]),
        new(Paper, "Plans", "Costs and months of nine plans, with new and aged components, and interval costs.",
            [
                .. Next("January start", CaseStudy, 5009.5, [54, 54, 54, 54]),
                .. Next("July start", Seasons(1, july: true), 4994.5, [49, 49, 49, 49]),
                .. Next("Half as dear, January start", Seasons(0.5, july: false), 4878.8, [43, 55, 55, 55]),
                .. Next("Half as dear, July start", Seasons(0.5, july: true), 4879.9, [48, 48, 61, 61]),
                .. Next("Visits 10 000", Constant(10_000), 5063.8, [52, 52, 52, 52]),
                .. Next("Visits 5000", Constant(5_000), 4925.6, [51, 51, 51, 51]),
                .. Next("Visits 1000", Constant(1_000), 4766.2, [43, 59, 59, 59]),
                .. Next("Month 100, ages 20, 10, 5, 0", Aged(20, 10, 5, 0), 6500.90, [153, 153, 153, 153]),
                .. Next("Month 100, ages 40, 10, 70, 0", Aged(40, 10, 70, 0), 8393.65, [161, 161, 161, 161]),
                .. Interval(part: 0, age: 0, now: 0, month: 43, 73_804.1, 53_825.3),
                .. Interval(part: 0, age: 30, now: 100, month: 130, 106_915.8, 63_430.9),
                .. Interval(part: 2, age: 50, now: 70, month: 125, 115_721.4, 32_211.8),
            ]) { IsSummarised = true },
        new(Paper, "The rolling procedure",
            "Visits and totals of two given lives, and means over 2000. A simulated failure waits for the end of its month, which makes "
                + "it about 0.7 % cheaper than expected. The reference for rolling is a mean of only 400 lives.",
            [
                .. Rolled("No failure", Constant(10_000), (_, _, _) => 1000, 906_000, 52, 104, 156, 208, 260, 312),
                .. Rolled("Two failures", Constant(10_000) with { LifeMonths = 180 }, TwoFailures, 372_000, 31, 76),
                new("Run to failure, expected", () => new Planner(Constant(10_000)).Costs.Sum(part => part.RunToFailure()) / 360)
                {
                    Reference = Within(0.5, 6873),
                },
                new("Run to failure", () => Lives.Mean("run-to-failure", "cost_per_month")) { Reference = WithinPercent(1.5, 6873) },
                new("Rolling", () => Lives.Mean("rolling", "cost_per_month")) { Reference = Within(180, 6300) },
            ]) { IsSummarised = true },
        new(Paper, "The whole life", "PMSPIC totals against the best schedules known, which lie within 0.8 % of a MILP solver's bounds.",
            [
                new("13 months, proven best", () => WholeLife(Tiny())) { Reference = WithinPercent(0.01, 768_160) },
                new("Visits 10 000", () => WholeLife(Constant(10_000))) { Reference = WithinPercent(0.1, 1_812_970) },
                new("Visits 5000", () => WholeLife(Constant(5_000))) { Reference = WithinPercent(0.1, 1_768_330) },
                new("Visits 1000", () => WholeLife(Constant(1_000))) { Reference = WithinPercent(0.1, 1_713_980) },
            ]) { IsSummarised = true },
    ];

    public static PlanInputs Constant(double visitCost) => CaseStudy with { VisitCosts = [.. Enumerable.Repeat(visitCost, 12)] };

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

    private static Figure Cost(string quantity, Func<double> ours, (double Value, double Gap) published, Target reference) =>
        new(quantity, ours)
        {
            Published = Published.At(published.Value, published.Gap, marginPoints: 0.01),
            Reference = reference,
            Decimals = 1,
        };

    private static Figure Whole(string quantity, Func<double> ours, (double Value, double Gap) published) =>
        new(quantity, ours) { Published = Published.At(published.Value, published.Gap) };

    private static IEnumerable<Figure> Next(string name, PlanInputs inputs, double cost, double[] months) => Figure.Several(
        name, () => [Plan(inputs).CostPerMonth, .. Plan(inputs).Months], [WithinPercent(0.01, cost), .. months.Select(Exactly)]);

    private static (int Month, double Cost) GearboxWithoutVisit()
    {
        var (date, cost) = new Planner(Gearbox).Programme(0, [0]).PartCosts[0].Index().MinBy(option => option.Item);
        return (date + 1, cost);
    }

    private static IEnumerable<Figure> Interval(int part, int age, int now, int month, params double[] costAndBenefit) => Figure.Several(
        $"A {CaseStudy.Parts[part].Name} aged {age} in month {now}",
        () =>
        {
            var (cost, benefit) = new Planner(CaseStudy).Costs[part].Ahead(age, now, month - now);
            return [cost[^1], benefit[^1]];
        },
        costAndBenefit.Select(value => WithinPercent(0.01, value)));

    private static IEnumerable<Figure> Rolled(string name, PlanInputs inputs, PartLife life, double total, params double[] months) =>
        Figure.Several(name, () => Roll(inputs, life), months.Append(total).Select(Exactly));

    private static double TwoFailures(int part, int renewals, double ageMonths) => (part, renewals) switch
    {
        (0, 0) => 30.5,
        (2, 0) => 75.2,
        _ => 200,
    };

    private static double[] Roll(PlanInputs inputs, PartLife life)
    {
        var visits = RollingLife.Visits(new Planner(inputs), Strategy.NextPm, life).ToList();
        double CostOf(PlannedVisit visit) => inputs.VisitCost(visit.Month)
            + visit.Failed.Sum(part => inputs.Parts[part].FailureCost) + visit.Preventive.Sum(part => inputs.Parts[part].PreventiveCost);

        return [.. visits.Select(visit => (double)visit.Month), visits.Sum(CostOf)];
    }

    private static double WholeLife(PlanInputs inputs) => WholeLifeSearch.Solve(new Planner(inputs)).Cost;
}
