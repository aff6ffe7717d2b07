namespace OffshoreOM.Models;

internal static class ModelCatalog
{
    public static IReadOnlyList<IModel> All { get; } =
    [
        new Opportunistic.OpportunisticModel(),
    ];
}
