using System.Text.Json.Nodes;
using System.Text.Json.Serialization;

namespace OffshoreOM.Results;

/// <summary>How an optimisation went.</summary>
public sealed record SearchSummary
{
    public required IReadOnlyList<Objective> Objectives { get; init; }

    /// <summary>"fixed", "adaptive", or "exact" where formulas give the optimum.</summary>
    public required string Sampling { get; init; }

    /// <summary>In a guided search that went on to its local search early: the generations that it was allowed.</summary>
    public int? GenerationsAllowed { get; init; }

    /// <summary>True where the front was placed by a surface that was fitted around it.</summary>
    public bool? IsRefined { get; init; }

    /// <summary>In a guided search: how its best policy was improved, and what a step of each setting would change.</summary>
    public LocalSearchSummary? LocalSearch { get; init; }

    /// <summary>The settings that were searched.</summary>
    public required IReadOnlyList<string> Variables { get; init; }

    /// <summary>By variable. A result that was saved without them has null.</summary>
    public IReadOnlyDictionary<string, SearchRange>? Ranges { get; init; }

    public IReadOnlyList<Constraint>? Constraints { get; init; }

    public required IReadOnlyList<GenerationSummary> Generations { get; init; }

    /// <summary>The corner from which hypervolume is measured, in the objectives' own units.</summary>
    public IReadOnlyList<double>? ReferencePoint { get; init; }

    /// <summary>The objectives of the last generation's members that are not on its front.</summary>
    public IReadOnlyList<IReadOnlyList<double>>? Dominated { get; init; }

    /// <summary>The first generation, an early one and the last.</summary>
    public IReadOnlyList<Population>? Populations { get; init; }

    /// <summary>Every candidate that was simulated. They go to evaluations.csv, and are not part of the JSON.</summary>
    [JsonIgnore]
    public IReadOnlyList<CandidateEvaluation>? Evaluations { get; init; }
}

/// <param name="Members">The objectives of each member that is a possible policy, as the search estimated them.</param>
public sealed record Population(int Generation, IReadOnlyList<IReadOnlyList<double>> Members);

/// <summary>The search of one case among several. Its rows stand in the result's front and own policies, under its name.</summary>
public sealed record CaseSearch(string Case, SearchSummary Search)
{
    public IReadOnlyList<string>? GridValues { get; init; }

    public RecommendedPolicy? Recommended { get; init; }

    /// <summary>Where no policy met the constraints, the one that came closest.</summary>
    public ResultRow? Closest { get; init; }

    public IReadOnlyList<string>? Findings { get; init; }

    public IReadOnlyList<Curve>? Curves { get; init; }
}

/// <param name="Statistic">"mean", or another name of <see cref="MetricSummary.Statistic"/>.</param>
public sealed record Objective(string Metric, string Statistic, bool IsMaximised)
{
    /// <summary>As a study names it.</summary>
    [JsonIgnore]
    public string Name => Statistic == "mean" ? Metric : $"{Metric}.{Statistic}";

    public double ValueOf(ResultRow row) => row.Metrics[Metric].Statistic(Statistic);

    /// <summary>Turns a value so that less is better, and back.</summary>
    public double Minimised(double value) => IsMaximised ? -value : value;
}

/// <summary>A statistic that a policy must keep at or above a limit, or at or below it.</summary>
public sealed record Constraint(string Metric, string Statistic, bool IsMinimum, double Limit)
{
    /// <summary>As a study names it.</summary>
    [JsonIgnore]
    public string Name => Measured.Name;

    /// <summary>Better is towards meeting it.</summary>
    [JsonIgnore]
    public Objective Measured => new(Metric, Statistic, IsMaximised: IsMinimum);

    public bool IsMetBy(ResultRow row) => Excess(Measured.ValueOf(row)) <= 0;

    /// <summary>How far a value lies on the wrong side, as a share of the limit. Negative where it has room.</summary>
    public double Excess(double value) => Measured.Minimised(value - Limit) / (Limit == 0 ? 1 : Math.Abs(Limit));
}

/// <param name="CanGoLower">The model allows values below the range.</param>
/// <param name="CanGoHigher">It allows values above.</param>
public sealed record SearchRange(double Low, double High, bool IsInteger, bool CanGoLower, bool CanGoHigher);

/// <param name="Generation">Counted from 1.</param>
/// <param name="Hypervolume">The share of the box between the best values seen and the reference point that the front dominates.</param>
/// <param name="Best">The best value of each objective.</param>
/// <param name="Lifetimes">Simulated up to and including this generation.</param>
public sealed record GenerationSummary(int Generation, double Hypervolume, IReadOnlyList<double> Best, int FrontSize, long Lifetimes);

public sealed record CandidateEvaluation(int Generation, JsonObject Settings, long Replications, IReadOnlyList<double> Objectives)
{
    /// <summary>The value of each of the search's constraints.</summary>
    public IReadOnlyList<double> Constrained { get; init; } = [];

    /// <summary>Set where every case was searched.</summary>
    public string? Case { get; init; }
}

/// <summary>How far a policy lies behind a front.</summary>
/// <param name="NearestPolicy">The point of the front that beats it by most in every objective at once, or comes nearest to that.</param>
/// <param name="Share">The share by which that point is better in every objective; negative if the policy is not beaten.</param>
/// <param name="Differences">By objective, the policy's value less that point's.</param>
public sealed record FrontGap(string NearestPolicy, double Share, IReadOnlyDictionary<string, double> Differences)
{
    /// <summary>The same differences with their paired intervals. A result that was saved without them has null.</summary>
    public IReadOnlyDictionary<string, PairedDifference>? Paired { get; init; }
}

/// <summary>The front of an earlier run, evaluated under this study.</summary>
/// <param name="Study">The earlier study's title.</param>
/// <param name="MeanShareBehind">The mean of the rows' <see cref="FrontGap.Share"/>.</param>
/// <param name="HypervolumeRatio">Its hypervolume over that of the new front, from a corner beyond both.</param>
public sealed record EarlierFront(string Study, IReadOnlyList<ResultRow> Front, double MeanShareBehind, double HypervolumeRatio)
{
    internal const string ChoiceName = "earlier choice";

    /// <summary>
    /// Where this study has uncertain inputs and the earlier had none: the policy that it recommended, under those inputs. Every row of
    /// the new front is paired with it.
    /// </summary>
    public ResultRow? Choice { get; init; }
}
