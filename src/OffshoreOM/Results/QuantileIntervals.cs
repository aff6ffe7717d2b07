namespace OffshoreOM.Results;

/// <summary>A 95 % interval. An end is null where the replications are too few to set one.</summary>
public sealed record Bounds(double? Low = null, double? High = null)
{
    /// <summary>The distance from an estimate to the further end. Infinite if an end is missing.</summary>
    public double ReachFrom(double estimate) =>
        Math.Max(estimate - Low ?? double.PositiveInfinity, High - estimate ?? double.PositiveInfinity);
}

/// <summary>The 95 % interval of each quantile that a summary has.</summary>
public sealed record QuantileIntervals
{
    public Bounds? P5 { get; init; }

    public Bounds? P10 { get; init; }

    public Bounds? P15 { get; init; }

    public Bounds? P50 { get; init; }

    public Bounds? P85 { get; init; }

    public Bounds? P90 { get; init; }

    public Bounds? P95 { get; init; }

    /// <summary>By a statistic's name in JSON, such as "p95". Null for one that is no quantile.</summary>
    public Bounds? Of(string statistic) => statistic switch
    {
        "p5" => P5,
        "p10" => P10,
        "p15" => P15,
        "p50" => P50,
        "p85" => P85,
        "p90" => P90,
        "p95" => P95,
        _ => null,
    };

    internal static QuantileIntervals From(Func<string, Bounds?> boundsOf) => new()
    {
        P5 = boundsOf("p5"),
        P10 = boundsOf("p10"),
        P15 = boundsOf("p15"),
        P50 = boundsOf("p50"),
        P85 = boundsOf("p85"),
        P90 = boundsOf("p90"),
        P95 = boundsOf("p95"),
    };

    /// <param name="change">Must keep the order of values.</param>
    internal QuantileIntervals Select(Func<double, double> change) => From(name => Of(name) is (var low, var high)
        ? new Bounds(low is null ? null : change(low.Value), high is null ? null : change(high.Value))
        : null);
}
