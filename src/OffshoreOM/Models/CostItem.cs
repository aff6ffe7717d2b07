namespace OffshoreOM.Models;

/// <summary>What one kind of work on one component costs.</summary>
internal sealed record CostItem(string Action, string Component, LinearForm Amount)
{
    /// <summary>Stands for the component of a cost that belongs to none, such as a visit.</summary>
    public const string Shared = "shared";

    /// <summary>The same total, once by action and once by component.</summary>
    public static List<CostShare> Split(IReadOnlyList<CostItem> items) =>
        [.. By("action", items.GroupBy(item => item.Action)), .. By("component", items.GroupBy(item => item.Component))];

    private static IEnumerable<CostShare> By(string split, IEnumerable<IGrouping<string, CostItem>> groups) =>
        groups.Select(group => new CostShare(split, group.Key, LinearForm.Sum(group.Select(item => item.Amount))));
}
