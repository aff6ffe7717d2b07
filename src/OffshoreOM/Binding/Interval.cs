using System.Text.Json.Nodes;
using OffshoreOM.Syntax;

namespace OffshoreOM.Binding;

/// <summary>[low, high], or one number for both.</summary>
internal sealed record Interval(double Low, double High) : IStudyValue<Interval>
{
    public bool IsPoint => Low == High;

    public double At(double share) => Low + (share * (High - Low));

    public static Interval? Read(Place place)
    {
        if (place.Node is ScalarNode)
        {
            return place.TryRead(out double number) ? new Interval(number, number) : null;
        }

        if (place.Node is not ListNode { Items: [Node first, Node second] })
        {
            place.Fault("expected [low, high] or one number; decimals are written with a point");
            return null;
        }

        if (!(place with { Node = first }).TryRead(out double low) | !(place with { Node = second }).TryRead(out double high))
        {
            return null;
        }

        if (low > high)
        {
            place.Fault("expected [low, high], but the first number is the larger");
        }

        return new Interval(low, high);
    }

    public static JsonObject Schema(KeyAttribute key) => StudySchema.AnyOf(
        StudySchema.Of<double>(key),
        new JsonObject { ["type"] = "array", ["items"] = StudySchema.Of<double>(key), ["minItems"] = 2, ["maxItems"] = 2 },
        new JsonObject { ["type"] = "null" });
}
