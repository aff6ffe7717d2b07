using System.Text.Json.Nodes;
using OffshoreOM.Basics;
using OffshoreOM.Binding;
using OffshoreOM.Syntax;

namespace OffshoreOM.Models.Opportunistic.Sections;

/// <summary>A count, a share of all parts, or neither for never.</summary>
internal sealed record DispatchThreshold(int Count, double Share) : IStudyValue<DispatchThreshold>
{
    /// <summary>0 for never. A share is rounded up, though not by the last bit of its product.</summary>
    public int Among(int parts) => Share > 0 ? Math.Max(1, (int)Math.Ceiling((Share * parts) - 1e-9)) : Count;

    public static DispatchThreshold? Read(Place place)
    {
        string text = (place.Node as ScalarNode)?.Text ?? "";
        if (text.Equals("never", StringComparison.OrdinalIgnoreCase))
        {
            return new DispatchThreshold(0, 0);
        }

        bool isNumber = NumberText.TryParse(text, out double number);
        if (isNumber && NumberText.IsPercentage(text) && number is > 0 and <= 1)
        {
            return new DispatchThreshold(0, number);
        }

        if (isNumber && !NumberText.IsPercentage(text) && number >= 1)
        {
            return place.TryRead(out int count) ? new DispatchThreshold(count, 0) : null;
        }

        const string Allowed = "a count from 1, a share up to 100%, or never";
        place.Fault(isNumber ? $"{text} is not allowed; expected {Allowed}" : NumberText.WhyNoNumber(text, Allowed));
        return null;
    }

    public static JsonObject Schema(KeyAttribute key) => StudySchema.AnyOf(StudySchema.Of<int>(key), StudySchema.Words("never"));
}
