using System.Text.Json.Nodes;
using OffshoreOM.Binding;
using OffshoreOM.Syntax;

namespace OffshoreOM.Models.Logistics.Sections;

internal sealed class LayoutSection : ICheckedSection
{
    [Key("Identical turbines.", Min = 1, Max = LogisticsLimits.Turbines)]
    public required int Turbines { get; init; }

    [Key("How long the farm runs, from its commissioning.", Unit = "years of 365 days", Min = 1, Max = LogisticsLimits.Years)]
    public required int LifeYears { get; init; }

    [Key("The year of operation with which the simulation starts, for a farm that is not new.", Min = 1, Max = LogisticsLimits.Years)]
    public int StartYear { get; init; } = 1;

    [Key("A table of the parts whose age at the start is known, with the columns turbine, task and age_days (or failed).")]
    public AgeTable? Ages { get; init; }

    [Key("How far vessels that have a speed must sail.", Unit = "km", Min = 0, Max = 10_000)]
    public double PortDistanceKm { get; init; }

    [Key(
        "The turbines on each string, or a list of string lengths for each substation. 1 by default.",
        Min = 1,
        Max = LogisticsLimits.Turbines,
        MinCount = 1)]
    public StringLayout? Strings { get; init; }

    [Key("The share of every turbine's output that wakes and wires take.", Min = 0, Below = 1)]
    public double EnergyLoss { get; init; }

    public int SimulatedYears => LifeYears - StartYear + 1;

    /// <summary>The simulated years of operation.</summary>
    public IEnumerable<int> Years => Enumerable.Range(StartYear, SimulatedYears);

    /// <summary>For each substation, the lengths of its strings.</summary>
    public IReadOnlyList<IReadOnlyList<int>> Substations => field ??=
        Strings?.Listed ?? [[.. Enumerable.Range(0, Turbines).Chunk(Strings?.Length ?? 1).Select(turbines => turbines.Length)]];

    public void Check(Place place)
    {
        if (StartYear > LifeYears)
        {
            place.Fault("start_year", $"is after the farm's last year, since life_years is {LifeYears} and counts from commissioning");
        }

        if (Strings?.Listed?.Sum(lengths => lengths.Sum(length => (long)length)) is { } listed && listed != Turbines)
        {
            place.Fault("strings", $"hold {listed} turbines, but farm.turbines is {Turbines}");
        }
    }
}

/// <summary>One length for all strings, or each substation's own.</summary>
internal sealed record StringLayout(int Length, IReadOnlyList<IReadOnlyList<int>>? Listed) : IStudyValue<StringLayout>
{
    public static StringLayout? Read(Place place) => place.Node switch
    {
        ListNode list when list.Items.All(item => item is ScalarNode) =>
            place.TryRead(out IReadOnlyList<int> lengths) ? new StringLayout(0, [lengths]) : null,
        ListNode => place.TryRead(out IReadOnlyList<IReadOnlyList<int>> substations) ? new StringLayout(0, substations) : null,
        _ => place.TryRead(out int length) ? new StringLayout(length, null) : null,
    };

    public static JsonObject Schema(KeyAttribute key) => StudySchema.AnyOf(
        StudySchema.Of<int>(key), StudySchema.Of<IReadOnlyList<int>>(key), StudySchema.Of<IReadOnlyList<IReadOnlyList<int>>>(key));
}
