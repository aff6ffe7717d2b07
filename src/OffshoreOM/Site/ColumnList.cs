using System.Text.Json.Nodes;
using OffshoreOM.Binding;
using OffshoreOM.Syntax;

namespace OffshoreOM.Site;

/// <summary>One column or several, as a list or parted by commas.</summary>
internal sealed record ColumnList(string Text) : IStudyValue<ColumnList>
{
    public static ColumnList? Read(Place place) => place.Node is ListNode { Items.Count: > 0 }
        ? place.TryRead(out IReadOnlyList<string> names) ? new ColumnList(string.Join(',', names)) : null
        : place.TryRead(out string text) ? new ColumnList(text) : null;

    public static JsonObject Schema(KeyAttribute key) => new()
    {
        ["type"] = new JsonArray("string", "number", "array"),
        ["items"] = StudySchema.Of<string>(key),
        ["minItems"] = 1,
    };
}
