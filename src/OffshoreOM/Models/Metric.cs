using OffshoreOM.Results;

namespace OffshoreOM.Models;

/// <summary>
/// How a replication's tallies become a figure. Being linear, the formula turns a sum of tallies into a sum of
/// figures, so a device can reduce its integers and never see money.
/// </summary>
/// <param name="Per">Makes the metric a ratio of means, such as cost per cycle over length per cycle.</param>
internal sealed record Metric(MetricInfo Info, LinearForm Amount, LinearForm? Per = null)
{
    /// <summary>The mean over the replications whose tallies were summed.</summary>
    public double MeanOf(ReadOnlySpan<double> tallySums, long replications) =>
        Ratio(Amount.Of(tallySums, replications), Per?.Of(tallySums, replications) ?? replications);

    /// <summary>An amount per nothing counts as zero, so no result holds a NaN.</summary>
    public static double Ratio(double amount, double per) => per == 0 ? 0 : amount / per;
}

/// <param name="Split">The way of splitting, such as "resource", "action" or "component".</param>
internal sealed record CostShare(string Split, string Name, LinearForm Amount);
