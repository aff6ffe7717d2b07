namespace OffshoreOM.Results;

/// <summary>
/// A <see cref="RunResult"/> has room for what any command finds, so most of its parts may be null. These give the parts of one command,
/// and throw <see cref="InvalidOperationException"/> for the result of another.
/// </summary>
public static class TypedResults
{
    public static SimulationResult AsSimulation(this RunResult result) => new(result, Part(result.Results, result, "simulate"));

    /// <summary>For a search of each case, call this on the parts that <see cref="RunResult.ByCase"/> gives.</summary>
    public static SearchResult AsSearch(this RunResult result) => result.Cases is null
        ? new(result, Part(result.Front, result, "optimize"), Part(result.Search, result, "optimize"))
        : throw new InvalidOperationException("This result holds a search for each case. ByCase() gives them one by one.");

    public static SensitivityResult AsSensitivity(this RunResult result) => Part(result.Sensitivity, result, "sensitivity");

    public static BackendComparison AsComparison(this RunResult result) => Part(result.Comparison, result, "compare");

    /// <summary>One plan for each case.</summary>
    public static IReadOnlyList<PlanResult> AsPlans(this RunResult result) => Part(result.Plans, result, "plan");

    private static T Part<T>(T? part, RunResult result, string command)
        where T : class =>
        part ?? throw new InvalidOperationException(result.Command == command
            ? $"This run of {command} ended before it had a result."
            : $"This is a result of {result.Command}, not of {command}.");
}

/// <summary>What a simulation found.</summary>
public sealed class SimulationResult
{
    internal SimulationResult(RunResult run, IReadOnlyList<ResultRow> rows) => (Run, Rows) = (run, rows);

    /// <summary>The whole result, with its notes and the meaning of its metrics.</summary>
    public RunResult Run { get; }

    /// <summary>A row for each case and policy, case by case.</summary>
    public IReadOnlyList<ResultRow> Rows { get; }

    /// <summary>The policy to choose in the first case. Null if the result recommends none.</summary>
    public ResultRow? Recommended => Run.Recommended is { } chosen ? this[chosen.Case, chosen.Policy] : null;

    /// <summary>The row of a policy in the first case.</summary>
    public ResultRow this[string policy] => this[Rows is [var first, ..] ? first.Case : "", policy];

    public ResultRow this[string caseName, string policy] => Rows.FirstOrDefault(row => row.Case == caseName && row.Policy == policy)
        ?? throw new KeyNotFoundException($"There is no row for policy '{policy}' in case '{caseName}'.");
}

/// <summary>What a search found.</summary>
public sealed class SearchResult
{
    internal SearchResult(RunResult run, IReadOnlyList<ResultRow> front, SearchSummary summary) =>
        (Run, Front, Summary) = (run, front, summary);

    /// <summary>The whole result, with its notes and the meaning of its metrics.</summary>
    public RunResult Run { get; }

    /// <summary>The best trade-offs, by first objective. It is empty if no policy met the constraints.</summary>
    public IReadOnlyList<ResultRow> Front { get; }

    /// <summary>The study's own policies, on the same random numbers as the front.</summary>
    public IReadOnlyList<ResultRow> StudyPolicies => Run.StudyPolicies ?? [];

    public SearchSummary Summary { get; }

    /// <summary>The policy to choose, from the front or the study's own. Null if the result recommends none.</summary>
    public ResultRow? Recommended => Front.Concat(StudyPolicies).FirstOrDefault(row => row.Policy == Run.Recommended?.Policy);
}
