using System.Text.Json.Nodes;
using OffshoreOM.Binding;
using OffshoreOM.Syntax;

namespace OffshoreOM.Models.Logistics.Sections;

/// <summary>A vessel is kept or chartered.</summary>
internal sealed class HireSection : ICheckedSection
{
    public static HireSection None { get; } = new();

    [Key("Vessels kept all year.", Min = 0, Max = LogisticsLimits.Vessels)]
    public int Count { get; init; }

    [Key("More vessels, kept in the season.", Min = 0, Max = LogisticsLimits.Vessels)]
    public int SeasonCount { get; init; }

    [Key("Charters one vessel at a time, for this long.", Unit = "days", Min = 0, Max = LogisticsLimits.Days)]
    public int CharterDays { get; init; }

    [Key(
        "A charter stays up to this long after its last day while a failure or preventive job is ready for it.",
        Unit = "days", Min = 0, Max = LogisticsLimits.Days)]
    public int ExtendDays { get; init; }

    [Key("The open failures that call a charter: 1 by default, or never. Unless it is never, a service calls it too.", Min = 1, Max = 1e6)]
    public OrNever<int>? CallAtFailures { get; init; }

    [Key("The open preventive jobs that call a charter. Never by default.", Min = 1, Max = 1e6)]
    public OrNever<int>? CallAtWorn { get; init; }

    [Key("Calls a charter once a failure has waited this long. Never by default.", Unit = "days", Min = 1, Max = LogisticsLimits.Days)]
    public OrNever<int>? CallAfterDays { get; init; }

    [Key(
        "A charter is called only if it would arrive in one of these months. Any by default.",
        Min = 1, Max = 12, IsMonth = true, MinCount = 1)]
    public IReadOnlyList<int>? CallMonths { get; init; }

    [Key("The charter also arrives on the first of these months, every year.", Min = 1, Max = 12, IsMonth = true)]
    public IReadOnlyList<int> CampaignMonths { get; init; } = [];

    [Key("It also works the night shift, with new teams and a second day's fuel.")]
    public bool Nights { get; init; }

    public bool IsHired => IsKept || IsChartered;

    public bool IsKept => Count + SeasonCount > 0;

    public bool IsChartered => CharterDays > 0;

    /// <summary>Null for never.</summary>
    public int? FailuresThatCall => CallAtFailures is null ? 1 : CallAtFailures.Value;

    public void Check(Place place)
    {
        if (IsKept && IsChartered)
        {
            place.Fault(
                "charter_days",
                "a vessel is kept or chartered, not both: remove count and season_count, or charter_days. "
                    + "To have both, list the vessel twice under different names");
        }
    }
}

/// <summary>A number, or the word never.</summary>
internal sealed record OrNever<T>(T? Value) : IStudyValue<OrNever<T>>
    where T : struct
{
    public static OrNever<T>? Read(Place place) =>
        (place.Node as ScalarNode)?.Text.Equals("never", StringComparison.OrdinalIgnoreCase) == true ? new OrNever<T>(Value: null)
        : place.TryRead(out T number) ? new OrNever<T>(number)
        : null;

    public static JsonObject Schema(KeyAttribute key) => StudySchema.AnyOf(StudySchema.Of<T>(key), StudySchema.Words("never"));
}
