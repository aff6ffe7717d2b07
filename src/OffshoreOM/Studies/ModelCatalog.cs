using OffshoreOM.Models;
using OffshoreOM.Models.BladeDamage;
using OffshoreOM.Models.ConditionBased;
using OffshoreOM.Models.Logistics;
using OffshoreOM.Models.Opportunistic;
using OffshoreOM.Models.ReplacementPlan;

namespace OffshoreOM.Studies;

internal static class ModelCatalog
{
    public static IReadOnlyList<IModel> All { get; } =
    [
        new OpportunisticModel(),
        new ConditionBasedModel(),
        new BladeDamageModel(),
        new ReplacementPlanModel(),
        new LogisticsModel(),
    ];
}
