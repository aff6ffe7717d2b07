using System.Text.Json.Nodes;
using OffshoreOM.Studies;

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

    public void Check(string[] components, string path, StudyContext context)
    {
        string[] unknown = [.. ByComponent.Keys.Except([.. components, Others])], missing = [.. components.Except(ByComponent.Keys)];
        foreach (string name in unknown)
        {
            context.Fault($"{path}.{name}", Spelling.Unknown("component", name, [.. components, Others]));
        }

        if (unknown.Length == 0 && missing.Length > 0 && !ByComponent.ContainsKey(Others))
        {
            context.Fault(path, $"has no threshold for {string.Join(", ", missing)}; name each, or give '{Others}'");
        }
    }
}
