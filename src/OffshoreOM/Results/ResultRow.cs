using System.Text.Json.Nodes;
using System.Text.Json.Serialization;

namespace OffshoreOM.Results;

/// <summary>One policy under one case.</summary>
public sealed record ResultRow
{
    public required string Case { get; init; }

    public required string Policy { get; init; }

    /// <summary>0 where the figures are exact.</summary>
    public required long Replications { get; init; }

    /// <summary>The policy's keys, as a study file takes them.</summary>
    public required JsonObject Settings { get; init; }

    /// <summary>In a snapshot of a search, only the objectives.</summary>
    public required IReadOnlyDictionary<string, MetricSummary> Metrics { get; init; }

    /// <summary>Means by split ("resource", "action", "component") and share. Each split sums to the first metric.</summary>
    public IReadOnlyDictionary<string, IReadOnlyDictionary<string, double>>? CostSplits { get; init; }

    /// <summary>Why a point of a front stands out: "cheapest", "knee", "least-loss", "least-profit-loss".</summary>
    public IReadOnlyList<string>? Marks { get; init; }

    /// <summary>This row's value on each axis of the grid.</summary>
    public IReadOnlyList<string>? GridValues { get; init; }

    /// <summary>Headline metrics, less those of the same policy in the first case.</summary>
    public IReadOnlyDictionary<string, PairedDifference>? ChangeFromFirstCase { get; init; }

    /// <summary>By the name of an earlier policy of the same case: this row's headline metrics less that one's.</summary>
    public IReadOnlyDictionary<string, IReadOnlyDictionary<string, PairedDifference>>? Versus { get; init; }

    /// <summary>For a policy that is held against a front: how it compares.</summary>
    public FrontGap? BehindFront { get; init; }

    /// <summary>By metric, the values that the model's formulas give.</summary>
    public IReadOnlyDictionary<string, double>? Exact { get; init; }

    /// <summary>Of the headline metrics.</summary>
    public IReadOnlyDictionary<string, Histogram>? Histograms { get; init; }

    public JointHistogram? JointHistogram { get; init; }
}

/// <summary>A metric over all replications.</summary>
/// <param name="Cvar95">The mean of the highest 5 %.</param>
public sealed record MetricSummary(
    double Mean, double StdError, double Sd, double Min, double P50, double P85, double P90, double P95, double Max, double Cvar95)
{
    /// <summary>Standard errors in half of a 95 % interval.</summary>
    internal const double Z95 = 1.959963984540054;

    internal static readonly string[] StatisticNames = ["mean", "std_error", "sd", "min", "p50", "p85", "p90", "p95", "max", "cvar95"];

    /// <summary>Half the width of the mean's 95 % interval.</summary>
    [JsonIgnore]
    public double HalfWidth95 => Z95 * StdError;

    /// <summary>A statistic by its name in JSON, such as "p95".</summary>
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
        _ => throw new ArgumentOutOfRangeException(nameof(name), name, "There is no such statistic."),
    };

    internal MetricSummary With(string statistic, double value)
    {
        double Pick(string name) => name == statistic ? value : Statistic(name);

        return new(Pick("mean"), Pick("std_error"), Pick("sd"), Pick("min"), Pick("p50"), Pick("p85"), Pick("p90"), Pick("p95"), Pick("max"), Pick("cvar95"));
    }

    /// <summary>A value known only by its mean.</summary>
    internal static MetricSummary OfMean(double mean, double stdError = 0) => new(mean, stdError, 0, mean, mean, mean, mean, mean, mean, mean);
}

/// <summary>The difference between two means on the same random numbers, with its 95 % interval.</summary>
/// <param name="Relative">As a share of the other mean; 0 where that is 0.</param>
/// <param name="WithinNoise">The interval includes zero.</param>
public sealed record PairedDifference(double Mean, double StdError, double Low, double High, double Relative, bool WithinNoise);

/// <summary>Counts in bins of equal width; bin i covers [Start + i × Width, Start + (i + 1) × Width).</summary>
public sealed record Histogram(double Start, double Width, IReadOnlyList<long> Counts);

/// <param name="Counts">Indexed by the bin of x, then by the bin of y.</param>
public sealed record JointHistogram(
    string XMetric, double XStart, double XWidth, string YMetric, double YStart, double YWidth, IReadOnlyList<IReadOnlyList<long>> Counts);
