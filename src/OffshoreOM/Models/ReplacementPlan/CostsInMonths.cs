using System.Globalization;
using System.Text.Json.Nodes;
using OffshoreOM.Binding;
using OffshoreOM.Syntax;

namespace OffshoreOM.Models.ReplacementPlan;

/// <summary>Costs in given months of the life: a list from month 1, or a map such as { 54: 30000, 100-111: 2000 }.</summary>
internal sealed record CostsInMonths(IReadOnlyDictionary<int, double> ByMonth) : IStudyValue<CostsInMonths>
{
    public static CostsInMonths? Read(Place place)
    {
        if (place.Node is ListNode)
        {
            return place.TryRead(out IReadOnlyList<double> costs)
                ? new(costs.Index().ToDictionary(entry => entry.Index + 1, entry => entry.Item))
                : null;
        }

        if (place.Node is not MapNode map)
        {
            place.Fault("expected a list from month 1, or a map such as { 54: 30000, 100-111: 2000 }");
            return null;
        }

        Dictionary<int, double> byMonth = [];
        foreach (MapEntry entry in map.Entries.Where(entry => entry.Value is not ScalarNode { IsNull: true }))
        {
            Place value = place.Child(entry.Value, entry.Key);
            if (MonthsIn(entry.Key) is not { } months)
            {
                value.Fault($"expected a month of the life from 1 to {ReplacementPlanStudy.MostMonths}, or a range such as 100-111");
            }
            else if (months.FirstOrDefault(byMonth.ContainsKey) is > 0 and int twice)
            {
                value.Fault($"gives month {twice} a second cost; keep one");
            }
            else if (value.TryRead(out double cost))
            {
                Array.ForEach(months, month => byMonth[month] = cost);
            }
        }

        return new(byMonth);
    }

    public static JsonObject Schema(KeyAttribute key) => StudySchema.AnyOf(
        StudySchema.Of<IReadOnlyList<double>>(key), StudySchema.Of<IReadOnlyDictionary<string, double>>(key), new() { ["type"] = "null" });

    private static int[]? MonthsIn(string text)
    {
        int[] ends =
            Array.ConvertAll(text.Split(['-', '–']), end => int.TryParse(end, CultureInfo.InvariantCulture, out int month) ? month : 0);
        return ends.Length <= 2 && ends[0] >= 1 && ends[^1] >= ends[0] && ends[^1] <= ReplacementPlanStudy.MostMonths
            ? [.. Enumerable.Range(ends[0], ends[^1] - ends[0] + 1)]
            : null;
    }
}
