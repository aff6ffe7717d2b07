using System.Text.Json.Serialization;
using OffshoreOM.Backends;

namespace OffshoreOM.Results;

[JsonConverter(typeof(SnakeCaseEnumConverter<RunStatus>))]
public enum RunStatus
{
    Complete,

    /// <summary>The user stopped the run early and kept what it had found.</summary>
    Stopped,

    /// <summary>A snapshot of a run that is going on, or was interrupted.</summary>
    Running,
}

/// <summary>What a run found: the content of result.json. Parts that do not apply to its command are null.</summary>
public sealed record RunResult
{
    public const int CurrentFormat = 1;

    public int Format { get; init; } = CurrentFormat;

    /// <summary>simulate, optimize, sensitivity, compare or plan.</summary>
    public required string Command { get; init; }

    /// <summary>What the command needs besides the study to give this result again, such as "--whole-life".</summary>
    public IReadOnlyList<string>? Options { get; init; }

    public RunStatus Status { get; init; }

    /// <summary>In a snapshot: how far the run had come.</summary>
    public SnapshotProgress? Progress { get; init; }

    /// <summary>The study's title.</summary>
    public required string Study { get; init; }

    public required string Model { get; init; }

    public required string Currency { get; init; }

    public required string Backend { get; init; }

    /// <summary>The device and its driver.</summary>
    public required string Device { get; init; }

    public required long Seed { get; init; }

    /// <summary>Replications really simulated.</summary>
    public long Lifetimes { get; init; }

    /// <summary>What a replication is, where that is not a lifetime: "renewal cycle".</summary>
    public string? Replication { get; init; }

    /// <summary>Wall time in the backend, compilation apart.</summary>
    public double SimulationSeconds { get; init; }

    /// <summary>Wall time of the whole analysis.</summary>
    public double ElapsedSeconds { get; init; }

    public required string ToolVersion { get; init; }

    /// <summary>SHA-256 of the resolved study and of each data file.</summary>
    public required IReadOnlyDictionary<string, string> InputHashes { get; init; }

    /// <summary>The meaning of every metric in the rows, in display order.</summary>
    public required IReadOnlyList<MetricInfo> MetricInfo { get; init; }

    /// <summary>The meaning of every breakdown in the rows, in display order.</summary>
    public IReadOnlyList<BreakdownInfo>? BreakdownInfo { get; init; }

    /// <summary>The meaning of the metrics that <see cref="ResultRow.Years"/> may have, in display order.</summary>
    public IReadOnlyList<MetricInfo>? YearMetricInfo { get; init; }

    /// <summary>Null unless the study gives something a label.</summary>
    public StudyLabels? Labels { get; init; }

    /// <summary>The metric that the study's <c>run.rank_by</c> names, if it names one.</summary>
    public string? RankBy { get; init; }

    /// <summary>simulate: the study's constraints, which its recommendation meets. A search has them in <see cref="Search"/>.</summary>
    public IReadOnlyList<Constraint>? Constraints { get; init; }

    /// <summary>simulate: a row for each case and policy, case by case.</summary>
    public IReadOnlyList<ResultRow>? Results { get; init; }

    /// <summary>simulate: the axes of the study's grid; see <see cref="ResultRow.GridValues"/>.</summary>
    public IReadOnlyList<GridAxis>? Grid { get; init; }

    /// <summary>simulate and optimize: the inputs that were drawn, if the study has any.</summary>
    public UncertaintySummary? Uncertainty { get; init; }

    /// <summary>simulate with uncertain inputs: the choice among the policies of each case.</summary>
    public IReadOnlyList<Decision>? Decisions { get; init; }

    /// <summary>optimize: the best trade-offs, by first objective.</summary>
    public IReadOnlyList<ResultRow>? Front { get; init; }

    /// <summary>optimize: the study's own policies, on the same random numbers as the front.</summary>
    public IReadOnlyList<ResultRow>? StudyPolicies { get; init; }

    /// <summary>optimize: where no policy met the constraints, and so the front is empty, the one that came closest.</summary>
    public ResultRow? Closest { get; init; }

    /// <summary>simulate and optimize: the policy to choose. With cases, it is that of the first.</summary>
    public RecommendedPolicy? Recommended { get; init; }

    /// <summary>simulate and optimize --each-case: the best of several cases.</summary>
    public CaseRanking? CaseRanking { get; init; }

    public SearchSummary? Search { get; init; }

    /// <summary>optimize --each-case: how each went. <see cref="Front"/> then has their fronts, one after another.</summary>
    public IReadOnlyList<CaseSearch>? Cases { get; init; }

    /// <summary>optimize --against: an earlier front under this study.</summary>
    public EarlierFront? Against { get; init; }

    public SensitivityResult? Sensitivity { get; init; }

    public BackendComparison? Comparison { get; init; }

    /// <summary>plan: one for each case. In JSON, the keys of the first also stand at the top level.</summary>
    public IReadOnlyList<PlanResult>? Plans { get; init; }

    /// <summary>Conclusions that only the model can draw, as whole sentences. They lead a report.</summary>
    public IReadOnlyList<string>? Findings { get; init; }

    public IReadOnlyList<Curve>? Curves { get; init; }

    public IReadOnlyList<Timeline>? Timelines { get; init; }

    /// <summary>What the study assumes. With cases, it is of the first; uncertain inputs are at their medians.</summary>
    public IReadOnlyList<LineChart>? InputCharts { get; init; }

    /// <summary>simulate: the first metric's mean as the replications add up, for the first policies of the first case.</summary>
    public IReadOnlyList<RunningMean>? RunningMeans { get; init; }

    /// <summary>Warnings and caveats, as whole sentences.</summary>
    public IReadOnlyList<string>? Notes { get; init; }

    /// <summary>For each of <see cref="Cases"/>, its part as the result of a single search. Empty in any other result.</summary>
    public IEnumerable<RunResult> ByCase()
    {
        ILookup<string, ResultRow> fronts = (Front ?? []).ToLookup(row => row.Case), own = (StudyPolicies ?? []).ToLookup(row => row.Case);
        return (Cases ?? []).Select(each => this with
        {
            Cases = null,
            CaseRanking = null,
            Front = [.. fronts[each.Case]],
            StudyPolicies = [.. own[each.Case]],
            Search = each.Search,
            Recommended = each.Recommended,
            Closest = each.Closest,
            Findings = each.Findings,
            Curves = each.Curves,
        });
    }
}

/// <param name="Fraction">From 0 to 1.</param>
public sealed record SnapshotProgress(string Stage, double Fraction, IReadOnlyList<DeviceRate> Devices);

/// <param name="Means">Over the first so many replications.</param>
public sealed record RunningMean(string Policy, IReadOnlyList<long> Replications, IReadOnlyList<double> Means);

public sealed record GridAxis(string Path, IReadOnlyList<string> Values);
