using OffshoreOM.Results;

namespace OffshoreOM.Models;

/// <summary>A <see cref="Scenario"/> whose results can show that its assumptions do not hold. It judges by the figures alone.</summary>
internal interface ILimitedValidity
{
    /// <summary>Why these figures cannot be trusted, in the same words for all rows with that fault. Null if they can.</summary>
    string? Caveat(IReadOnlyDictionary<string, MetricSummary> metrics);

    /// <summary>The least value of a metric that means anything.</summary>
    double Floor(string metric);

    /// <summary>The metrics without any that are impossible, such as a negative availability.</summary>
    /// <param name="isNeededWhole">A metric may be an objective, so it is held at its limit and not left out.</param>
    IReadOnlyDictionary<string, MetricSummary> Printable(IReadOnlyDictionary<string, MetricSummary> metrics, bool isNeededWhole);
}
