using System.Text.Json.Nodes;
using OffshoreOM.Studies;

namespace OffshoreOM.Models.ReplacementPlan;

internal enum CalendarMonth { January, February, March, April, May, June, July, August, September, October, November, December }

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

        place.Fault(
            $"{(place.Node is ListNode list ? $"has {list.Items.Count} entries; " : "")}expected one number, "
                + "or a list of twelve from January to December");
        return null;
    }

    public static JsonObject Schema(KeyAttribute key) => StudySchema.AnyOf(
        StudySchema.Of<double>(key),
        new JsonObject { ["type"] = "array", ["items"] = StudySchema.Of<double>(key), ["minItems"] = 12, ["maxItems"] = 12 });
}
