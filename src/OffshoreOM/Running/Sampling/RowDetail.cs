using OffshoreOM.Results;

namespace OffshoreOM.Running.Sampling;

/// <summary>What to keep of each row.</summary>
/// <param name="OnlyMetrics">Null keeps every metric with its quantiles' intervals, and the cost splits.</param>
internal sealed record RowDetail(bool HasHistograms, IReadOnlyCollection<string>? OnlyMetrics = null)
{
    /// <summary>Under uncertain inputs, so many draws are logged for a decision.</summary>
    public int DrawsLogged { get; init; }

    /// <summary>False in a result of so many rows that it has no results by year, and only those intervals that its tables show.</summary>
    public bool IsInFull { get; init; } = true;

    /// <summary>What rows are paired in, besides the means of the headline metrics.</summary>
    public IReadOnlyList<Objective> Judged { get; init; } = [];

    /// <summary>The metrics in whose means any two rows may have to be paired after the run.</summary>
    public IReadOnlyList<string> PairedLater { get; init; } = [];

    public bool HasYears => OnlyMetrics is null && IsInFull;

    public bool HasIntervals(MetricInfo metric) => OnlyMetrics is null
        && (IsInFull || metric.IsHeadline || metric.IsTabled || metric.Unit.StartsWith("MWh", StringComparison.Ordinal)
            || Judged.Any(goal => goal.Metric == metric.Name));
}
