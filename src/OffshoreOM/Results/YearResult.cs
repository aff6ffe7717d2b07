using System.Text.Json.Serialization;

namespace OffshoreOM.Results;

/// <summary>One year of one case and policy, over all lifetimes.</summary>
/// <param name="Year">The year of operation, from 1 at commissioning.</param>
/// <param name="Metrics">In real money, which is that of the first simulated year.</param>
/// <param name="CostByResource">Means in real money. They sum to the year's cost.</param>
public sealed record YearResult(
    int Year, IReadOnlyDictionary<string, YearSummary> Metrics, IReadOnlyDictionary<string, double> CostByResource)
{
    /// <summary>The metrics that are money, in the money of this year. Null without inflation.</summary>
    public IReadOnlyDictionary<string, YearSummary>? Nominal { get; init; }

    /// <summary>Means in the money of this year. Null without inflation.</summary>
    public IReadOnlyDictionary<string, double>? NominalCostByResource { get; init; }
}

/// <summary>A metric of a single year. Its quantiles lie much further apart than those of a lifetime's mean.</summary>
/// <param name="P10">The value that 10 % of lifetimes fall below in this year. For energy, this is what lenders call P90.</param>
public sealed record YearSummary(double Mean, double StdError, double P10, double P50, double P90)
{
    /// <summary>Null where every lifetime gave the same value.</summary>
    public QuantileIntervals? Intervals { get; init; }

    /// <summary>Half the width of the mean's 95 % interval.</summary>
    [JsonIgnore]
    public double HalfWidth95 => MetricSummary.Z95 * StdError;

    /// <summary>A quantile by its name in JSON: "p10", "p50" or "p90".</summary>
    public double Quantile(string name) => name switch
    {
        "p10" => P10,
        "p50" => P50,
        "p90" => P90,
        _ => throw new ArgumentOutOfRangeException(nameof(name), name, "There is no such quantile."),
    };

    internal YearSummary Times(double factor) => new(Mean * factor, StdError * factor, P10 * factor, P50 * factor, P90 * factor)
    {
        Intervals = Intervals?.Select(value => value * factor),
    };
}

/// <summary>A year at whose end something changes.</summary>
/// <param name="Label">Such as "warranty ends".</param>
public sealed record MarkedYear(int Year, string Label);
