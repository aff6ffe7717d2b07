using System.Text.Json.Nodes;
using OffshoreOM.Basics;
using OffshoreOM.Binding;
using OffshoreOM.Syntax;

namespace OffshoreOM.Models.ConditionBased;

internal sealed record Thresholds(IReadOnlyDictionary<string, double> ByComponent) : IStudyValue<Thresholds>
{
    public const string Others = "others";

    /// <summary>A policy from an earlier run may not know a component, which it then never replaces.</summary>
    public double Of(string component) =>
        ByComponent.TryGetValue(component, out double damage) ? damage : ByComponent.GetValueOrDefault(Others, 1);

    public static Thresholds? Read(Place place)
    {
        if (place.Node is MapNode)
        {
            return place.TryRead(out IReadOnlyDictionary<string, double> named) ? new(named) : null;
        }

        return place.TryRead(out double all) ? new(new Dictionary<string, double> { [Others] = all }) : null;
    }

    public static JsonObject Schema(KeyAttribute key) =>
        StudySchema.AnyOf(StudySchema.Of<double>(key), StudySchema.Of<IReadOnlyDictionary<string, double>>(key));

    /// <summary>Requires a map's keys to be components, and to cover them all.</summary>
    /// <param name="what">What the map holds for each.</param>
    public static void CheckNames(string[] keys, string what, string[] components, string path, StudyContext context)
    {
        string[] unknown = [.. keys.Except([.. components, Others])], missing = [.. components.Except(keys)];
        foreach (string name in unknown)
        {
            context.Fault($"{path}.{name}", Spelling.Unknown("component", name, [.. components, Others]));
        }

        if (unknown.Length == 0 && missing.Length > 0 && !keys.Contains(Others))
        {
            context.Fault(path, $"has no {what} for {string.Join(", ", missing)}; name each, or give '{Others}'");
        }
    }
}
