using System.Text.Json.Nodes;
using OffshoreOM.Studies;

namespace OffshoreOM.Models.ConditionBased;

/// <summary>With neither interval this is run-to-failure, with one it is time-based or condition-based, and with both integrated.</summary>
internal sealed class ConditionPolicy : PolicySection, ICheckedSection
{
    public const int LongestInterval = 1_000_000;

    [Key("The interval between services. None by default.", Unit = "hours", Min = 1, Max = LongestInterval)]
    public int? ServiceEveryHours { get; init; }

    [Key("The interval between inspections. None by default.", Unit = "hours", Min = 1, Max = LongestInterval)]
    public int? InspectEveryHours { get; init; }

    [Key("An inspection replaces a part with this much damage or more: one number, or a map by component, in which 'others' stands for those not named.", Min = 0, Max = 1)]
    public Thresholds? ReplaceAbove { get; init; }

    public void Check(Place place)
    {
        if (InspectEveryHours is not null && ReplaceAbove is null)
            place.Fault("replace_above", "is required with inspect_every_hours: it says what an inspection replaces");
    }
}

internal sealed record Thresholds(IReadOnlyDictionary<string, double> ByComponent) : IStudyValue<Thresholds>
{
    public const string Others = "others";

    /// <summary>A policy from an earlier run may not know a component, which it then never replaces.</summary>
    public double Of(string component) => ByComponent.TryGetValue(component, out double damage) ? damage : ByComponent.GetValueOrDefault(Others, 1);

    public static Thresholds? Read(Place place)
    {
        if (place.Node is MapNode)
            return place.TryRead(out IReadOnlyDictionary<string, double> named) ? new(named) : null;
        return place.TryRead(out double all) ? new(new Dictionary<string, double> { [Others] = all }) : null;
    }

    public static JsonObject Schema(KeyAttribute key) => StudySchema.AnyOf(StudySchema.Of<double>(key), StudySchema.Of<IReadOnlyDictionary<string, double>>(key));

    public void Check(string[] components, string path, StudyContext context)
    {
        string[] unknown = [.. ByComponent.Keys.Except([.. components, Others])], missing = [.. components.Except(ByComponent.Keys)];
        foreach (string name in unknown)
            context.Fault($"{path}.{name}", Spelling.Unknown("component", name, [.. components, Others]));
        if (unknown.Length == 0 && missing.Length > 0 && !ByComponent.ContainsKey(Others))
            context.Fault(path, $"has no threshold for {string.Join(", ", missing)}; name each, or give '{Others}'");
    }
}
