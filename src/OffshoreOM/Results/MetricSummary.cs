using System.Globalization;
using System.Text.Json.Serialization;

namespace OffshoreOM.Results;

/// <summary>A metric over all replications.</summary>
/// <param name="Cvar95">The mean of the highest 5 %.</param>
public sealed record MetricSummary(
    double Mean, double StdError, double Sd, double Min, double P50, double P85, double P90, double P95, double Max, double Cvar95)
{
    /// <summary>Standard errors in half of a 95 % interval.</summary>
    public const double Z95 = 1.959963984540054;

    internal static readonly string[] LowerTailNames = ["p5", "p10", "p15", "cvar5"];

    internal static readonly string[] StatisticNames =
        ["mean", "std_error", "sd", "min", "p50", "p85", "p90", "p95", "max", "cvar95", .. LowerTailNames];

    /// <summary>The names that <see cref="Statistic"/> takes.</summary>
    public static IReadOnlyList<string> Statistics { get; } = [.. StatisticNames];

    /// <summary>The value that 5 % of lives fall below. A result that was saved without its lower tail has null.</summary>
    public double? P5 { get; init; }

    /// <summary>The value that 90 % of lives exceed. For energy, this is what lenders call P90.</summary>
    public double? P10 { get; init; }

    public double? P15 { get; init; }

    /// <summary>The mean of the lowest 5 %.</summary>
    public double? Cvar5 { get; init; }

    /// <summary>Null where every replication gave the same value, and in a result that was saved without them.</summary>
    public QuantileIntervals? Intervals { get; init; }

    /// <summary>Half the width of the mean's 95 % interval.</summary>
    [JsonIgnore]
    public double HalfWidth95 => Z95 * StdError;

    /// <summary>A statistic by its name in JSON, such as "p95". NaN for one that the result lacks.</summary>
    public double Statistic(string name) => name switch
    {
        "mean" => Mean,
        "std_error" => StdError,
        "sd" => Sd,
        "min" => Min,
        "p50" => P50,
        "p85" => P85,
        "p90" => P90,
        "p95" => P95,
        "max" => Max,
        "cvar95" => Cvar95,
        "p5" => P5 ?? double.NaN,
        "p10" => P10 ?? double.NaN,
        "p15" => P15 ?? double.NaN,
        "cvar5" => Cvar5 ?? double.NaN,
        _ => throw new ArgumentOutOfRangeException(nameof(name), name, "There is no such statistic."),
    };

    /// <summary>Such as 0.95 for "p95". Null for a statistic that is no quantile.</summary>
    internal static double? ProbabilityOf(string statistic) =>
        statistic is ['p', .. var percent] ? int.Parse(percent, CultureInfo.InvariantCulture) / 100.0 : null;

    /// <summary>Every statistic and interval held at or above a floor.</summary>
    internal MetricSummary AtLeast(double floor) =>
        StatisticNames.Aggregate(this, (held, name) => held.With(name, Math.Max(floor, held.Statistic(name)))) with
        {
            Intervals = Intervals?.Select(value => Math.Max(floor, value)),
        };

    internal MetricSummary With(string statistic, double value)
    {
        double Pick(string name) => name == statistic ? value : Statistic(name);

        return new(
            Pick("mean"), Pick("std_error"), Pick("sd"), Pick("min"), Pick("p50"), Pick("p85"), Pick("p90"), Pick("p95"), Pick("max"),
            Pick("cvar95"))
        { P5 = Pick("p5"), P10 = Pick("p10"), P15 = Pick("p15"), Cvar5 = Pick("cvar5") };
    }

    /// <summary>A value known only by its mean.</summary>
    internal static MetricSummary OfMean(double mean, double stdError = 0) =>
        new(mean, stdError, 0, mean, mean, mean, mean, mean, mean, mean) { P5 = mean, P10 = mean, P15 = mean, Cvar5 = mean };
}
