using System.Text.Json.Nodes;
using OffshoreOM.Binding;
using OffshoreOM.Syntax;

namespace OffshoreOM.Models.Opportunistic.Sections;

/// <summary>One number for all bands of major repair, or a list with one for each.</summary>
internal sealed record ByBand(IReadOnlyList<double> Values, bool IsList) : IStudyValue<ByBand>
{
    public double this[int band] => Values[IsList ? band : 0];

    public static ByBand? Read(Place place) => place.Node is ListNode
        ? place.TryRead(out IReadOnlyList<double> each) ? new(each, IsList: true) : null
        : place.TryRead(out double all) ? new([all], IsList: false) : null;

    public static JsonObject Schema(KeyAttribute key) =>
        StudySchema.AnyOf(StudySchema.Of<double>(key), StudySchema.Of<IReadOnlyList<double>>(key), new() { ["type"] = "null" });
}
