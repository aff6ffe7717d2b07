using System.Text.Json.Nodes;
using OffshoreOM.Binding;
using OffshoreOM.Syntax;

namespace OffshoreOM.Models.ReplacementPlan;

internal sealed record MonthlyCosts(IReadOnlyList<double> FromJanuary) : IStudyValue<MonthlyCosts>
{
    public static MonthlyCosts? Read(Place place)
    {
        if (place.Node is ScalarNode)
        {
            return place.TryRead(out double cost) ? new([.. Enumerable.Repeat(cost, 12)]) : null;
        }

        if (place.Node is ListNode { Items.Count: 12 })
        {
            return place.TryRead(out IReadOnlyList<double> costs) ? new(costs) : null;
        }

        if (place.Node is MapNode map)
        {
            return ByName(map, place);
        }

        place.Fault(
            $"{(place.Node is ListNode list ? $"has {list.Items.Count} entries; " : "")}expected one number, "
                + "or a list of twelve from January to December. For single months of the life, use visit_cost_in_month");
        return null;
    }

    public static JsonObject Schema(KeyAttribute key) => StudySchema.AnyOf(
        StudySchema.Of<double>(key),
        new JsonObject { ["type"] = "array", ["items"] = StudySchema.Of<double>(key), ["minItems"] = 12, ["maxItems"] = 12 },
        new JsonObject { ["type"] = "object", ["additionalProperties"] = StudySchema.Of<double>(key) });

    /// <summary>Reads a map such as { Oct-Mar: 9000, Apr-Sep: 5000 }.</summary>
    private static MonthlyCosts? ByName(MapNode map, Place place)
    {
        var monthKey = new KeyAttribute("") { Min = 1, Max = 12, IsMonth = true };
        List<(int Month, double Cost)> costs = [];
        foreach (MapEntry entry in map.Entries.Where(entry => entry.Value is not ScalarNode { IsNull: true }))
        {
            Place value = place.Child(entry.Value, entry.Key);
            if (!(value with { Node = new ScalarNode(entry.Key, entry.Origin), Key = monthKey }).TryRead(out IReadOnlyList<int> months)
                || !value.TryRead(out double cost))
            {
                return null;
            }

            costs.AddRange(months.Select(month => (month, cost)));
        }

        int[] unclear = [.. Enumerable.Range(1, 12).Where(month => costs.Count(cost => cost.Month == month) != 1)];
        if (unclear.Length > 0)
        {
            place.Fault($"needs exactly one cost for each month, and has none or several {MonthNames.Span(unclear)}");
            return null;
        }

        return new([.. costs.OrderBy(cost => cost.Month).Select(cost => cost.Cost)]);
    }
}
