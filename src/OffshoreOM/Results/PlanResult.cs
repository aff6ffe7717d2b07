using System.Text.Json.Serialization;

namespace OffshoreOM.Results;

/// <summary>What to replace when, in one case of a study. Months are counted from the start of the life.</summary>
public sealed record PlanResult
{
    public required string Case { get; init; }

    /// <summary>
    /// "next-replacement", "during-repair" or "whole-life"; or "rolling", which is one next replacement after another, at the
    /// whole-life plan's measure of cost.
    /// </summary>
    public required string Kind { get; init; }

    /// <summary>The objective of the programme that was solved.</summary>
    public required double CostPerMonth { get; init; }

    /// <summary>Whether the plan is proven best. If not, its cost is an upper bound.</summary>
    public required bool IsExact { get; init; }

    /// <summary>No plan costs less.</summary>
    public required double LowerBoundPerMonth { get; init; }

    /// <summary>The month of the first visit; null if none is planned.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.Never)]
    public int? NextMonth => Components.Min(component => component.Month);

    public required IReadOnlyList<PlannedComponent> Components { get; init; }
}

/// <param name="Months">Every replacement that the plan has for it.</param>
public sealed record PlannedComponent(string Name, IReadOnlyList<int> Months)
{
    /// <summary>The first of them; null if there is none.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.Never)]
    public int? Month => Months.Count > 0 ? Months[0] : null;

    /// <summary>Where the time unit is shorter than a month: the same replacements in months from the start, such as 52.3.</summary>
    public IReadOnlyList<double>? Times { get; init; }

    /// <summary>The <see cref="Times"/> if there are any, and else the months.</summary>
    public IReadOnlyList<double> Dates() => Times ?? [.. Months.Select(month => (double)month)];
}

/// <summary>What a model advises for one case.</summary>
/// <param name="Findings">The plan in whole sentences.</param>
internal sealed record Advice(PlanResult Plan, Timeline Timeline, IReadOnlyList<string> Findings, IReadOnlyList<string> Notes)
{
    /// <summary>The plans that it is compared with.</summary>
    public IReadOnlyList<PlanResult>? Beside { get; init; }

    /// <summary>The most telling comes first.</summary>
    public IReadOnlyList<Curve>? Curves { get; init; }
}
