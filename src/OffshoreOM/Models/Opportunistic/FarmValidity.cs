using OffshoreOM.Results;

namespace OffshoreOM.Models.Opportunistic;

/// <summary>The model adds downtimes up, and ages parts while they stand. That is fair only while turbines mostly run.</summary>
internal static class FarmValidity
{
    public static readonly string Availability = CommonMetrics.Availability.Name;

    /// <summary>The share of downtime that is counted twice is of the order of the share of time that is lost.</summary>
    private const double LeastFairAvailability = 0.8;

    private const string Reason = "this model lets parts fail while their turbine stands, and adds up waits that overlap. "
        + "The logistics model follows each turbine and vessel through time; use it for such a farm.";

    public static string? Caveat(IReadOnlyDictionary<string, MetricSummary> metrics) => metrics.GetValueOrDefault(Availability) switch
    {
        { Mean: < 0 } => "the downtime is longer than the life, so there is no availability, and the other figures are not valid either: "
            + Reason,
        { Mean: < LeastFairAvailability } or { Min: < 0 } =>
            $"turbines stand for so long that downtime, failures and losses are overstated: {Reason}",
        _ => null,
    };

    public static IReadOnlyDictionary<string, MetricSummary> Printable(
        IReadOnlyDictionary<string, MetricSummary> metrics, bool isNeededWhole)
    {
        if (metrics.GetValueOrDefault(Availability) is not { Min: < 0 } summary)
        {
            return metrics;
        }

        Dictionary<string, MetricSummary> kept = new(metrics) { [Availability] = summary.AtLeast(0) };
        if (summary.Mean < 0 && !isNeededWhole)
        {
            kept.Remove(Availability);
        }

        return kept;
    }
}
