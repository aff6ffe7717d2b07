using System.Text.Json.Nodes;
using OffshoreOM.Binding;
using OffshoreOM.Sections;
using OffshoreOM.Syntax;

namespace OffshoreOM.Models.Logistics.Sections;

internal sealed class LogisticsPolicy : PolicySection
{
    public static IReadOnlyList<int> UsualSeason { get; } = [5, 6, 7, 8, 9];

    [Key("Technicians on shift every day of the year.", Min = 0, Max = LogisticsLimits.Technicians)]
    public int Technicians { get; init; }

    [Key("More technicians, in the season.", Min = 0, Max = LogisticsLimits.Technicians)]
    public int SeasonTechnicians { get; init; }

    [Key("The months of the season. May to September by default.", Min = 1, Max = 12, IsMonth = true, MinCount = 1)]
    public IReadOnlyList<int> SeasonMonths { get; init; } = UsualSeason;

    [Key("The month in which the first services fall due.", Min = 1, Max = 12, IsMonth = true)]
    public int ServiceMonth { get; init; } = 1;

    [Key("The share of its life at which a part warns, and its replacement is ordered. Never by default.", Above = 0, Max = 1)]
    public OrNever<double>? ReplaceAbove { get; init; }

    [Key("Gives teams to all begun jobs before any new one.")]
    public bool FinishStartedFirst { get; init; }

    [Key("Lets a team go on to another job on the same day.")]
    public bool TeamsMoveOn { get; init; } = true;

    [Key("How each vessel is hired. One that is not named is not there.", TakesNewEntries = true)]
    public IReadOnlyDictionary<string, HireSection> Fleet { get; init; } = new Dictionary<string, HireSection>();

    public int MostTechnicians => Technicians + SeasonTechnicians;

    public HireSection HireOf(string vessel) => Fleet.GetValueOrDefault(vessel) ?? HireSection.None;
}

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

    [Key("The open failures that call a charter: 1 by default, or never. Unless it is never, a service calls it too.", Min = 1, Max = 1e6)]
    public OrNever<int>? CallAtFailures { get; init; }

    [Key("The open preventive jobs that call a charter. Never by default.", Min = 1, Max = 1e6)]
    public OrNever<int>? CallAtWorn { get; init; }

    [Key("Calls a charter once a failure has waited this long. Never by default.", Unit = "days", Min = 1, Max = LogisticsLimits.Days)]
    public OrNever<int>? CallAfterDays { get; init; }

    [Key("The charter also arrives on the first of these months, every year.", Min = 1, Max = 12, IsMonth = true)]
    public IReadOnlyList<int> CampaignMonths { get; init; } = [];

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
