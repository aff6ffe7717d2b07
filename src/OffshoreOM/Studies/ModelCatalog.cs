namespace OffshoreOM.Models;

internal static class ModelCatalog
{
    public static IReadOnlyList<IModel> All { get; } =
    [
        new Opportunistic.OpportunisticModel(),
        new ConditionBased.ConditionBasedModel(),
        new BladeDamage.BladeDamageModel(),
        new ReplacementPlan.ReplacementPlanModel(),
        new Logistics.LogisticsModel(),
    ];
}
