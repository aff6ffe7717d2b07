using System.Text.Json.Nodes;
using OffshoreOM.Binding;
using OffshoreOM.Syntax;

namespace OffshoreOM.Models.ConditionBased;

/// <summary>The hours between services or inspections: one number, or a map by component.</summary>
/// <param name="ByComponent">Null stands for never.</param>
internal sealed record Intervals(IReadOnlyDictionary<string, int?> ByComponent) : IStudyValue<Intervals>
{
    private const string Never = "never";

    /// <summary>Null if no component has one.</summary>
    public int? Shortest => ByComponent.Values.Min();

    /// <summary>Null for never, as for a component that a search or an earlier run's policy does not name.</summary>
    public int? Of(string component) =>
        ByComponent.TryGetValue(component, out int? hours) ? hours : ByComponent.GetValueOrDefault(Thresholds.Others);

    public static Intervals? Read(Place place)
    {
        IEnumerable<(string Name, Place Place)> entries = place.Node is MapNode map
            ? map.Entries.Where(entry => entry.Value is not ScalarNode { IsNull: true })
                .Select(entry => (entry.Key, place.Child(entry.Value, entry.Key)))
            : [(Thresholds.Others, place)];
        OrderedDictionary<string, int?> hours = [];
        foreach ((string name, Place value) in entries)
        {
            bool isNever = value.Node is ScalarNode word && Never.Equals(word.Text, StringComparison.OrdinalIgnoreCase);
            hours[name] = !isNever && value.TryRead(out int interval) ? interval : null;
        }

        return new(hours);
    }

    public static JsonObject Schema(KeyAttribute key)
    {
        JsonObject One() => StudySchema.AnyOf(StudySchema.Of<int>(key), StudySchema.Words(Never), new() { ["type"] = "null" });
        return StudySchema.AnyOf(One(), new() { ["type"] = "object", ["additionalProperties"] = One() });
    }

    /// <summary>Such as "every 8760 hours", or "every 4380 hours (blades), every 8760 hours (others)".</summary>
    public string InWords() => string.Join(
        ", ",
        ByComponent.Select(entry => (entry.Value is { } hours ? $"every {Numbers.Count(hours, "hour")}" : Never)
            + (ByComponent.Count == 1 && entry.Key == Thresholds.Others ? "" : $" ({entry.Key})")));
}
