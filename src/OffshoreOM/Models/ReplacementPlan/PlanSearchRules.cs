using OffshoreOM.Sections;

namespace OffshoreOM.Models.ReplacementPlan;

internal sealed class PlanSearchRules()
    : SearchRules(new DecisionVariable("window_months", 1, ReplacementPlanStudy.MostMonths, IsInteger: true))
{
    public override string? WhyNotSearchable(PolicySection from) =>
        ((PlanPolicy)from).Strategy == Strategy.NextPm
            ? null
            : $"policy {from.Name} makes no plan, so its window would change nothing; name a policy with strategy: next-pm";
}
