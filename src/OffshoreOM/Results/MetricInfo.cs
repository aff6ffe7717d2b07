namespace OffshoreOM.Results;

/// <param name="Name">The key in rows and objectives, such as cost_per_year.</param>
/// <param name="Label">For people, such as "Cost".</param>
/// <param name="Unit">Such as "EUR/year"; empty for a share.</param>
public sealed record MetricInfo(string Name, string Label, string Unit)
{
    /// <summary>Shown in tables, compared between rows, and kept as a histogram. The first two make the joint histogram.</summary>
    public bool IsHeadline { get; init; }

    public bool HigherIsBetter { get; init; }

    /// <summary>The mark for the point of a front that is best in this metric, such as "cheapest".</summary>
    public string? BestMark { get; init; }

    /// <summary>Tables show this metric's mean beside the headline ones.</summary>
    public bool IsTabled { get; init; }
}
