using OffshoreOM.Backends;
using OffshoreOM.Sections;
using static OffshoreOM.Models.LinearForm;

namespace OffshoreOM.Models.ReplacementPlan;

/// <summary>A replication is the rest of the life, from the current month and today's ages.</summary>
internal sealed class PlanScenario(PlanInputs inputs, string currency, int firstMonth) : Scenario, IPlannable, ITraceable
{
    private readonly double[] visitPrices = inputs.VisitPrices();
    private readonly double monthsLeft = inputs.MonthsLeft / inputs.StepsPerMonth;

    public override IReadOnlyList<Metric> Metrics => field ??= Describe(Sum(Costs().Select(cost => cost.Amount)));

    public override IReadOnlyList<CostShare> CostShares => field ??= CostItem.Split(Costs());

    public IPlanAdvisor Advisor => new PlanAdvisor(inputs, currency, firstMonth);

    public override SearchRules SearchRules => new PlanSearchRules();

    public override Commentary Commentary => new PlanCommentary(inputs);

    public TraceScale Scale =>
        new("month", 12, Metrics[0].Amount * monthsLeft) { Years = ((inputs.LifeMonths / inputs.StepsPerMonth) + 11) / 12 };

    public void Trace(PolicySection policy, TraceLog log) => RollingTracer.Run(JobOf((PlanPolicy)policy), log);

    public override KernelJob Pack(PolicySection policy, long seed, long replication) =>
        RollingKernel.Instance.Pack(JobOf((PlanPolicy)policy), seed, RollingTally.Count(inputs.Parts.Count, visitPrices.Length));

    private RollingJob JobOf(PlanPolicy policy) =>
        new(inputs with { WindowMonths = policy.WindowMonths * inputs.StepsPerMonth ?? inputs.WindowMonths }, policy.Strategy);

    private List<Metric> Describe(LinearForm costPerMonth)
    {
        LinearForm Yearly(int count, Func<int, int> tally) =>
            Sum(Enumerable.Range(0, count).Select(index => Tally(tally(index)))) * 12 / monthsLeft;
        return
        [
            new(new("cost_per_month", "Cost", $"{currency}/month") { IsHeadline = true, BestMark = "cheapest" }, costPerMonth),
            new(new("cost_per_year", "Yearly cost", $"{currency}/year"), costPerMonth * 12),
            new(new("total_cost", "Cost to the end of life", currency), costPerMonth * monthsLeft),
            new(CommonMetrics.Failures, Yearly(inputs.Parts.Count, FailuresOf)),
            new(
                CommonMetrics.PreventiveReplacements with { IsTabled = true },
                Yearly(inputs.Parts.Count, ReplacementsOf)),
            new(
                new("opportunistic_replacements_per_year", "Replacements during a repair", "/year"),
                Yearly(1, _ => RollingTally.Opportunistic)),
            new(new("visits_per_year", "Visits", "/year") { IsTabled = true }, Yearly(visitPrices.Length, RollingTally.Visits)),
        ];
    }

    private int FailuresOf(int part) => RollingTally.Failures(part, visitPrices.Length);

    private int ReplacementsOf(int part) => RollingTally.Replacements(part, visitPrices.Length);

    private List<CostItem> Costs()
    {
        CostItem Item(string action, string component, int tally, double cost) =>
            new(action, component, Tally(tally) * cost / monthsLeft);
        return
        [
            .. inputs.Parts.Select((part, index) => Item("failure", part.Name, FailuresOf(index), part.FailureCost)),
            .. inputs.Parts.Select((part, index) => Item("preventive", part.Name, ReplacementsOf(index), part.PreventiveCost)),
            .. visitPrices.Select((cost, price) => Item("visit", CostItem.Shared, RollingTally.Visits(price), cost)),
        ];
    }
}
