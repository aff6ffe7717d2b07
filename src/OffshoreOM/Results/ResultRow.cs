using System.Text.Json.Nodes;
using System.Text.Json.Serialization;

namespace OffshoreOM.Results;

/// <summary>One policy under one case.</summary>
public sealed record ResultRow
{
    /// <summary>The one mark that belongs to no metric.</summary>
    public const string KneeMark = "knee";

    public required string Case { get; init; }

    public required string Policy { get; init; }

    /// <summary>0 where the figures are exact.</summary>
    public required long Replications { get; init; }

    /// <summary>The policy's keys, as a study file takes them. Nested ones have dotted names, as a search's variables do.</summary>
    public required JsonObject Settings { get; init; }

    /// <summary>In a snapshot of a search, only the objectives.</summary>
    public required IReadOnlyDictionary<string, MetricSummary> Metrics { get; init; }

    /// <summary>Means by split ("resource", "action", "component") and share. Each split sums to the first metric.</summary>
    public IReadOnlyDictionary<string, IReadOnlyDictionary<string, double>>? CostSplits { get; init; }

    /// <summary>Means by breakdown and entry; see <see cref="RunResult.BreakdownInfo"/>.</summary>
    public IReadOnlyDictionary<string, IReadOnlyDictionary<string, double>>? Breakdowns { get; init; }

    /// <summary>Each simulated year by itself, in a model that tells them apart.</summary>
    public IReadOnlyList<YearResult>? Years { get; init; }

    /// <summary>Those of <see cref="Years"/> after which something changes, such as the last of a warranty.</summary>
    public IReadOnlyList<MarkedYear>? MarkedYears { get; init; }

    /// <summary>The policy as an instruction, such as "employ 20 technicians; keep 3 ctv".</summary>
    public string? InWords { get; init; }

    /// <summary>What a reader must know of this row, as whole sentences.</summary>
    public IReadOnlyList<string>? Warnings { get; init; }

    /// <summary>Why a point of a front stands out: "cheapest", "knee", "least-loss", "least-profit-loss".</summary>
    public IReadOnlyList<string>? Marks { get; init; }

    /// <summary>This row's value on each axis of the grid.</summary>
    public IReadOnlyList<string>? GridValues { get; init; }

    /// <summary>The compared figures, less those of the same policy in the first case.</summary>
    public IReadOnlyDictionary<string, PairedDifference>? ChangeFromFirstCase { get; init; }

    /// <summary>
    /// By the name of an earlier policy of the case, or of one of the study's own: this row's figures less that one's. They
    /// are the headline metrics and whatever the study judges by, each under the name that an objective would have.
    /// </summary>
    public IReadOnlyDictionary<string, IReadOnlyDictionary<string, PairedDifference>>? Versus { get; init; }

    /// <summary>For a policy that is held against a front: how it compares.</summary>
    public FrontGap? BehindFront { get; init; }

    /// <summary>The names of the study's constraints that this row does not meet.</summary>
    public IReadOnlyList<string>? Unmet { get; init; }

    /// <summary>The constraints that this row meets or breaks only within noise.</summary>
    public IReadOnlyList<NearLimit>? NearLimits { get; init; }

    /// <summary>By metric, the values that the model's formulas give.</summary>
    public IReadOnlyDictionary<string, double>? Exact { get; init; }

    /// <summary>Of the headline metrics.</summary>
    public IReadOnlyDictionary<string, Histogram>? Histograms { get; init; }

    public JointHistogram? JointHistogram { get; init; }

    /// <summary>By the name of a statistic, what pairs this row with any other. It lasts only as long as the run.</summary>
    [JsonIgnore]
    internal IReadOnlyDictionary<string, float[]>? ErrorTerms { get; init; }

    internal ResultRow WithVersus(string policy, IReadOnlyDictionary<string, PairedDifference> differences) => this with
    {
        Versus =
            new Dictionary<string, IReadOnlyDictionary<string, PairedDifference>>(Versus?.AsEnumerable() ?? []) { [policy] = differences },
    };
}

/// <summary>The difference between two means on the same random numbers, with its 95 % interval.</summary>
/// <param name="Relative">As a share of the other mean; 0 where that is 0.</param>
/// <param name="WithinNoise">The interval includes zero.</param>
public sealed record PairedDifference(double Mean, double StdError, double Low, double High, double Relative, bool WithinNoise)
{
    /// <param name="reference">The value that it is relative to.</param>
    internal static PairedDifference Of(double mean, double stdError, double halfWidth, double reference) => new(
        mean, stdError, mean - halfWidth, mean + halfWidth, reference == 0 ? 0 : mean / Math.Abs(reference), Math.Abs(mean) <= halfWidth);
}
