using OffshoreOM.Binding;
using OffshoreOM.Sections;

namespace OffshoreOM.Models.ConditionBased;

/// <summary>With neither interval this is run-to-failure, with one it is time-based or condition-based, and with both integrated.</summary>
internal sealed class ConditionPolicy : PolicySection, ICheckedSection
{
    public const int LongestInterval = 1_000_000;

    private const string Forms = "one number, or a map by component, where 'others' stands for those not named and 'never' is allowed. "
        + "None by default.";

    [Key("The interval between services: " + Forms, Unit = "hours", Min = 1, Max = LongestInterval, NeedsValue = true)]
    public Intervals? ServiceEveryHours { get; init; }

    [Key("The interval between inspections: " + Forms, Unit = "hours", Min = 1, Max = LongestInterval, NeedsValue = true)]
    public Intervals? InspectEveryHours { get; init; }

    [Key(
        "An inspection replaces a part with this much damage or more: "
            + "one number, or a map by component, in which 'others' stands for those not named.",
        Min = 0,
        Max = 1)]
    public Thresholds? ReplaceAbove { get; init; }

    public bool Inspects => InspectEveryHours?.Shortest is not null;

    public void Check(Place place)
    {
        if (Inspects && ReplaceAbove is null)
        {
            place.Fault("replace_above", "is required with inspect_every_hours: it says what an inspection replaces");
        }
    }

    public string InWords()
    {
        string Limit(KeyValuePair<string, double> part) => $"{Numbers.Short(100 * part.Value, 3)} %"
            + (ReplaceAbove!.ByComponent.Count == 1 && part.Key == Thresholds.Others ? "" : $" ({part.Key})");

        string?[] clauses =
        [
            ServiceEveryHours is { Shortest: not null } service ? $"service {service.InWords()}" : null,
            Inspects
                ? $"inspect {InspectEveryHours!.InWords()}, and replace parts whose damage has reached "
                    + string.Join(", ", ReplaceAbove!.ByComponent.Select(Limit))
                : null,
        ];
        return clauses.Any(clause => clause is not null)
            ? string.Join("; ", clauses.OfType<string>())
            : "replace parts only when they fail";
    }
}
